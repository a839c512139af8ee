package lango.core.agents;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Currency;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import lango.core.money.Money;
import lango.core.plans.Plan;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;

/**
 * What an agent keeps of each voucher.
 *
 * @param percent of the price, for a plan that has no sum of its own
 * @param perPlan sums by the plan's id
 */
public record Commission(BigDecimal percent, Map<String, Money> perPlan) {
    static final int MAX_PLANS = 100;

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    public Commission {
        percent = requireNonNullElse(percent, BigDecimal.ZERO);
        if (percent.signum() < 0
                || percent.compareTo(HUNDRED) > 0
                || percent.stripTrailingZeros().scale() > 2) {
            throw new InvalidInput("commission.percent", "must be between 0 and 100, with at most 2 decimals");
        }
        // A merge patch takes a sum away with a null.
        Map<String, Money> sums = new TreeMap<>(requireNonNullElse(perPlan, Map.of()));
        sums.values().removeIf(Objects::isNull);
        if (sums.size() > MAX_PLANS) {
            throw new InvalidInput("commission.perPlan", "must have at most " + MAX_PLANS + " entries");
        }
        sums.forEach((plan, sum) -> {
            Require.id("commission.perPlan", plan);
            if (sum.signum() < 0) {
                throw new InvalidInput("commission.perPlan." + plan, "must not be negative");
            }
        });
        perPlan = Collections.unmodifiableMap(sums);
    }

    /** Never more than the price, which may have been lowered since the sum was agreed. */
    public Money on(Plan plan, Currency currency) {
        return perPlan.getOrDefault(plan.id(), plan.price().percent(percent, currency))
                .atMost(plan.price());
    }
}
