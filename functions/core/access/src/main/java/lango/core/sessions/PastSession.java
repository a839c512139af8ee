package lango.core.sessions;

import java.time.Duration;
import java.time.Instant;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import lango.core.net.MacAddress;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.Listing;
import lango.core.store.StoredAs;
import org.jspecify.annotations.Nullable;

/** A session in the history. A live one is here too, as it began: its counters move only in its line. */
@StoredAs("session")
public record PastSession(Login login, Session session) implements Fact {
    static final Duration KEPT = Duration.ofDays(400);
    private static final String PREFIX = "sessions#";

    static String partitionOf(Login login) {
        return PREFIX + login;
    }

    /** In the index, so that a connection's history needs no moving when it is renamed. */
    static String endedOf(ConnectionId holder) {
        return PREFIX + holder;
    }

    static Login loginOf(String partition) {
        return new Login(partition.substring(PREFIX.length()));
    }

    static String liveOn(String routerName) {
        return "live#" + routerName;
    }

    static String liveFrom(MacAddress mac) {
        return "live-device#" + mac;
    }

    @Override
    public Key<PastSession> key() {
        return Key.of(PastSession.class, partitionOf(login), session.handle().acctSessionId() + "#" + session.id());
    }

    @Override
    public Listing listing() {
        return session.isLive()
                ? new Listing(liveOn(session.handle().router().name()), order(login.text()))
                : new Listing(endedOf(session.holderAt(login)), order(Listing.sortable(session.startedAt())));
    }

    @Override
    public @Nullable Listing lookup() {
        MacAddress mac = session.handle().mac();
        return session.isLive() && mac != null ? new Listing(liveFrom(mac), order(login.text())) : null;
    }

    @Override
    public @Nullable Instant discardAt() {
        return session.ending() == null ? null : session.ending().at().plus(KEPT);
    }

    private String order(String by) {
        return by + " " + key().item().sort();
    }
}
