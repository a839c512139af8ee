package lango.core.holders;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import lango.core.lines.Line;
import lango.core.sessions.Holding;
import lango.core.sessions.Holdings;
import lango.core.sessions.PastSession;
import lango.core.store.Backfill;
import lango.core.store.Parallel;

/** Enters the sessions that an earlier release stored into the history of their addresses. */
@Singleton
public final class EarlierSessions implements Backfill.Step {
    private final Holdings holdings;

    public EarlierSessions(Holdings holdings) {
        this.holdings = holdings;
    }

    /** The history has a live session as it began, so those are taken from their lines. */
    @Override
    public void fill(Backfill.Batch batch) {
        List<Holding> found = Stream.concat(
                        batch.of(PastSession.class).stream()
                                .filter(past -> !past.session().isLive()),
                        batch.of(Line.class).stream()
                                .flatMap(line ->
                                        line.sessions().stream().map(live -> new PastSession(line.login(), live))))
                .filter(past -> past.session().tenure() == null)
                .flatMap(past -> Holding.of(past.login(), past.session()).stream())
                .toList();
        Parallel.forEachIndex(found.size(), index -> holdings.run(found.get(index)));
    }
}
