package lango.core.sessions;

import static java.util.Objects.requireNonNullElse;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import lango.core.net.ConnectionId;
import lango.core.net.Ipv4Address;
import lango.core.net.Login;
import lango.core.store.Fact;
import lango.core.store.Index;
import lango.core.store.Key;
import lango.core.store.Listing;
import lango.core.store.Query;
import lango.core.store.StoredAs;
import lango.core.store.Task;
import lango.core.store.Unaudited;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Tenure} in the history of its address. Written as a task, then filed.
 *
 * @param session its id
 * @param revision of the session, so that an older copy never replaces a newer one
 * @param stoppedAt null while it lasts
 * @param lastHeard if it may have stopped before {@code stoppedAt}
 */
@Unaudited
@RecordBuilder
@StoredAs("holding")
public record Holding(
        ConnectionId connection,
        String session,
        int revision,
        Instant sessionStart,
        Handle handle,
        Tenure tenure,
        @Nullable Instant stoppedAt,
        @Nullable Instant lastHeard)
        implements Fact, Task, HoldingBuilder.With {

    /** A short one is found by when it began. Of the others an address can have only one a day on each router. */
    private static final Duration SHORT = Duration.ofDays(1);

    /** Of the session's latest tenure. */
    public static Optional<Holding> of(Login login, Session session) {
        Ending ending = session.ending();
        return Tenure.of(session)
                .map(tenure -> new Holding(
                        session.holderAt(login),
                        session.id(),
                        session.revision(),
                        session.startedAt(),
                        session.handle(),
                        tenure,
                        ending == null ? null : Collections.max(List.of(ending.at(), tenure.since())),
                        ending == null || ending.reported() ? null : session.heardAt()));
    }

    /** As it stands once the session's next revision has another tenure. */
    public Holding superseded(Instant at, @Nullable Instant heardAt) {
        return withRevision(revision + 1).withStoppedAt(at).withLastHeard(heardAt);
    }

    /** Between them they have every one that may touch this time, and others. */
    static List<Query> around(Ipv4Address address, Instant from, Instant to) {
        Query all = Query.of(Index.LIST, groupOf(address));
        return List.of(
                all.between(order(false, Instant.EPOCH), order(false, to)),
                all.between(order(true, from.minus(SHORT)), order(true, to)));
    }

    boolean mayTouch(Instant from, Instant to) {
        return !tenure.possibleFrom().isAfter(to) && (stoppedAt == null || !stoppedAt.isBefore(from));
    }

    /** Whether the router vouched for it on both sides of this time. */
    public boolean isSureAt(Instant at) {
        return !at.isBefore(tenure.sureFrom()) && (lastHeard == null || !at.isAfter(lastHeard));
    }

    @Override
    public Key<Holding> key() {
        return Key.of(
                Holding.class,
                groupOf(tenure.address()),
                String.join(
                        " ",
                        Listing.sortable(tenure.since()),
                        session,
                        requireNonNullElse(tenure.customer(), "-"),
                        handle.acctSessionId()));
    }

    @Override
    public Listing listing() {
        boolean isShort =
                stoppedAt != null && !stoppedAt.isAfter(tenure.possibleFrom().plus(SHORT));
        return new Listing(
                groupOf(tenure.address()),
                order(isShort, tenure.possibleFrom()) + " " + key().item().sort());
    }

    @Override
    public @Nullable Instant discardAt() {
        return stoppedAt == null ? null : stoppedAt.plus(PastSession.KEPT);
    }

    private static String groupOf(Ipv4Address address) {
        return "holdings#" + address;
    }

    private static String order(boolean isShort, Instant from) {
        return (isShort ? "short " : "long ") + Listing.sortable(from);
    }
}
