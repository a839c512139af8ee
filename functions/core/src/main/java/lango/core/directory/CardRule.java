package lango.core.directory;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import lango.core.access.Decision;
import lango.core.lines.Line;
import lango.core.lines.LineEdit;
import lango.core.lines.LineRule;
import lango.core.sessions.Session;
import lango.core.settings.Moment;

/** Has a line's card refreshed when it would read differently. New counters alone wait for the card's own review. */
@Singleton
public final class CardRule implements LineRule {
    private record Listed(Optional<Shelf> shelf, Optional<Instant> expiringFrom) {
        static Listed of(Line line, Moment moment) {
            Optional<Shelf> shelf = Shelf.of(line, moment);
            return new Listed(shelf, shelf.flatMap(any -> Shelf.expiringFrom(line, moment)));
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
            edit.then(new RefreshCard(after.login()));
        } else if (otherSessions) {
            // After a power cut everyone comes back at once, and a card would treble the calls of each Start.
            edit.later(new RefreshCard(after.login()));
        }
    }

    private static List<String> sessionsOf(Line line) {
        return line.sessions().stream().map(Session::id).toList();
    }

    @Override
    public Optional<Instant> nextReview(Line line, Moment moment) {
        return Optional.ofNullable(line.connection()).flatMap(connection -> Decision.nextChange(connection, moment));
    }
}
