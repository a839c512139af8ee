package lango.core.alerts;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import lango.core.alerts.AlertSettings.Way;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;
import org.jspecify.annotations.Nullable;

/**
 * What the owner has been told, and what is still to be sent. One write changes both, so nothing is told twice.
 *
 * @param payments the ids of those that needed staff at the last look
 * @param takingsDay the latest whose takings were dealt with
 * @param busyUntil while one run of the job is sending
 * @param problem why the latest alert did not arrive
 */
@RecordBuilder
@Unaudited
@StoredAs("alert-watch")
public record Watch(
        List<Outage> outages,
        List<String> payments,
        @Nullable LocalDate takingsDay,
        List<Unsent> unsent,
        @Nullable Instant busyUntil,
        @Nullable String problem)
        implements Fact, WatchBuilder.With {

    static final Key<Watch> KEY = Key.of(Watch.class, "alert-watch");
    static final Watch BLANK = new Watch(List.of(), List.of(), null, List.of(), null, null);

    private static final int MAX_UNSENT = 40;
    private static final Duration STALE_AFTER = Duration.ofDays(1);

    public record Unsent(Way way, Alert alert, Instant since) {}

    @Override
    public Key<Watch> key() {
        return KEY;
    }

    /** The oldest make room, and so do those that have waited a day or whose way has been removed. */
    Watch queueing(List<Alert> alerts, List<Way> ways, Instant now) {
        List<Unsent> all = Stream.concat(
                        unsent.stream()
                                .filter(old -> ways.contains(old.way())
                                        && now.isBefore(old.since().plus(STALE_AFTER))),
                        alerts.stream().flatMap(alert -> ways.stream().map(way -> new Unsent(way, alert, now))))
                .toList();
        return withUnsent(all.subList(Math.max(0, all.size() - MAX_UNSENT), all.size()));
    }

    Watch without(Unsent sent) {
        return withUnsent(unsent.stream().filter(other -> !other.equals(sent)).toList());
    }
}
