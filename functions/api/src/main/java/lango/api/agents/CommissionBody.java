package lango.api.agents;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Map;
import lango.core.agents.Commission;
import lango.core.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * @param percent of the price, for a plan that has no sum of its own
 * @param perPlan a sum for each voucher, by the plan's id
 */
record CommissionBody(
        @Nullable BigDecimal percent, @Nullable Map<String, Money> perPlan) {

    static CommissionBody of(Commission commission) {
        return new CommissionBody(commission.percent(), commission.perPlan());
    }

    Commission commission() {
        return new Commission(requireNonNullElse(percent, BigDecimal.ZERO), requireNonNullElse(perPlan, Map.of()));
    }
}
