package lango.core.broadcasts;

import java.time.Instant;
import java.util.List;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;

/** The customers of a broadcast, as they were counted. Apart from it, because it is large and never changes. */
@Unaudited
@StoredAs("broadcast-roster")
public record Roster(String broadcast, List<String> customers, Instant discardAt) implements Fact {

    static Key<Roster> key(String broadcast) {
        return Key.of(Roster.class, "broadcast-roster#" + broadcast);
    }

    @Override
    public Key<Roster> key() {
        return key(broadcast);
    }
}
