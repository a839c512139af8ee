package lango.core.money;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import lango.core.problems.InvalidInput;

/** The days of a report. Both ends are included. */
public record Days(LocalDate from, LocalDate to) {
    private static final int MOST = 366;

    public Days {
        if (to.isBefore(from) || ChronoUnit.DAYS.between(from, to) >= MOST) {
            throw new InvalidInput("to", "must be on or after from, and cover at most " + MOST + " days");
        }
    }

    public Stream<YearMonth> months() {
        return Stream.iterate(
                YearMonth.from(from), month -> !month.isAfter(YearMonth.from(to)), month -> month.plusMonths(1));
    }
}
