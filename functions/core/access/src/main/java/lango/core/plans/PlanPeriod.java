package lango.core.plans;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lango.core.problems.InvalidInput;

/**
 * How long one purchase lasts. Months and days follow the operator's calendar, so P1D is 23 hours when the clocks go
 * forward; hours are exact. Periods are counted from an anchor, never from each other, which is how 31 January leads
 * to 28 February and then to 31 March.
 */
public record PlanPeriod(Period calendar, Duration exact) {
    private static final Pattern ISO = Pattern.compile(
            "P((?:\\d{1,2}Y)?(?:\\d{1,3}M)?(?:\\d{1,3}W)?(?:\\d{1,4}D)?)(T(?:\\d{1,6}H)?(?:\\d{1,7}M)?(?:\\d{1,9}S)?)?");
    private static final long AVERAGE_MONTH_SECONDS =
            ChronoUnit.MONTHS.getDuration().toSeconds();

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static PlanPeriod parse(String text) {
        Matcher parts = ISO.matcher(text);
        if (!parts.matches() || text.equals("P") || text.endsWith("T")) {
            throw new InvalidInput("must be an ISO 8601 period such as P1M, P7D or PT24H");
        }
        PlanPeriod period = new PlanPeriod(
                parts.group(1).isEmpty() ? Period.ZERO : Period.parse("P" + parts.group(1)),
                parts.group(2) == null ? Duration.ZERO : Duration.parse("P" + parts.group(2)));
        if (period.averageSeconds() < 60 || period.averageSeconds() > 120 * AVERAGE_MONTH_SECONDS) {
            throw new InvalidInput("must be between one minute and ten years");
        }
        return period;
    }

    /** The first end of a period that is later than {@code moment}. The anchor may lie on either side of it. */
    public Instant boundaryAfter(Instant moment, Instant anchor, ZoneId zone) {
        return boundary(anchor, periodsUpTo(moment, anchor, zone) + 1, zone);
    }

    public Instant boundaryAtOrBefore(Instant moment, Instant anchor, ZoneId zone) {
        return boundary(anchor, periodsUpTo(moment, anchor, zone), zone);
    }

    private long periodsUpTo(Instant moment, Instant anchor, ZoneId zone) {
        long count = Duration.between(anchor, moment).toSeconds() / averageSeconds();
        while (boundary(anchor, count, zone).isAfter(moment)) {
            count--;
        }
        while (!boundary(anchor, count + 1, zone).isAfter(moment)) {
            count++;
        }
        return count;
    }

    private Instant boundary(Instant anchor, long count, ZoneId zone) {
        // One step on the calendar: a stop on the way could fall into a clock change and shift the time of day.
        return anchor.atZone(zone)
                .plus(calendar.isZero() ? calendar : calendar.multipliedBy(Math.toIntExact(count)))
                .toInstant()
                .plusSeconds(Math.multiplyExact(exact.toSeconds(), count));
    }

    @SuppressWarnings("JavaPeriodGetDays") // The months are counted beside the days.
    private long averageSeconds() {
        return calendar.toTotalMonths() * AVERAGE_MONTH_SECONDS
                + exact.plusDays(calendar.getDays()).toSeconds();
    }

    @JsonValue
    @Override
    public String toString() {
        return (calendar.isZero() ? "P" : calendar.toString())
                + (exact.isZero() ? "" : exact.toString().substring(1));
    }

    /** How long the period is that begins then. */
    public Duration lengthFrom(Instant start, ZoneId zone) {
        return Duration.between(start, boundaryAfter(start, start, zone));
    }
}
