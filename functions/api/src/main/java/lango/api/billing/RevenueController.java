package lango.api.billing;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import lango.api.http.Allowed;
import lango.api.http.Parameters;
import lango.core.money.Days;
import lango.core.money.Money;
import lango.core.revenue.Revenue;
import lango.core.revenue.RevenueRow;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;
import org.jspecify.annotations.Nullable;

@Tag(name = "Payments")
@Controller("/api/v1/revenue")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.VIEW)
final class RevenueController {
    /** @param key a day, a plan's id or a method; null for the top-ups among the plans */
    record RevenueTotal(@Nullable String key, Money amount, long payments) {}

    /** Money taken, less refunds and reversals. Days without any are left out. */
    record RevenueView(
            LocalDate from,
            LocalDate to,
            Money total,
            List<RevenueTotal> byDay,
            List<RevenueTotal> byPlan,
            List<RevenueTotal> byMethod) {}

    private final Revenue revenue;
    private final SettingsStore settings;

    RevenueController(Revenue revenue, SettingsStore settings) {
        this.revenue = revenue;
        this.settings = settings;
    }

    /** For the days from and to, both included: the last 30 if not given, and at most 366. */
    @Get
    RevenueView getRevenue(@QueryValue @Nullable String from, @QueryValue @Nullable String to) {
        Days days = Parameters.days(from, to, settings.now().today());
        List<RevenueRow> rows = revenue.between(days.from(), days.to());
        return new RevenueView(
                days.from(),
                days.to(),
                total("", rows).amount(),
                totals(rows, row -> row.day().toString()),
                totals(rows, row -> requireNonNullElse(row.plan(), "")),
                totals(rows, RevenueRow::method));
    }

    private static List<RevenueTotal> totals(List<RevenueRow> rows, Function<RevenueRow, String> key) {
        Map<String, List<RevenueRow>> groups =
                rows.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
        return groups.entrySet().stream()
                .map(group -> total(group.getKey(), group.getValue()))
                .toList();
    }

    private static RevenueTotal total(String key, List<RevenueRow> rows) {
        return new RevenueTotal(
                key.isEmpty() ? null : key,
                rows.stream().map(RevenueRow::amount).reduce(Money.ZERO, Money::plus),
                rows.stream().mapToLong(RevenueRow::payments).sum());
    }
}
