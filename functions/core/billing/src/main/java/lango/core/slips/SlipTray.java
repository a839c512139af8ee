package lango.core.slips;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lango.core.net.ConnectionId;
import lango.core.problems.Conflict;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;

/** The slips that wait, and those lately refused. As one item, one write bounds their number and decides each once. */
@Unaudited
@StoredAs("slip-tray")
record SlipTray(List<Slip> slips) implements Fact {

    static final Key<SlipTray> KEY = Key.of(SlipTray.class, "slip-tray");
    static final SlipTray EMPTY = new SlipTray(List.of());

    private static final int MAX_WAITING = 200;
    private static final int MAX_WAITING_EACH = 2;
    private static final Duration REFUSAL_SHOWN = Duration.ofDays(7);

    List<Slip> waiting() {
        return slips.stream().filter(Slip::isWaiting).toList();
    }

    Optional<Slip> find(String id) {
        return slips.stream().filter(slip -> slip.id().equals(id)).findAny();
    }

    /** One that waits, else one that was lately refused. */
    Optional<Slip> latestOf(ConnectionId connection, Instant now) {
        return slips.stream()
                .filter(slip -> slip.connection().equals(connection) && isCurrent(slip, now))
                .max(Comparator.comparing(Slip::isWaiting).thenComparing(Slip::sentAt));
    }

    SlipTray adding(Slip added) {
        long own = waiting().stream()
                .filter(slip -> slip.connection().equals(added.connection()))
                .count();
        if (own >= MAX_WAITING_EACH || waiting().size() >= MAX_WAITING) {
            throw new Conflict("slip", "Too many transfers are waiting to be checked");
        }
        List<Slip> refusals = slips.stream()
                .filter(slip -> !slip.isWaiting() && isCurrent(slip, added.sentAt()))
                .filter(slip -> !slip.connection().equals(added.connection()))
                .limit(MAX_WAITING)
                .toList();
        return new SlipTray(Stream.of(refusals, waiting(), List.of(added))
                .flatMap(List::stream)
                .toList());
    }

    SlipTray without(String id) {
        return new SlipTray(slips.stream().filter(slip -> !slip.id().equals(id)).toList());
    }

    SlipTray refusing(String id, Instant now) {
        return new SlipTray(slips.stream()
                .map(slip -> slip.id().equals(id) ? slip.refused(now) : slip)
                .toList());
    }

    private static boolean isCurrent(Slip slip, Instant now) {
        return slip.refusedAt() == null || slip.refusedAt().plus(REFUSAL_SHOWN).isAfter(now);
    }

    @Override
    public Key<SlipTray> key() {
        return KEY;
    }
}
