package lango.api.vouchers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.api.http.Parameters;
import lango.core.agents.Agent;
import lango.core.agents.Agents;
import lango.core.money.Days;
import lango.core.money.Money;
import lango.core.plans.Plan;
import lango.core.plans.Plans;
import lango.core.sales.SalesRow;
import lango.core.sales.SalesTotals;
import lango.core.store.Page;
import lango.core.vouchers.VoucherBatch;
import lango.core.vouchers.VoucherBatches;
import org.jspecify.annotations.Nullable;

/** Sums the stored rows up by one thing or another, and names what they are of. */
@Singleton
public final class SalesReports {

    public enum Grouping {
        @JsonProperty("day")
        DAY,
        @JsonProperty("plan")
        PLAN,
        @JsonProperty("batch")
        BATCH,
        @JsonProperty("agent")
        AGENT,
        @JsonProperty("router")
        ROUTER
    }

    /**
     * @param key a day or an id; null among agents for the operator's own sales, and among routers for top-ups
     * @param name of the plan or the agent, or a batch's label
     */
    public record SalesTotal(@Nullable String key, @Nullable String name, long count, Money amount, Money commission) {}

    private final Plans plans;
    private final VoucherBatches batches;
    private final Agents agents;
    private final SalesTotals totals;

    SalesReports(Plans plans, VoucherBatches batches, Agents agents, SalesTotals totals) {
        this.plans = plans;
        this.batches = batches;
        this.agents = agents;
        this.totals = totals;
    }

    /** @param agent null for everyone's */
    public List<SalesRow> rows(Days days, @Nullable String agent) {
        return totals.rows(days).stream()
                .filter(row -> agent == null
                        || agent.equals(requireNonNull(row.source()).agent()))
                .toList();
    }

    /** Days in their order, and anything else with the largest sum first. */
    public List<SalesTotal> by(Grouping grouping, List<SalesRow> rows) {
        Map<String, List<SalesRow>> groups = rows.stream()
                .collect(Collectors.groupingBy(row -> keyOf(grouping, row), TreeMap::new, Collectors.toList()));
        Map<String, String> names = namesOf(grouping, List.copyOf(groups.keySet()));
        Stream<SalesTotal> summed = groups.entrySet().stream()
                .map(group -> sum(
                        group.getKey().isEmpty() ? null : group.getKey(), names.get(group.getKey()), group.getValue()));
        return (grouping == Grouping.DAY
                        ? summed
                        : summed.sorted(Comparator.comparing(SalesTotal::amount).reversed()))
                .toList();
    }

    public Page<SalesTotal> table(String by, Days days, @Nullable String agent) {
        return new Page<>(by(Parameters.choice("by", by, Grouping.class).orElseThrow(), rows(days, agent)), null);
    }

    static SalesTotal sum(@Nullable String key, @Nullable String name, List<SalesRow> rows) {
        return new SalesTotal(
                key,
                name,
                rows.stream().mapToLong(SalesRow::count).sum(),
                rows.stream().map(SalesRow::amount).reduce(Money.ZERO, Money::plus),
                rows.stream().map(SalesRow::commission).reduce(Money.ZERO, Money::plus));
    }

    private static String keyOf(Grouping grouping, SalesRow row) {
        SalesRow.Source source = requireNonNull(row.source());
        return switch (grouping) {
            case DAY -> row.day().toString();
            case PLAN -> source.plan();
            case BATCH -> source.batch();
            case AGENT -> requireNonNullElse(source.agent(), "");
            case ROUTER -> requireNonNullElse(source.router(), "");
        };
    }

    private Map<String, String> namesOf(Grouping grouping, List<String> keys) {
        return switch (grouping) {
            case DAY, ROUTER -> Map.of();
            case PLAN -> plans.all().stream().collect(Collectors.toMap(Plan::id, Plan::name));
            case AGENT -> agents.all().stream().collect(Collectors.toMap(Agent::id, Agent::name));
            case BATCH ->
                batches.findAll(keys).values().stream()
                        .collect(Collectors.toMap(
                                VoucherBatch::id,
                                batch -> requireNonNullElse(
                                        batch.label(),
                                        batch.codes().size() + " × "
                                                + batch.plan().name())));
        };
    }
}
