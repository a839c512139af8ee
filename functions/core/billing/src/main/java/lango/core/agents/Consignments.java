package lango.core.agents;

import jakarta.inject.Singleton;
import lango.core.ledger.Ledger;
import lango.core.store.StoredAs;
import lango.core.store.Task;
import lango.core.store.TaskHandler;
import lango.core.vouchers.VoucherBatches;

/** Charges an agent for a code that it held on consignment, once that is used. */
@Singleton
public final class Consignments implements TaskHandler<Consignments.Charge> {

    @StoredAs("charge-agent")
    public record Charge(String sale, String batch) implements Task {}

    private final Ledger ledger;
    private final VoucherBatches batches;

    public Consignments(Ledger ledger, VoucherBatches batches) {
        this.ledger = ledger;
        this.batches = batches;
    }

    @Override
    public void run(Charge task) {
        Statement.enterOnce(ledger, "sale#" + task.sale(), batches.get(task.batch()), 1);
    }
}
