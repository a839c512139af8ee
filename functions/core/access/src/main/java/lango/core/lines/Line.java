package lango.core.lines;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lango.core.connections.Connection;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import lango.core.problems.Conflict;
import lango.core.problems.NotFound;
import lango.core.secrets.Secret;
import lango.core.sessions.DayTraffic;
import lango.core.sessions.Handle;
import lango.core.sessions.Seat;
import lango.core.sessions.Session;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.Listing;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;
import org.jspecify.annotations.Nullable;

/**
 * Everything under one login that has to change together, as one item.
 *
 * @param connection null for a login that is unknown or deleted, whose sessions are still accounted
 * @param sessions the live ones
 * @param traffic on the latest two days that had any, from where it is copied to its history
 * @param reviewAt when the clock alone next calls for something to be done
 * @param cutOffAnnounced what the events so far imply; access itself is never read from it
 * @param remindedOf the end of paid time for which a reminder has gone out
 * @param silent sessions that were closed for their silence alone, and that a router may still have
 * @param departures of the connections that have had this login, the latest last
 */
@RecordBuilder
@StoredAs("line")
public record Line(
        Login login,
        @Nullable Connection connection,
        List<Seat> seats,
        List<Session> sessions,
        @Unaudited List<DayTraffic> traffic,
        @Unaudited @Nullable Instant reviewAt,
        @Unaudited boolean cutOffAnnounced,
        @Unaudited @Nullable Instant remindedOf,
        @Unaudited List<Session> silent,
        @Unaudited @Nullable Secret formerPassword,
        @Unaudited List<Departure> departures,
        @Nullable Arrival arriving)
        implements Fact, LineBuilder.With, ConnectionId.Bearer {

    static final String LIST = "connections";
    static final String VOUCHER_LIST = "used-vouchers";

    private static final int TRAFFIC_DAYS = 2;
    private static final int MAX_DEPARTURES = 100;
    private static final int MAX_HOLDERS_SHOWN = 10;

    public Line(
            Login login,
            @Nullable Connection connection,
            List<Seat> seats,
            List<Session> sessions,
            List<DayTraffic> traffic,
            @Nullable Instant reviewAt,
            boolean cutOffAnnounced,
            @Nullable Instant remindedOf) {
        this(
                login,
                connection,
                seats,
                sessions,
                traffic,
                reviewAt,
                cutOffAnnounced,
                remindedOf,
                List.of(),
                null,
                List.of(),
                null);
    }

    public static Line empty(Login login) {
        return new Line(login, null, List.of(), List.of(), List.of(), null, false, null);
    }

    public static Key<Line> key(Login login) {
        return Key.of(Line.class, "line#" + login);
    }

    static String onPlan(String plan) {
        return "plan#" + plan;
    }

    public Connection requireConnection() {
        if (connection == null) {
            throw new NotFound("connection", login);
        }
        return connection;
    }

    public Line requireVacant() {
        if (connection != null || arriving != null) {
            throw new Conflict("login", "There already is a connection \"" + login + "\"");
        }
        return this;
    }

    public boolean holds(ConnectionId id) {
        return connection != null && connection.idAt(login).equals(id);
    }

    /** That of its connection. Without one: that of the one that is arriving, was just deleted, or would be created. */
    @Override
    public ConnectionId connectionId() {
        if (connection != null) {
            return connection.idAt(login);
        }
        if (arriving != null) {
            return arriving.connection();
        }
        return departures.stream()
                .reduce((earlier, later) -> later)
                .filter(last -> last.to() == null)
                .map(Departure::connection)
                .orElseGet(this::nextId);
    }

    /** What a connection that is created here would be known by. */
    public ConnectionId nextId() {
        return new ConnectionId(
                login,
                departures.stream()
                        .map(Departure::connection)
                        .filter(id -> id.login().equals(login))
                        .mapToInt(id -> id.turn() + 1)
                        .max()
                        .orElse(0));
    }

    /** Whose history is shown under this login: its connection's, and that of those that were deleted from it. */
    public List<ConnectionId> holders() {
        List<ConnectionId> deleted = departures.stream()
                .filter(left -> left.to() == null)
                .map(Departure::connection)
                .toList();
        return Stream.concat(
                        Stream.of(connectionId()),
                        deleted.stream().skip(Math.max(0, deleted.size() - MAX_HOLDERS_SHOWN)))
                .distinct()
                .toList();
    }

    /** How that connection last left this login, if that was by a rename and it has not come back. */
    public Optional<Departure> movedOn(ConnectionId id) {
        return departures.stream()
                .filter(left -> left.connection().equals(id))
                .reduce((earlier, later) -> later)
                .filter(last -> last.to() != null && !holds(id));
    }

    public Line withDeparture(Departure departure) {
        return withDepartures(Stream.concat(departures.stream(), Stream.of(departure))
                .skip(departures.size() < MAX_DEPARTURES ? 0 : 1)
                .toList());
    }

    /** What goes with its connection in a rename. The rest is {@link #leftFor}. */
    public Line ownPart() {
        return withSessions(sessions.stream().filter(this::isOwn).toList())
                .withSilent(silent.stream().filter(this::isOwn).toList())
                .withDepartures(List.of());
    }

    public Line leftFor(Login to, Instant now) {
        return empty(login)
                .withSessions(
                        sessions.stream().filter(session -> !isOwn(session)).toList())
                .withDepartures(departures)
                .withDeparture(new Departure(connectionId(), to, now));
    }

    /** Whether the session is this connection's, rather than an earlier holder's. */
    public boolean isOwn(Session session) {
        return holds(session.holderAt(login));
    }

    /** The sessions that a router may have: the live and the silent ones. */
    public List<Session> known() {
        return Stream.concat(sessions.stream(), silent.stream()).toList();
    }

    boolean isWorthKeeping() {
        return connection != null || !sessions.isEmpty() || !departures.isEmpty() || arriving != null;
    }

    public boolean isVoucher() {
        return connection != null && connection.voucher() != null;
    }

    /** An unused voucher is in no list, because its login is the code that is sold. */
    public boolean isListed() {
        return connection != null
                && (connection.voucher() == null || connection.voucher().usedAt() != null);
    }

    /** What is reported for a day before the two that are kept counts for the earlier of them. */
    public Line counting(DayTraffic more) {
        if (more.isZero()) {
            return this;
        }
        boolean forgotten = traffic.size() == TRAFFIC_DAYS
                && more.day().isBefore(traffic.get(0).day());
        DayTraffic added = forgotten ? new DayTraffic(traffic.get(0).day(), more.upload(), more.download()) : more;
        List<DayTraffic> days = DayTraffic.merged(traffic, List.of(added), DayTraffic::plus);
        return withTraffic(days.subList(Math.max(0, days.size() - TRAFFIC_DAYS), days.size()));
    }

    public Optional<Session> session(String id) {
        return sessions.stream().filter(session -> session.id().equals(id)).findFirst();
    }

    /** Whether a command for a session that is over could hit one that is live or about to start. */
    public boolean couldBeHitBy(Handle old, Instant now) {
        return sessions.stream().anyMatch(session -> old.couldHit(session.handle()))
                || seats.stream()
                        .anyMatch(seat -> !seat.hasLapsed(now) && seat.router().isSameAs(old.router()));
    }

    @Override
    public Key<Line> key() {
        return key(login);
    }

    @Override
    public @Nullable Instant dueAt() {
        return reviewAt;
    }

    @Override
    public @Nullable Listing listing() {
        return isListed() ? Listing.sharded(isVoucher() ? VOUCHER_LIST : LIST, login.text()) : null;
    }

    @Override
    public @Nullable Listing lookup() {
        return connection == null
                ? null
                : Listing.sharded(onPlan(connection.paid().latestTerms().plan()), login.text());
    }
}
