package lango.bench.load;

import lango.bench.results.Samples;
import lango.bench.results.WrongResult;

/**
 * How a load went. Only right answers are timed.
 *
 * @param logins in milliseconds, as is {@code accounting}
 */
public record Outcome(double seconds, Samples logins, Samples accounting, int wrong, int lost) {
    /** @throws WrongResult unless every answer came, and was right */
    public Outcome flawless() {
        WrongResult.unless(wrong == 0 && lost == 0, wrong + " answers were wrong, and " + lost + " never came");
        return this;
    }

    public double perSecond() {
        return (logins.count() + accounting.count()) / seconds;
    }
}
