package lango.core.accounting;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lango.core.access.Access;
import lango.core.access.Decision;
import lango.core.access.Grant;
import lango.core.access.Ticket;
import lango.core.blocks.BlockEnforcement;
import lango.core.commands.RouterCommand;
import lango.core.connections.Connection;
import lango.core.connections.Usage;
import lango.core.devices.DeviceId;
import lango.core.lines.LineEdit;
import lango.core.net.ConnectionId;
import lango.core.net.Ipv4Address;
import lango.core.net.MacAddress;
import lango.core.plans.Terms;
import lango.core.routers.AccountingStyle;
import lango.core.routers.Origin;
import lango.core.secrets.RandomText;
import lango.core.sessions.DayTraffic;
import lango.core.sessions.Ending;
import lango.core.sessions.Handle;
import lango.core.sessions.Meter;
import lango.core.sessions.Seat;
import lango.core.sessions.Session;
import lango.core.sessions.SessionRecord;
import org.jspecify.annotations.Nullable;

/** Applies one record to its session and to the connection's usage, in the same write. */
final class Counting {
    /** Only sessions that Lango never accepted can pass a plan's limit, and they must not grow the item for ever. */
    private static final int MAX_LIVE = 2 * Terms.MAX_SESSIONS;

    private final LineEdit edit;
    private final SessionRecord record;
    private final Origin origin;

    Counting(LineEdit edit, SessionRecord record, Origin origin) {
        this.edit = edit;
        this.record = record;
        this.origin = origin;
    }

    /** @param bootedAt the router's latest restart, if the record may be from before it */
    void open(@Nullable Seat seat, @Nullable Instant bootedAt) {
        Ticket ticket = record.ticket();
        String id = seat != null ? seat.id() : ticket != null ? ticket.seat() : null;
        Grant grant = seat != null ? seat.grant() : ticket != null ? ticket.grant() : null;
        Ending ending = bootedAt != null && record.at().isBefore(bootedAt)
                ? Ending.concluded(bootedAt, Ending.NAS_REBOOT)
                : null;
        // A login can only have been accepted for a connection, so this one was deleted since.
        boolean orphaned = id != null && edit.line().connection() == null;
        if (edit.line().sessions().size() >= MAX_LIVE) {
            edit.closeAsSilent(Collections.min(
                    edit.line().sessions(),
                    Comparator.comparing(Session::seated).thenComparing(Session::heardAt)));
        }
        List<Handle> replaced = (id == null || ending != null) ? List.of() : closeReplaced(seat);
        count(new Session(
                id == null ? RandomText.id() : id,
                record.handle(),
                id != null,
                grant,
                record.startedAt(),
                record.at(),
                Meter.ZERO,
                ending,
                orphaned,
                0,
                holder(),
                false,
                null));
        edit.keepSeats(other -> !other.equals(seat));
        replaced.stream().filter(old -> !old.couldHit(record.handle())).forEach(this::evict);
    }

    /** Closes the sessions that this one takes the place of, and returns what a router may still have of them. */
    private List<Handle> closeReplaced(@Nullable Seat seat) {
        MacAddress mac = record.handle().mac();
        Predicate<Session> isReplaced = old -> (seat != null && seat.isToReplace(old.handle()))
                || (mac != null
                        && mac.equals(old.handle().mac())
                        && (seat != null || old.startedAt().plus(Matching.SLACK).isBefore(record.startedAt())));
        List<Session> live = edit.line().sessions().stream().filter(isReplaced).toList();
        live.forEach(old -> edit.close(old, Ending.REPLACED));
        edit.change(line -> line.withSilent(
                line.silent().stream().filter(isReplaced.negate()).toList()));
        return (live.isEmpty() && seat != null)
                ? Stream.ofNullable(seat.replaces()).toList()
                : live.stream().map(Session::handle).toList();
    }

