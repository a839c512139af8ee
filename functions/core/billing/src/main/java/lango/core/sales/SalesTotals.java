package lango.core.sales;

import jakarta.inject.Singleton;
import java.util.List;
import lango.core.money.Days;
import lango.core.store.Facts;
import lango.core.store.Lists;
import lango.core.store.Query;
import lango.core.store.StoredAs;
import lango.core.store.Task;
import lango.core.store.TaskHandler;

/** Totals are kept as vouchers are sold, so a report reads no sale. */
@Singleton
public final class SalesTotals implements TaskHandler<SalesTotals.Count> {

    /** Adds to a row, once for each {@code id}. */
    @StoredAs("count-voucher-sale")
    public record Count(String id, SalesRow row) implements Task {}

    private final Facts facts;
    private final Lists lists;

    public SalesTotals(Facts facts, Lists lists) {
        this.facts = facts;
        this.lists = lists;
    }

    /** Each has its source. */
    public List<SalesRow> rows(Days days) {
        return read(days, false);
    }

    /** One for each day with sales. */
    public List<SalesRow> wholeDays(Days days) {
        return read(days, true);
    }

    @Override
    public void run(Count task) {
        SalesRow row = task.row();
        facts.updateOnce(
                row.key(),
                task.id(),
                Long.class,
                draft -> draft.set(draft.find().map(row::plus).orElse(row)).count());
    }

    private List<SalesRow> read(Days days, boolean wholeDays) {
        return days.months()
                .map(month -> Query.partition(SalesRow.partitionOf(month, wholeDays))
                        .between(days.from().toString(), days.to().toString()))
                .flatMap(month -> lists.all(SalesRow.class, month).stream())
                .toList();
    }
}
