package lango.serve.watch;

import io.prometheus.metrics.core.metrics.Histogram;
import java.time.Duration;
import java.util.HashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongSupplier;

/** What CloudWatch keeps on AWS: each reading's total since the start, and its recent past for the alarms. */
public final class Readings {
    public static final String RADIUS_ERRORS = "RadiusErrors";
    public static final String SERVER_ERRORS = "ServerErrors";
    public static final String THROTTLED = "ThrottledRequests";

    /** 1 for a call that took a second or more, and 0 for any other. */
    static final String SLOW_RADIUS = "SlowRadiusCalls";

    private static final Duration SLOT = Duration.ofSeconds(10);
    private static final Duration KEPT = Duration.ofMinutes(15);

    private final LongSupplier nanos;
    private final long startNanos;
    private final Map<String, NavigableMap<Long, LongSummaryStatistics>> recent = new HashMap<>();
    private final Map<String, Long> totals = new HashMap<>();
    private final Histogram radiusSeconds = Histogram.builder()
            .name("lango_radius_call_seconds")
            .help("How long Lango took to answer FreeRADIUS")
            .classicOnly()
            .withoutExemplars()
            .build();

    /** @param nanos elapsed time */
    public Readings(LongSupplier nanos) {
        this.nanos = nanos;
        startNanos = nanos.getAsLong();
    }

    public synchronized void add(String name, long value) {
        NavigableMap<Long, LongSummaryStatistics> slots = recent.computeIfAbsent(name, first -> new TreeMap<>());
        long now = slotsIn(uptime());
        slots.computeIfAbsent(now, first -> new LongSummaryStatistics()).accept(value);
        slots.headMap(now - slotsIn(KEPT)).clear();
        totals.merge(name, value, Long::sum);
    }

    public void noteRadiusCall(Duration taken) {
        radiusSeconds.observe(taken.toNanos() / 1e9);
        add(SLOW_RADIUS, taken.toSeconds() >= 1 ? 1 : 0);
    }

    Histogram radiusSeconds() {
        return radiusSeconds;
    }

    synchronized long total(String name) {
        return totals.getOrDefault(name, 0L);
    }

    /** @param ago 0 for the period that ends now, 1 for the one before it */
    synchronized LongSummaryStatistics during(String name, Duration period, int ago) {
        long last = slotsIn(uptime()) - ago * slotsIn(period);
        LongSummaryStatistics all = new LongSummaryStatistics();
        recent.getOrDefault(name, new TreeMap<>())
                .subMap(last - slotsIn(period), false, last, true)
                .values()
                .forEach(all::combine);
        return all;
    }

    Duration uptime() {
        return Duration.ofNanos(nanos.getAsLong() - startNanos);
    }

    /** Not by Duration's own division, which uses BigDecimal: every RADIUS call comes here, under the lock. */
    private static long slotsIn(Duration time) {
        return time.toNanos() / SLOT.toNanos();
    }
}
