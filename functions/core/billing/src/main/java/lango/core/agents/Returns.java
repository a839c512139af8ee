package lango.core.agents;

import jakarta.inject.Singleton;
import lango.core.ledger.Ledger;
import lango.core.store.TaskHandler;
import lango.core.vouchers.CodesReturned;
import lango.core.vouchers.VoucherBatches;

/** Puts what an agent paid for codes that were taken back into its deposit again. */
@Singleton
public final class Returns implements TaskHandler<CodesReturned> {
    private final Ledger ledger;
    private final VoucherBatches batches;

    public Returns(Ledger ledger, VoucherBatches batches) {
        this.ledger = ledger;
        this.batches = batches;
    }

    @Override
    public void run(CodesReturned task) {
        Statement.enterOnce(ledger, "return#" + task.id(), batches.get(task.batch()), -task.count());
    }
}