    void count(Session known) {
        Session heard = isStopStart() ? known.hearingSlice(record) : known.hearing(record);
        Session session = heard.withEnding(endingAfter(known, heard));
        Connection connection = edit.line().connection();
        if (connection != null && session.grant() == null && session.isLive()) {
            session = session.withGrant(likelyGrant(connection, session)).withHolder(holder());
        }
        if (connection != null && edit.line().isOwn(session)) {
            LocalDate day = LocalDate.ofInstant(record.at(), edit.moment().zone());
            DayTraffic traffic =
                    DayTraffic.between(known.meter().total(), session.meter().total(), day);
            edit.change(line -> line.counting(traffic));
            if (countsAgainstAllowance(session, connection)) {
                Usage used = session.meter().total().since(known.meter().total());
                edit.setConnection(connection.withPaid(connection.paid().counting(used, record.at())));
            }
        } else if (session.isLive() && session.grant() != null) {
            // It is an earlier holder's, and may have been closed when they lost the login.
            session = session.withCondemned(true);
        }
        session = new Readdressing(edit, record).follow(known, session);
        if (session.isLive() || known.revision() == 0 || !session.equals(known)) {
            edit.save(session);
        }
        if (showsGhost(known.ending())) {
            evict(session.handle());
        }
        MacAddress mac = session.handle().mac();
        if (mac != null
                && session.isLive()
                && known.ending() != null
                && known.ending().isAGuess()) {
            // Its device may have been blocked while it was thought to be offline.
            edit.then(new BlockEnforcement.Disconnect(DeviceId.of(mac)));
        }
    }

    private boolean isStopStart() {
        return origin.accounting() == AccountingStyle.STOP_START;
    }

    private @Nullable ConnectionId holder() {
        return edit.line().connectionId().storedBeside(edit.line().login());
    }

    private @Nullable Ending endingAfter(Session known, Session heard) {
        Ending ending = known.ending();
        boolean stop = record.type() == SessionRecord.Type.STOP;
        if (isStopStart() && StopStart.resumes(record, ending)) {
            return null;
        }
        if (isStopStart() && stop && StopStart.isOldNews(record, known, heard)) {
            return ending;
        }
        if (stop && (ending == null || !ending.reported() || isStopStart())) {
            // The router calls a disconnect that Lango asked for a NAS-Request.
            String cause = ending != null && ending.wasConcluded(Ending.ADMIN_RESET)
                    ? ending.cause()
                    : requireNonNullElse(record.terminateCause(), "Unknown");
            return new Ending(record.at(), cause, true);
        }
        // A late record never reopens a session, but a newer one proves that a guess was wrong.
        boolean alive = ending != null
                && ending.isAGuess()
                && record.at().isAfter(ending.at().plus(Matching.SLACK));
        return alive ? null : ending;
    }

    /** Whether the router still has a session that it should have dropped. */
    private boolean showsGhost(@Nullable Ending ending) {
        return ending != null
                && record.type() == SessionRecord.Type.INTERIM
                && !record.at().isBefore(ending.at())
                && (ending.wasConcluded(Ending.ADMIN_RESET) || ending.wasConcluded(Ending.REPLACED));
    }

    private void evict(Handle old) {
        if (!edit.line().couldBeHitBy(old, edit.moment().now())) {
            edit.command(
                    old, router -> new RouterCommand.Evict(router, edit.line().login(), old));
        }
    }

    /** Time in the walled garden is not taken from the allowance that was bought to leave it. */
    private boolean countsAgainstAllowance(Session session, Connection connection) {
        Grant grant = session.grant();
        return grant == null
                || !grant.isolated()
                || !(Decision.decide(connection, edit.moment()) instanceof Access.Active);
    }

    /** For a session whose login Lango did not see, such as one from before a migration. */
    private Grant likelyGrant(Connection connection, Session session) {
        Ipv4Address address = session.handle().address();
        return address != null
                        && origin.isolationUnder(edit.moment().settings())
                                .network()
                                .contains(address)
                ? Grant.isolated(connection)
                : Grant.active(connection, connection.terms().speed());
    }
}
