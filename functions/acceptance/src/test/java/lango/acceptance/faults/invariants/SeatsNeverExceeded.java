package lango.acceptance.faults.invariants;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lango.acceptance.faults.records.Deliveries;
import lango.acceptance.faults.records.SeatRecord;
import lango.acceptance.faults.town.Subscription;

/**
 * At no moment did the routers have more of a login's devices online than it has seats. A session that Lango had been
 * told was over holds no seat: that is the price of locking nobody out, and {@link SessionsMatchDecisions} sees that it
 * does not last.
 */
public record SeatsNeverExceeded(SeatRecord record, Deliveries deliveries) implements Invariant {
    @Override
    public List<String> breachesBy(Subscription subscription) {
        return crowdsOf(subscription)
                .filter(crowd -> crowd.getKey().stream()
                                .filter(stay -> !deliveries.disowned(stay, crowd.getValue()))
                                .count()
                        > subscription.offer().seats())
                .map(crowd -> "Online together at %s: %s".formatted(crowd.getValue(), crowd.getKey()))
                .toList();
    }

    /** Each time that there were more devices than seats, disowned or not. */
    public Stream<Map.Entry<Set<SeatRecord.Stay>, Instant>> crowdsOf(Subscription subscription) {
        return record.gatheringsOf(subscription.login()).entrySet().stream()
                .filter(gathering ->
                        gathering.getKey().size() > subscription.offer().seats());
    }
}
