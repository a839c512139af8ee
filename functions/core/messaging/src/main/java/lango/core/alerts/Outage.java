package lango.core.alerts;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A router's time down, as the owner has been told of it. It is over only once the router has stayed up for a while,
 * so a router that flaps has one long outage. The while grows if it then fails again soon.
 *
 * @param upSince null while it is down
 * @param relapses how many outages in a row came just before this one
 * @param over whether the owner has been told that it is back
 */
public record Outage(String router, Instant since, @Nullable Instant upSince, int relapses, boolean over) {

    private static final List<Duration> MUST_STAY_UP =
            List.of(Duration.ofMinutes(10), Duration.ofHours(1), Duration.ofHours(4));

    /** After this long up, the next outage is a new story. */
    private static final Duration FORGOTTEN_AFTER = Duration.ofHours(6);

    /** Empty if there is nothing to remember. */
    static Optional<Outage> following(@Nullable Outage known, String router, boolean down, Instant now) {
        if (known == null) {
            return down ? Optional.of(new Outage(router, now, null, 0, false)) : Optional.empty();
        }
        return down ? Optional.of(known.seenDown(now)) : known.seenUp(now);
    }

    private Outage seenDown(Instant now) {
        return over
                ? new Outage(router, now, null, relapses + 1, false)
                : new Outage(router, since, null, relapses, false);
    }

    private Optional<Outage> seenUp(Instant now) {
        Instant from = requireNonNullElse(upSince, now);
        Duration up = Duration.between(from, now);
        if (over && up.compareTo(FORGOTTEN_AFTER) >= 0) {
            return Optional.empty();
        }
        boolean steady = up.compareTo(MUST_STAY_UP.get(Math.min(relapses, MUST_STAY_UP.size() - 1))) >= 0;
        return Optional.of(new Outage(router, since, from, relapses, over || steady));
    }
}
