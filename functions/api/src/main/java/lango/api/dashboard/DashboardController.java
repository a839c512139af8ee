package lango.api.dashboard;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lango.api.connections.TrafficView;
import lango.api.http.Allowed;
import lango.core.dashboard.Concern;
import lango.core.dashboard.Concerns;
import lango.core.dashboard.CutOffConcerns;
import lango.core.directory.Census;
import lango.core.directory.Totals;
import lango.core.money.Money;
import lango.core.revenue.Revenue;
import lango.core.revenue.RevenueRow;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;

@Tag(name = "Dashboard")
@Controller("/api/v1/dashboard")
@ExecuteOn(TaskExecutors.BLOCKING)
final class DashboardController {
    record DayRevenue(LocalDate day, Money amount) {}

    /** @param month since the first of this one */
    record RevenueSummary(Money today, Money month, List<DayRevenue> days) {}

    /**
     * @param online logins that have a live session
     * @param traffic on the last 30 days; live sessions are added every four hours
     * @param activeVouchers how many of the active ones are vouchers, and likewise isolatedVouchers
     * @param attention commands and payments are counted up to 100
     */
    record Dashboard(
            long online,
            long active,
            long isolated,
            long rejected,
            long expiringThisWeek,
            long activeVouchers,
            long isolatedVouchers,
            RevenueSummary revenue,
            List<TrafficView> traffic,
            List<Concern> attention) {}

    private final Census census;
    private final Revenue revenue;
    private final Concerns concerns;
    private final SettingsStore settings;
    private final CutOffConcerns cutOffs;
    private final MessageConcerns messages;

    DashboardController(
            Census census,
            Revenue revenue,
            Concerns concerns,
            SettingsStore settings,
            CutOffConcerns cutOffs,
            MessageConcerns messages) {
        this.census = census;
        this.revenue = revenue;
        this.concerns = concerns;
        this.settings = settings;
        this.cutOffs = cutOffs;
        this.messages = messages;
    }

    @Get
    @Allowed(Permission.VIEW)
    Dashboard getDashboard() {
        Moment moment = settings.now();
        Totals totals = census.totals();
        return new Dashboard(
                totals.online(),
                totals.active(),
                totals.isolated(),
                totals.rejected(),
                totals.expiring(),
                totals.activeVouchers(),
                totals.isolatedVouchers(),
                revenueUpTo(moment.today()),
                TrafficView.of(Totals.lastDays(totals.traffic(), Census.DAYS, moment)),
                Stream.of(cutOffs.among(totals), concerns.now(), messages.among(totals))
                        .flatMap(List::stream)
                        .toList());
    }

    private RevenueSummary revenueUpTo(LocalDate today) {
        // One day more than the chart has, to reach the first of a long month.
        List<RevenueRow> rows = revenue.between(today.minusDays(Census.DAYS), today);
        return new RevenueSummary(
                sum(rows, today::equals),
                sum(rows, day -> !day.isBefore(today.withDayOfMonth(1))),
                today.minusDays(Census.DAYS - 1L)
                        .datesUntil(today.plusDays(1))
                        .map(day -> new DayRevenue(day, sum(rows, day::equals)))
                        .toList());
    }

    private static Money sum(List<RevenueRow> rows, Predicate<LocalDate> days) {
        return rows.stream()
                .filter(row -> days.test(row.day()))
                .map(RevenueRow::amount)
                .reduce(Money.ZERO, Money::plus);
    }
}
