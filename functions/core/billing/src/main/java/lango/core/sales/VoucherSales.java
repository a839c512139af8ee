package lango.core.sales;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lango.core.agents.Consignments;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.plans.Plan;
import lango.core.plans.Plans;
import lango.core.secrets.RandomText;
import lango.core.settings.SettingsStore;
import lango.core.store.Facts;
import lango.core.store.Task;
import lango.core.store.TaskHandler;
import lango.core.vouchers.Outlet;
import lango.core.vouchers.VoucherBatch;
import lango.core.vouchers.VoucherBatches;
import lango.core.vouchers.VoucherUse;

/** Turns a code's use into its sale. The write that stores the sale also carries it to the totals and to its agent. */
@Singleton
public final class VoucherSales implements TaskHandler<VoucherUse> {
    private final Facts facts;
    private final VoucherBatches batches;
    private final Plans plans;
    private final SettingsStore settings;

    public VoucherSales(Facts facts, VoucherBatches batches, Plans plans, SettingsStore settings) {
        this.facts = facts;
        this.batches = batches;
        this.plans = plans;
        this.settings = settings;
    }

    public Optional<VoucherSale> find(String batch, Login code) {
        return facts.find(VoucherSale.key(batch, code));
    }

    @Override
    public void run(VoucherUse use) {
        Optional<VoucherBatch> batch = batches.find(use.batch());
        // An imported code has no batch, and so only its plan's price.
        Optional<Plan> plan = batch.map(VoucherBatch::plan).or(() -> plans.findHeld(use.plan()));
        Money price = plan.map(Plan::price).orElse(Money.ZERO);
        Outlet outlet = batch.map(VoucherBatch::outlet).orElse(null);

        String id = RandomText.id();
        LocalDate day = settings.now().at(use.at()).today();
        Money commission = outlet == null ? Money.ZERO : outlet.commission();
        SalesRow.Source source = new SalesRow.Source(
                plan.map(Plan::id).orElse(use.plan()),
                use.batch(),
                outlet == null ? null : outlet.agent(),
                use.router());
        List<Task> tasks = new ArrayList<>(List.of(
                new SalesTotals.Count(id, new SalesRow(day, source, 1, price, commission)),
                new SalesTotals.Count(id, new SalesRow(day, null, 1, price, commission))));
        if (outlet != null && !outlet.prepaid()) {
            tasks.add(new Consignments.Charge(id, use.batch()));
        }
        facts.create(new VoucherSale(use, price, outlet), tasks.toArray(Task[]::new));
    }
}
