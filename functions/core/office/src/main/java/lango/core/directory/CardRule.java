package lango.core.directory;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lango.core.lines.Line;
import lango.core.lines.LineEdit;
import lango.core.lines.LineRule;
import lango.core.net.Login;
import lango.core.sessions.Session;
import lango.core.settings.Moment;
import lango.core.store.Task;

/** Has a line's card refreshed when it would read differently. New counters alone wait for the card's own review. */
@Singleton
public final class CardRule implements LineRule {
    private record Listed(Optional<Shelf> shelf, Optional<Instant> expiringFrom, Optional<PayDay> payDay) {
        static Listed of(Line line, Moment moment) {
            Optional<Shelf> shelf = Shelf.of(line, moment);
            return new Listed(shelf, shelf.flatMap(any -> Shelf.expiringFrom(line, moment)), PayDay.of(line));
        }
    }

    @Override
    public void afterChange(LineEdit edit) {
        Line before = edit.before();
        Line after = edit.line();
        boolean otherSessions = !sessionsOf(before).equals(sessionsOf(after));
        boolean lastTraffic = (otherSessions || after.sessions().isEmpty())
                && !after.traffic().equals(before.traffic());
        if (edit.isReviewDue()
                || lastTraffic
                || !Listed.of(before, edit.moment()).equals(Listed.of(after, edit.moment()))) {
            tasksFor(edit).forEach(edit::then);
        } else if (otherSessions) {
            // After a power cut everyone comes back at once, and a card would treble the calls of each Start.
            tasksFor(edit).forEach(edit::later);
        }
    }

    /** A session that ends while its card is still waiting will be gone from the line, so the tasks carry it. */
    private static List<Task> tasksFor(LineEdit edit) {
        Login login = edit.line().login();
        List<Task> tasks = new ArrayList<>();
        String lastRouter = null;
        List<Session> ended = edit.before().sessions().stream()
                .filter(session -> edit.line().session(session.id()).isEmpty())
                .toList();
        if (!ended.isEmpty() && edit.isPending(RefreshCard.class)) {
            for (Session session : ended) {
                Card.marksOf(session).forEach(mark -> tasks.add(new LastSeen(mark, login, session.startedAt())));
                lastRouter = session.handle().router().name();
            }
        }
        tasks.add(new RefreshCard(login, lastRouter));
        return tasks;
    }

    private static List<String> sessionsOf(Line line) {
        return line.sessions().stream().map(Session::id).toList();
    }
}
