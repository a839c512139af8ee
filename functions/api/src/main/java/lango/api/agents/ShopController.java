package lango.api.agents;

import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import lango.api.billing.EntryView;
import lango.api.callers.Caller;
import lango.api.http.Allowed;
import lango.api.http.Idempotency;
import lango.api.http.Parameters;
import lango.api.vouchers.BatchViews;
import lango.api.vouchers.SalesReports;
import lango.api.vouchers.SheetLook;
import lango.api.vouchers.VoucherBatchView;
import lango.api.vouchers.VoucherSheets;
import lango.api.vouchers.VoucherView;
import lango.core.agents.Agent;
import lango.core.agents.Agents;
import lango.core.agents.BatchOrder;
import lango.core.agents.Issuing;
import lango.core.ledger.AccountId;
import lango.core.ledger.Ledger;
import lango.core.money.Money;
import lango.core.plans.Plan;
import lango.core.plans.Plans;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.NotFound;
import lango.core.problems.Require;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;
import lango.core.store.Page;
import lango.core.vouchers.CodeFormat;
import lango.core.vouchers.VoucherBatch;
import lango.core.vouchers.VoucherBatches;
import org.jspecify.annotations.Nullable;

/** All that an agent can reach. No route takes an agent's id, and another's batch is not found. */
@Tag(name = "An agent's own")
@Controller("/api/v1/shop")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.RESELL)
final class ShopController {
    private static final int MAX_COUNT = 200;

    /** @param cost the price less the commission */
    record ShopOffer(String plan, String name, Money price, Money cost) {}

    /** @param offers what it can make from its deposit */
    record ShopView(AgentView agent, List<ShopOffer> offers) {}

    record ShopBatchBody(String plan, Integer count) {}

    private final Agents agents;
    private final Ledger ledger;
    private final Plans plans;
    private final Issuing issuing;
    private final VoucherBatches batches;
    private final BatchViews views;
    private final VoucherSheets sheets;
    private final SalesReports reports;
    private final SettingsStore settings;

    ShopController(
            Agents agents,
            Ledger ledger,
            Plans plans,
            Issuing issuing,
            VoucherBatches batches,
            BatchViews views,
            VoucherSheets sheets,
            SalesReports reports,
            SettingsStore settings) {
        this.agents = agents;
        this.ledger = ledger;
        this.plans = plans;
        this.issuing = issuing;
        this.batches = batches;
        this.views = views;
        this.sheets = sheets;
        this.reports = reports;
        this.settings = settings;
    }

    @Get
    ShopView getShop() {
        Agent agent = agents.get(ownId());
        Currency currency = settings.current().currency();
        return new ShopView(
                AgentView.of(agent, ledger.account(agent.account())),
                plans.all().stream()
                        .filter(agent::mayMake)
                        .sorted(Comparator.comparing(Plan::price))
                        .map(plan -> new ShopOffer(
                                plan.id(),
                                plan.name(),
                                plan.price(),
                                plan.price().minus(agent.commission().on(plan, currency))))
                        .toList());
    }

    /** Newest first. */
    @Get("/entries")
    Page<EntryView> listShopEntries(@QueryValue @Nullable String cursor, @QueryValue(defaultValue = "50") int limit) {
        return ledger.entries(AccountId.ofAgent(ownId()), cursor, limit).map(EntryView::of);
    }

    /** By day, plan, batch or router, for the last 30 days unless from and to say otherwise. */
    @Get("/sales")
    Page<SalesReports.SalesTotal> listShopSales(
            @QueryValue(defaultValue = "day") String by,
            @QueryValue @Nullable String from,
            @QueryValue @Nullable String to) {
        return reports.table(by, Parameters.days(from, to, settings.now().today()), ownId());
    }

    @Get("/batches")
    Page<VoucherBatchView> listShopBatches(
            @QueryValue @Nullable String cursor, @QueryValue(defaultValue = "50") int limit) {
        return views.listed(batches.ofAgent(ownId(), cursor, limit));
    }

    /** Makes vouchers from the deposit. */
    @Post("/batches")
    @Status(HttpStatus.CREATED)
    VoucherBatchView issueShopBatch(@Body ShopBatchBody body, @Header(Idempotency.HEADER) @Nullable String key) {
        Agent agent = agents.get(ownId());
        if (agent.kind() != Agent.Kind.DEPOSIT) {
            throw new Conflict(null, "Only an agent who keeps a deposit can make vouchers");
        }
        Plan plan = plans.find(Require.id("plan", body.plan()))
                .filter(agent::mayMake)
                .orElseThrow(() -> new InvalidInput("plan", "must be one of the plans that this agent sells"));
        int count = Require.present("count", body.count());
        Require.range("count", count, 1, MAX_COUNT);
        // The key is the agent's own, so that it can never name someone else's batch.
        String id = Idempotency.operation("shop-batch/" + agent.id(), key);
        return views.withCodes(
                issuing.issue(new BatchOrder(id, plan, count, null, null, CodeFormat.DEFAULT, false, agent)));
    }

    @Get("/batches/{id}")
    @Allowed(value = Permission.RESELL, reveals = true)
    VoucherBatchView getShopBatch(String id) {
        return views.withCodes(own(id));
    }

    @Get("/batches/{id}/vouchers")
    @Allowed(value = Permission.RESELL, reveals = true)
    Page<VoucherView> listShopVouchers(
            String id, @QueryValue @Nullable String cursor, @QueryValue(defaultValue = "50") int limit) {
        return views.vouchers(own(id), cursor, limit);
    }

    /** The unused codes as a page to print. It takes the same choices as the sheet that staff print. */
    @Get(value = "/batches/{id}/sheet", produces = MediaType.TEXT_HTML)
    @Allowed(value = Permission.RESELL, reveals = true)
    HttpResponse<String> printShopVouchers(
            String id,
            @QueryValue(defaultValue = "a4") String paper,
            @QueryValue @Nullable String design,
            @QueryValue(defaultValue = "true") boolean qr,
            @QueryValue(defaultValue = "false") boolean preview,
            @QueryValue @Nullable String lang) {
        return sheets.of(own(id), SheetLook.of(paper, design, qr, preview, lang));
    }

    private VoucherBatch own(String id) {
        return batches.find(id)
                .filter(batch -> ownId().equals(batch.agent()))
                .orElseThrow(() -> new NotFound("voucher batch", id));
    }

    private static String ownId() {
        return requireNonNull(Caller.current().requireBrowser().member().agent());
    }
}
