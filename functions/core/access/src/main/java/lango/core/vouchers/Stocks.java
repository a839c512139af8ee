package lango.core.vouchers;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import lango.core.lines.Line;
import lango.core.net.Login;
import lango.core.secrets.RandomText;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.store.Draft;
import lango.core.store.DueHandler;
import lango.core.store.Facts;
import lango.core.store.Lists;
import lango.core.store.StoredAs;
import lango.core.store.Task;
import lango.core.store.TaskHandler;

/** Keeps each batch's {@link Stock} in step with its lines. Each change carries its own difference to the inventory. */
@Singleton
public final class Stocks implements TaskHandler<Stocks.MarkCode>, DueHandler<Stock> {

    @StoredAs("mark-code")
    public record MarkCode(String batch, Login code) implements Task {}

    private final Facts facts;
    private final SettingsStore settings;

    public Stocks(Facts facts, SettingsStore settings) {
        this.facts = facts;
        this.settings = settings;
    }

    /** Reads them all in one call. */
    public Function<VoucherBatch, StockCount> of(List<VoucherBatch> batches) {
        Facts.Snapshot read = facts.readAll(
                batches.stream().map(batch -> Stock.key(batch.id())).toList());
        return batch -> read.find(Stock.key(batch.id()))
                .orElseGet(() -> Stock.untouched(batch))
                .count();
    }

    @Override
    public void run(MarkCode task) {
        facts.find(VoucherBatch.key(task.batch()))
                .ifPresent(batch -> recount(batch, List.of(task.code().text().toUpperCase(Locale.ROOT))));
    }

    @Override
    public void onDue(Stock stock) {
        facts.find(VoucherBatch.key(stock.batch())).ifPresent(this::recount);
    }

    public void recount(VoucherBatch batch) {
        List<String> codes = batch.codes();
        for (int from = 0; from < codes.size(); from += Lists.MAX_PAGE) {
            recount(batch, codes.subList(from, Math.min(codes.size(), from + Lists.MAX_PAGE)));
        }
    }

    void recount(VoucherBatch batch, List<String> codes) {
        boolean wrote;
        // Looks again after a write: a line may have changed back meanwhile, and that task found nothing to do.
        do {
            wrote = facts.update(Stock.key(batch.id()), draft -> mark(batch, marksOf(batch, codes), draft));
        } while (wrote);
    }

    /** Counts a new batch's codes as unused. */
    void open(VoucherBatch batch) {
        facts.edit(Stock.key(batch.id()), draft -> mark(batch, Map.of(), draft));
    }

    private Map<Integer, Mark> marksOf(VoucherBatch batch, List<String> codes) {
        Facts.Snapshot read = facts.readAll(
                codes.stream().map(code -> Line.key(new Login(code))).toList());
        Moment moment = settings.now();
        List<String> all = batch.codes();
        return codes.stream().filter(all::contains).collect(Collectors.toMap(all::indexOf, code -> {
            Login login = new Login(code);
            return Mark.of(read.find(Line.key(login)).orElse(Line.empty(login)), batch.id(), moment);
        }));
    }

    private static boolean mark(VoucherBatch batch, Map<Integer, Mark> marks, Draft<Stock> draft) {
        Optional<Stock> stored = draft.find();
        Stock before = stored.orElseGet(() -> Stock.untouched(batch));
        Stock after = before.marking(marks);
        if (stored.isPresent() && after.equals(before)) {
            return false;
        }
        draft.set(after);
        StockCount difference = after.count().minus(stored.map(Stock::count).orElse(StockCount.NONE));
        draft.then(new Inventories.Move(RandomText.id(), batch.id(), batch.format(), difference));
        long returned = after.count(Mark.RETURNED) - before.count(Mark.RETURNED);
        if (returned > 0 && batch.outlet() != null && batch.outlet().prepaid()) {
            draft.then(new CodesReturned(RandomText.id(), batch.id(), returned));
        }
        return true;
    }
}
