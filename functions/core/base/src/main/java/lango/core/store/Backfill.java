package lango.core.store;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import lango.core.schedule.Job;
import lango.core.schedule.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Enters what an earlier release stored into the lists that were added since. Only a scan finds all of it, so this
 * reads the table once, a page at a time, and from then on costs one read.
 */
@Singleton
public final class Backfill implements Job {
    private static final int PAGE = 200;
    private static final Duration PER_RUN = Duration.ofSeconds(30);
    private static final Duration PER_REQUEST = Duration.ofSeconds(5);

    /** It may be given a fact twice, one that has changed since, and one that needs nothing. */
    public interface Step {
        void fill(Batch batch);
    }

    public interface Batch {
        <T extends Fact> List<T> of(Class<T> type);
    }

    /** @param last where the scan goes on */
    @Unaudited
    @StoredAs("backfill")
    public record Progress(@Nullable ItemKey last, boolean finished) implements Fact {
        private static final Key<Progress> KEY = Key.of(Progress.class, "backfill");

        @Override
        public Key<Progress> key() {
            return KEY;
        }
    }

    private final Facts facts;
    private final Table table;
    private final Codec codec;
    private final List<Step> steps;
    private final Clock clock;

    public Backfill(Facts facts, Table table, Codec codec, List<Step> steps, Clock clock) {
        this.facts = facts;
        this.table = table;
        this.codec = codec;
        this.steps = steps;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "backfill";
    }

    @Override
    public Tally run() {
        workFor(Deadline.left(PER_RUN.multipliedBy(2)).dividedBy(2));
        return Tally.NOTHING;
    }

    /** Whether the lists are whole. A reader lends a hand first, which is all that a small installation needs. */
    public boolean catchUp() {
        return workFor(PER_REQUEST);
    }

    /** For a store that is being filled from an archive, where half of a fact's history would mislead a step. */
    public void suspend() {
        facts.edit(Progress.KEY, draft -> draft.set(new Progress(null, true)));
    }

    /** For a store that has been filled from an archive. */
    public void startOver() {
        facts.edit(Progress.KEY, Draft::delete);
    }

    private boolean workFor(Duration time) {
        long end = System.nanoTime() + time.toNanos();
        Progress progress = facts.find(Progress.KEY).orElse(new Progress(null, false));
        while (!progress.finished() && System.nanoTime() - end < 0) {
            progress = fillPageAfter(progress);
        }
        return progress.finished();
    }

    private Progress fillPageAfter(Progress reached) {
        Table.Scan page = table.scan(reached.last(), PAGE);
        FollowUp.run(() -> steps.forEach(step -> step.fill(batchOf(page.items()))));
        Progress next = new Progress(page.last(), page.last() == null);
        // Of two that run at once, the slower takes up the other's place.
        return facts.update(
                Progress.KEY,
                draft -> draft.find().filter(stored -> !stored.equals(reached)).orElseGet(() -> draft.set(next)));
    }

    private Batch batchOf(List<Item> items) {
        return new Batch() {
            @Override
            public <T extends Fact> List<T> of(Class<T> type) {
                return items.stream()
                        .filter(item ->
                                item.content() != null && item.content().type().equals(Codec.nameOf(type)))
                        .flatMap(item -> Stream.ofNullable(item.read(type, codec, clock.instant())))
                        .toList();
            }
        };
    }
}
