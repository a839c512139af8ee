package lango.core.lines;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lango.core.commands.RouterCommand;
import lango.core.commands.SendCommand;
import lango.core.connections.Connection;
import lango.core.net.Login;
import lango.core.routers.RouterRef;
import lango.core.sessions.Ending;
import lango.core.sessions.Handle;
import lango.core.sessions.Holding;
import lango.core.sessions.RecordSession;
import lango.core.sessions.Seat;
import lango.core.sessions.Session;
import lango.core.settings.Moment;
import lango.core.store.Draft;
import lango.core.store.Task;

/** One try at changing a line. */
public final class LineEdit {
    private final Draft<Line> draft;
    private final Moment moment;
    private final Line before;
    private Line line;
    private boolean reviewDue;

    LineEdit(Login login, Draft<Line> draft, Moment moment) {
        this.draft = draft;
        this.moment = moment;
        this.before = draft.find().orElse(Line.empty(login));
        Connection connection = before.connection();
        this.line = connection == null ? before : before.withConnection(connection.asOf(moment));
        this.reviewDue = before.reviewAt() != null && !before.reviewAt().isAfter(moment.now());
    }

    public Moment moment() {
        return moment;
    }

    /** As it is stored. */
    public Line before() {
        return before;
    }

    public Line line() {
        return line;
    }

    public Connection connection() {
        return line.requireConnection();
    }

    /** Whether the time has come that a rule asked for, so that something may have changed with the clock alone. */
    public boolean isReviewDue() {
        return reviewDue;
    }

    /** Has the rules look at everything afresh, as they do when a review is due. */
    public void review() {
        reviewDue = true;
    }

    public void change(UnaryOperator<Line> change) {
        line = change.apply(line);
    }

    /** A new one gets an id of its own, and nothing of an earlier holder's. */
    public void setConnection(Connection connection) {
        Connection present = line.connection();
        if (present == null) {
            line = line.requireVacant()
                    .withTraffic(List.of())
                    .withSilent(List.of())
                    .withFormerPassword(null);
        }
        line = line.withConnection(
                connection.withId(present == null ? line.nextId().storedBeside(line.login()) : present.id()));
    }

    /** Whether the connection is leaving for another login, rather than being deleted. */
    public boolean isRenamingAway() {
        return before.connection() != null
                && line.movedOn(before.connectionId()).isPresent();
    }

    boolean hasNewPassword() {
        return before.connection() != null
                && line.connection() != null
                && !before.connection()
                        .password()
                        .matches(line.connection().password().reveal());
    }

    /** Ends what an earlier password has let in. */
    public void endSessionsIfPasswordChanged() {
        if (hasNewPassword()) {
            endSessions();
        }
    }

    /** Has every session that a router may have disconnected, and those that are about to start. */
    public void endSessions() {
        line.known().forEach(session -> save(session.withCondemned(true)));
        line = line.withSeats(line.seats().stream().map(Seat::withdrawn).toList());
    }

    public void keepSeats(Predicate<Seat> kept) {
        line = line.withSeats(line.seats().stream().filter(kept).toList());
    }

    public void addSeat(Seat seat) {
        line = line.withSeats(
                Stream.concat(line.seats().stream(), Stream.of(seat)).toList());
    }

    /** Keeps a live session in the line and moves an ended one out. The history hears of all but new counters. */
    public void save(Session changed) {
        Session session = changed.withRevision(changed.revision() + 1);
        List<Session> sessions = new ArrayList<>(line.sessions());
        Optional<Session> old = sessions.stream().filter(session::isSameAs).findAny();
        if (old.isPresent()) {
            sessions.set(sessions.indexOf(old.get()), session);
        } else {
            sessions.add(session);
        }
        line = line.withSessions(sessions.stream().filter(Session::isLive).toList())
                .withSilent(line.silent().stream()
                        .map(silent -> silent.isSameAs(session) ? session : silent)
                        .filter(Session::wasClosedAsStale)
                        .toList());
        RouterRef router = session.handle().router();
        if (!session.isLive()
                || old.filter(known -> known.handle().router().name().equals(router.name()))
                        .isEmpty()) {
            then(new RecordSession(line.login(), session));
        }
        if (!session.isLive()
                || old.filter(known -> known.handle().router().equals(router)
                                && Objects.equals(known.tenure(), session.tenure()))
                        .isEmpty()) {
            Holding.of(line.login(), session).ifPresent(this::file);
        }
    }

    /** A Start must stay cheap for a redial storm. Only one is left waiting, so that a flapping line cannot fill its item. */
    private void file(Holding holding) {
        if (holding.stoppedAt() == null && !isPending(Holding.class)) {
            later(holding);
        } else {
            then(holding);
        }
    }

    /** Ends a session of which the router has sent no Stop. */
    public void close(Session session, String cause) {
        save(session.withEnding(Ending.concluded(moment.now(), cause)));
    }

    /** Frees its seat. Silence is only a guess, so it is still disconnected whenever a live session would be. */
    public void closeAsSilent(Session session) {
        keepAsSilent(session.withEnding(Ending.concluded(moment.now(), Ending.STALE)));
    }

    /** No more are kept than the plan has seats. */
    public void keepAsSilent(Session closed) {
        int kept = line.connection() == null ? 1 : line.connection().terms().sessionLimit();
        line = line.withSilent(Stream.concat(line.silent().stream(), Stream.of(closed))
                .skip(Math.max(0, line.silent().size() + 1 - kept))
                .toList());
        save(closed);
    }

    /** Ended sessions that may not have reached the history yet. */
    public List<Session> unrecorded() {
        return draft.pending(RecordSession.class).stream()
                .map(RecordSession::session)
                .toList();
    }

    /** Queues a command, given the router's id. A router that is not registered gets no traffic. */
    public void command(Handle about, Function<String, RouterCommand> command) {
        if (about.router().id() != null) {
            then(new SendCommand(command.apply(about.router().id())));
        }
    }

    public void correct(Session session) {
        command(
                session.handle(),
                router -> new RouterCommand.Correct(
                        router, line.login(), session.id(), session.handle().acctSessionId()));
    }

    public void then(Task task) {
        draft.then(task);
    }

    /** Whether an earlier write has left such a task, which may not have run yet. */
    public boolean isPending(Class<? extends Task> type) {
        return !draft.pending(type).isEmpty();
    }

    /** See {@link Draft#later}. */
    public void later(Task task) {
        draft.later(task);
    }

    /** See {@link Draft#withhold}. */
    public void withhold(Class<? extends Task> type) {
        draft.withhold(type);
    }

    /** See {@link Draft#deferTasks}. */
    public void deferTasks() {
        draft.deferTasks();
    }
}
