package lango.core.connections;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;

/** Service on a promise to pay. The part of it that is used comes off the next period. */
public record Promise(Instant from, Instant until) {

    Duration usedBy(Instant now) {
        return now.isBefore(from) ? Duration.ZERO : Duration.between(from, Collections.min(List.of(now, until)));
    }
}
