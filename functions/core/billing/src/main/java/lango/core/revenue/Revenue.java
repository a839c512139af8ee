package lango.core.revenue;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import lango.core.money.Days;
import lango.core.money.Money;
import lango.core.store.Facts;
import lango.core.store.Lists;
import lango.core.store.Query;
import lango.core.store.TaskHandler;

/** Totals are kept as payments arrive, so a report costs the same however many there were. */
@Singleton
public final class Revenue implements TaskHandler<CountRevenue> {

    private final Facts facts;
    private final Lists lists;

    public Revenue(Facts facts, Lists lists) {
        this.facts = facts;
        this.lists = lists;
    }

    /** Both days are included. */
    public List<RevenueRow> between(LocalDate from, LocalDate to) {
        return new Days(from, to)
                .months()
                .map(month -> Query.partition(RevenueRow.partitionOf(month)).between(from.toString(), to.toString()))
                .flatMap(month -> lists.all(RevenueRow.class, month).stream())
                .toList();
    }

    @Override
    public void run(CountRevenue task) {
        RevenueRow row = task.row();
        facts.updateOnce(
                row.key(),
                task.operation(),
                Money.class,
                draft -> draft.set(draft.find().map(row::plus).orElse(row)).amount());
    }
}
