package lango.core.vouchers;

import jakarta.inject.Singleton;
import java.time.Clock;
import lango.core.store.Draft;
import lango.core.store.Facts;
import lango.core.store.StoredAs;
import lango.core.store.Task;
import lango.core.store.TaskHandler;

/** Keeps the {@link Inventory}. */
@Singleton
public final class Inventories implements TaskHandler<Inventories.Move> {

    @StoredAs("move-inventory")
    public record Move(String id, String batch, CodeFormat format, StockCount difference) implements Task {}

    private final Facts facts;
    private final Clock clock;

    public Inventories(Facts facts, Clock clock) {
        this.facts = facts;
        this.clock = clock;
    }

    public StockCount total() {
        return facts.find(Inventory.KEY).orElse(Inventory.EMPTY).total();
    }

    /** Makes room for a batch until its stock is counted, or refuses its format. */
    public void hold(String batch, CodeFormat format, int count) {
        facts.edit(Inventory.KEY, draft -> draft.set(in(draft).holding(batch, format, count, clock.instant())));
    }

    /** For a batch that was not made after all. */
    public void release(String batch) {
        facts.edit(Inventory.KEY, draft -> draft.set(in(draft).releasing(batch)));
    }

    @Override
    public void run(Move task) {
        facts.updateOnce(Inventory.KEY, task.id(), Boolean.class, draft -> {
            draft.set(in(draft).releasing(task.batch()).moved(task.format(), task.difference()));
            return true;
        });
    }

    private static Inventory in(Draft<Inventory> draft) {
        return draft.find().orElse(Inventory.EMPTY);
    }
}
