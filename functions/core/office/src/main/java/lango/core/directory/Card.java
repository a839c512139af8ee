package lango.core.directory;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lango.core.lines.Line;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import lango.core.secrets.Sha256;
import lango.core.sessions.DayTraffic;
import lango.core.sessions.Session;
import lango.core.settings.Moment;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.Listing;
import lango.core.store.StoredAs;
import org.jspecify.annotations.Nullable;

/**
 * What lists and totals need to know about a line. It is an item of its own, so that accounting moves no index.
 *
 * @param router where its latest session was
 * @param marks the MAC and IP addresses of its latest sessions
 * @param holder see {@link #connectionId}
 */
@StoredAs("card")
public record Card(
        Login login,
        @Nullable Shelf shelf,
        boolean online,
        @Nullable String router,
        List<String> marks,
        List<DayTraffic> traffic,
        @Nullable Instant reviewAt,
        @Nullable ConnectionId holder,
        boolean voucher)
        implements Fact {
    static final int DAYS_KEPT = 62;

    private static final int SAMPLE_SECONDS = 4 * 3600;

    public Card(
            Login login,
            @Nullable Shelf shelf,
            boolean online,
            @Nullable String router,
            List<String> marks,
            List<DayTraffic> traffic,
            @Nullable Instant reviewAt) {
        this(login, shelf, online, router, marks, traffic, reviewAt, null);
    }

    public Card(
            Login login,
            @Nullable Shelf shelf,
            boolean online,
            @Nullable String router,
            List<String> marks,
            List<DayTraffic> traffic,
            @Nullable Instant reviewAt,
            @Nullable ConnectionId holder) {
        this(login, shelf, online, router, marks, traffic, reviewAt, holder, false);
    }

    static Card blank(Login login) {
        return new Card(login, null, false, null, List.of(), List.of(), null);
    }

    static Key<Card> key(Login login) {
        return Key.of(Card.class, "card#" + login);
    }

    static String onRouter(String router) {
        return "last-router#" + router;
    }

    static Stream<String> marksOf(Session session) {
        return Stream.<Object>concat(
                        Stream.ofNullable(session.handle().mac()),
                        Stream.ofNullable(session.handle().address()))
                .map(Object::toString);
    }

    Card lastOn(@Nullable String lastRouter) {
        return lastRouter == null
                ? this
                : new Card(login, shelf, online, lastRouter, marks, traffic, reviewAt, holder, voucher);
    }

    /** Whose router, marks and traffic these are. */
    ConnectionId connectionId() {
        return ConnectionId.of(login, holder);
    }

    /** Still in the totals as it was, but with nothing that belongs to its connection. */
    Card handedTo(ConnectionId next) {
        return new Card(login, shelf, online, null, List.of(), List.of(), reviewAt, next.storedBeside(login), voucher);
    }

    Card inheriting(Card old) {
        return new Card(
                login,
                shelf,
                online,
                router == null ? old.router : router,
                marks.isEmpty() ? old.marks : marks,
                DayTraffic.merged(traffic, old.traffic, DayTraffic::max),
                reviewAt,
                holder,
                voucher);
    }

    Card following(Line line, Moment moment) {
        if (!connectionId().equals(line.connectionId())) {
            return handedTo(line.connectionId()).following(line, moment);
        }
        Optional<Session> latest = line.sessions().stream().max(Comparator.comparing(Session::startedAt));
        Optional<Shelf> place = Shelf.of(line, moment);
        if (place.isEmpty() && latest.isEmpty()) {
            return blank(login);
        }
        LocalDate oldest = moment.today().minusDays(DAYS_KEPT);
        return new Card(
                login,
                place.orElse(null),
                latest.isPresent(),
                latest.isPresent() ? latest.get().handle().router().name() : router,
                latest.isPresent()
                        ? line.sessions().stream().flatMap(Card::marksOf).toList()
                        : marks,
                DayTraffic.merged(traffic, line.traffic(), DayTraffic::max).stream()
                        .filter(day -> day.day().isAfter(oldest))
                        .toList(),
                Stream.concat(
                                Shelf.expiringFrom(line, moment).stream(),
                                latest.map(any -> nextSample(moment.now())).stream())
                        .filter(moment.now()::isBefore)
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                holder,
                line.isVoucher());
    }

    /** Traffic is copied every four hours while the line is online, each login at its own second. */
    private Instant nextSample(Instant now) {
        int offset = ByteBuffer.wrap(Sha256.of(login.text())).getInt();
        return Instant.ofEpochSecond(
                now.getEpochSecond() + SAMPLE_SECONDS - Math.floorMod(now.getEpochSecond() + offset, SAMPLE_SECONDS));
    }

    @Override
    public Key<Card> key() {
        return key(login);
    }

    @Override
    public @Nullable Instant dueAt() {
        return reviewAt;
    }

    @Override
    public @Nullable Listing listing() {
        return shelf == null ? null : Listing.sharded(shelf.list(voucher), login.text());
    }

    @Override
    public @Nullable Listing lookup() {
        return (shelf == null || router == null) ? null : new Listing(onRouter(router), login.text());
    }
}
