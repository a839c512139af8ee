package lango.api.vouchers;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import lango.api.http.Allowed;
import lango.api.http.Parameters;
import lango.api.vouchers.SalesReports.Grouping;
import lango.api.vouchers.SalesReports.SalesTotal;
import lango.core.money.Days;
import lango.core.money.Money;
import lango.core.sales.SalesRow;
import lango.core.sales.SalesTotals;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;
import lango.core.store.Backfill;
import lango.core.store.Page;
import lango.core.vouchers.Inventories;
import lango.core.vouchers.StockCount;
import org.jspecify.annotations.Nullable;

@Tag(name = "Vouchers")
@Controller("/api/v1/voucher-sales")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.VIEW)
final class VoucherSalesController {

    /**
     * Vouchers by the day of their first use, at the price that they were issued with. Days without any are left out.
     *
     * @param catchingUp whether those that were used under an earlier version are still being counted
     */
    record VoucherSalesView(
            LocalDate from,
            LocalDate to,
            long count,
            Money total,
            Money commission,
            List<SalesTotal> byDay,
            List<SalesTotal> byPlan,
            List<SalesTotal> byBatch,
            List<SalesTotal> byAgent,
            List<SalesTotal> byRouter,
            boolean catchingUp) {}

    /**
     * @param month since the first of this one
     * @param stock of all batches
     */
    record VoucherSummary(SalesTotal today, SalesTotal month, StockCount stock) {}

    private final SalesReports reports;
    private final SalesTotals totals;
    private final Inventories inventories;
    private final Backfill backfill;
    private final SettingsStore settings;

    VoucherSalesController(
            SalesReports reports,
            SalesTotals totals,
            Inventories inventories,
            Backfill backfill,
            SettingsStore settings) {
        this.reports = reports;
        this.totals = totals;
        this.inventories = inventories;
        this.backfill = backfill;
        this.settings = settings;
    }

    /** For the days from and to, both included: the last 30 if not given, and at most 366. */
    @Get
    VoucherSalesView getVoucherSales(
            @QueryValue @Nullable String from, @QueryValue @Nullable String to, @QueryValue @Nullable String agent) {
        Days days = Parameters.days(from, to, settings.now().today());
        boolean caughtUp = backfill.catchUp();
        List<SalesRow> rows = reports.rows(days, agent);
        SalesTotal all = SalesReports.sum(null, null, rows);
        return new VoucherSalesView(
                days.from(),
                days.to(),
                all.count(),
                all.amount(),
                all.commission(),
                reports.by(Grouping.DAY, rows),
                reports.by(Grouping.PLAN, rows),
                reports.by(Grouping.BATCH, rows),
                reports.by(Grouping.AGENT, rows),
                reports.by(Grouping.ROUTER, rows),
                !caughtUp);
    }

    /** One of the report's tables, by day, plan, batch, agent or router, as a list that can be had as CSV. */
    @Get("/rows")
    Page<SalesTotal> listVoucherSales(
            @QueryValue(defaultValue = "day") String by,
            @QueryValue @Nullable String from,
            @QueryValue @Nullable String to,
            @QueryValue @Nullable String agent) {
        backfill.catchUp();
        return reports.table(by, Parameters.days(from, to, settings.now().today()), agent);
    }

    /** Today's and this month's sales, and the stock. */
    @Get("/summary")
    VoucherSummary getVoucherSummary() {
        backfill.catchUp();
        LocalDate today = settings.now().today();
        List<SalesRow> month = totals.wholeDays(new Days(today.withDayOfMonth(1), today));
        return new VoucherSummary(
                SalesReports.sum(
                        null,
                        null,
                        month.stream().filter(row -> row.day().equals(today)).toList()),
                SalesReports.sum(null, null, month),
                inventories.total());
    }
}
