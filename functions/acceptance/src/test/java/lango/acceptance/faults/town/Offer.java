package lango.acceptance.faults.town;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import lango.acceptance.harness.EndToEnd;

/** The plans on sale. Between them they cause every kind of enforcement. */
public enum Offer {
    /** Expires into the walled garden. */
    PPPOE_MINUTE(Duration.ofMinutes(1), 1, Map.of()),
    /** Expires into refusal. */
    HOTSPOT_MINUTE(Duration.ofMinutes(1), 2, Map.of("service", "hotspot")),
    /** Is isolated when its data is used up. */
    CAPPED(Duration.ofDays(1), 1, Map.of("dataLimitBytes", 6L << 30)),
    /** Is slowed down by CoA when its data is used up. */
    FAIR_USE(Duration.ofDays(1), 1, Map.of("dataLimitBytes", 6L << 30, "fairUse", Offer.FAIR_SPEED)),
    /** Never runs out, so that its paid time and its usage are known exactly. */
    PAID_AHEAD(Duration.ofDays(1), 1, Map.of());

    public static final long PRICE = 100;
    public static final String FULL_SPEED = "2M/10M";
    public static final String FAIR_SPEED = "1M/1M";

    private final Duration period;
    private final int seats;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    private final Map<String, Object> terms;

    Offer(Duration period, int seats, Map<String, Object> terms) {
        this.period = period;
        this.seats = seats;
        this.terms = terms;
    }

    public Duration period() {
        return period;
    }

    public int seats() {
        return seats;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The body of PUT /plans/{id}. */
    Map<String, Object> plan() {
        Map<String, Object> plan = EndToEnd.planWith(terms);
        plan.putAll(Map.of(
                "name", name(), "price", Long.toString(PRICE), "period", period.toString(), "sessionLimit", seats));
        return plan;
    }
}
