package lango.bench.results;

import java.io.PrintWriter;
import java.util.Locale;

/** Prints each figure as soon as it is known. */
public final class Report {
    private final PrintWriter out;
    private int targets;
    private int missed;

    public Report(PrintWriter out) {
        this.out = out;
    }

    public void heading(String text) {
        line("%n%s", text);
    }

    public void figure(String name, double value) {
        line("  %-62s %9s", name, rounded(value));
    }

    public void median(String name, Samples rounds) {
        line(
                "  %-62s %9s  (%s to %s)",
                name, rounded(rounds.median()), rounded(rounds.percentile(0)), rounded(rounds.percentile(100)));
    }

    public void figure(String name, double value, Target target) {
        boolean met = target.isMetBy().test(value);
        targets++;
        missed += met ? 0 : 1;
        line("  %-62s %9s  %s: %s", name, rounded(value), target.words(), met ? "met" : "MISSED");
    }

    public void note(String text) {
        line("  %s", text);
    }

    public void summary() {
        heading((targets - missed) + " of " + targets + " targets met.");
    }

    private static String rounded(double value) {
        int decimals = (value >= 100 || value == Math.rint(value)) ? 0 : value >= 10 ? 1 : value >= 1 ? 2 : 3;
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    @SuppressWarnings("AnnotateFormatMethod") // That annotation is not on the class path.
    private void line(String format, Object... values) {
        out.println(String.format(Locale.ROOT, format, values));
        out.flush();
    }
}
