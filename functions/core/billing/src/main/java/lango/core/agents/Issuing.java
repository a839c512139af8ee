package lango.core.agents;

import jakarta.inject.Singleton;
import java.util.List;
import lango.core.ledger.AccountId;
import lango.core.ledger.Ledger;
import lango.core.money.Money;
import lango.core.problems.Conflict;
import lango.core.problems.Unavailable;
import lango.core.secrets.Secret;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.store.Facts;
import lango.core.store.StoredAs;
import lango.core.store.Task;
import lango.core.store.TaskHandler;
import lango.core.vouchers.Inventories;
import lango.core.vouchers.Outlet;
import lango.core.vouchers.VoucherBatch;
import lango.core.vouchers.VoucherBatches;

/** Makes batches. One that a deposit pays for is a task in the write that charges it, so neither is without the other. */
@Singleton
public final class Issuing implements TaskHandler<Issuing.StoreBatch> {

    @StoredAs("store-voucher-batch")
    public record StoreBatch(VoucherBatch batch) implements Task {}

    private final Facts facts;
    private final VoucherBatches batches;
    private final Inventories inventories;
    private final Ledger ledger;
    private final SettingsStore settings;

    public Issuing(
            Facts facts, VoucherBatches batches, Inventories inventories, Ledger ledger, SettingsStore settings) {
        this.facts = facts;
        this.batches = batches;
        this.inventories = inventories;
        this.ledger = ledger;
        this.settings = settings;
    }

    public VoucherBatch issue(BatchOrder order) {
        batches.requireIssuable(order.count(), order.useBy());
        return batches.find(order.id()).orElseGet(() -> make(order));
    }

    @Override
    public void run(StoreBatch task) {
        batches.store(task.batch());
    }

    private VoucherBatch make(BatchOrder order) {
        Moment moment = settings.now();
        Agent agent = order.agent();
        Outlet outlet = agent == null
                ? null
                : agent.outletFor(order.plan(), moment.settings().currency());
        inventories.hold(order.id(), order.format(), order.count());
        List<String> codes = FreshCodes.draw(
                order.format()::random, order.count(), facts, moment.settings().country());
        VoucherBatch batch = new VoucherBatch(
                order.id(),
                order.plan(),
                new Secret(String.join(" ", codes)),
                order.useBy(),
                moment.now(),
                order.label(),
                order.format(),
                order.bindToDevice(),
                outlet);
        return (outlet != null && outlet.prepaid()) ? payFor(batch, outlet) : batches.store(batch);
    }

    private VoucherBatch payFor(VoucherBatch batch, Outlet outlet) {
        AccountId account = AccountId.ofAgent(outlet.agent());
        int count = batch.codes().size();
        Money cost = batch.plan().price().minus(outlet.commission()).times(count);
        try {
            ledger.post(account, "batch#" + batch.id(), Boolean.class, posting -> {
                if (!posting.account().covers(cost)) {
                    throw new Conflict(
                            "count",
                            "These vouchers cost " + cost + ", and the deposit has "
                                    + posting.account().balance());
                }
                Statement.enter(posting, batch, count);
                posting.then(new StoreBatch(batch));
                return true;
            });
        } catch (Conflict tooLittle) {
            inventories.release(batch.id());
            throw tooLittle;
        }
        return batches.find(batch.id()).orElseGet(() -> {
            ledger.finish(account);
            return batches.find(batch.id())
                    .orElseThrow(() -> new Unavailable("The vouchers are paid for, and still being made"));
        });
    }
}
