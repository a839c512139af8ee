package lango.api.vouchers;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.function.Function;
import lango.core.store.Page;
import lango.core.vouchers.StockCount;
import lango.core.vouchers.Stocks;
import lango.core.vouchers.VoucherBatch;
import lango.core.vouchers.VoucherBatches;
import org.jspecify.annotations.Nullable;

/** Batches as staff and agents alike see them. */
@Singleton
public final class BatchViews {
    private final VoucherBatches batches;
    private final Stocks stocks;
    private final Clock clock;

    BatchViews(VoucherBatches batches, Stocks stocks, Clock clock) {
        this.batches = batches;
        this.stocks = stocks;
        this.clock = clock;
    }

    public Page<VoucherBatchView> listed(Page<VoucherBatch> page) {
        Function<VoucherBatch, StockCount> stock = stocks.of(page.items());
        return page.map(batch -> view(batch, null, stock.apply(batch)));
    }

    public VoucherBatchView withCodes(VoucherBatch batch) {
        return view(batch, batch.codes(), stocks.of(List.of(batch)).apply(batch));
    }

    public Page<VoucherView> vouchers(VoucherBatch batch, @Nullable String cursor, int limit) {
        return batches.vouchers(batch, cursor, limit)
                .map(issued -> new VoucherView(
                        issued.code(),
                        issued.voucher().stateAt(clock.instant()),
                        issued.voucher().usedAt(),
                        batch.format().printed(issued.code())));
    }

    private static VoucherBatchView view(VoucherBatch batch, @Nullable List<String> codes, StockCount stock) {
        return new VoucherBatchView(
                batch.id(),
                batch.plan().id(),
                batch.codes().size(),
                batch.useBy(),
                batch.createdAt(),
                codes,
                batch.label(),
                batch.plan().name(),
                batch.plan().price(),
                batch.agent(),
                batch.format(),
                batch.bindToDevice(),
                stock);
    }
}
