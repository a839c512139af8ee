package lango.core.arrears;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import lango.core.customers.Area;
import lango.core.customers.Customer;
import lango.core.lines.Line;
import lango.core.money.Money;
import lango.core.plans.Plan;
import org.jspecify.annotations.Nullable;

/**
 * One sum to collect.
 *
 * @param line null for the debt of a customer without a connection
 * @param dueAt the end of the paid time, or of an invoice's due date; for a debt alone, when the balance last changed
 */
public record Owing(
        Kind kind,
        @Nullable Line line,
        @Nullable Customer customer,
        @Nullable Plan plan,
        Money amount,
        Instant dueAt) {
    public enum Kind {
        @JsonProperty("prepaid")
        PREPAID,
        @JsonProperty("postpaid")
        POSTPAID,
        /** Owed although nothing is about to run out. */
        @JsonProperty("debt")
        DEBT
    }

    public boolean isOverdueAt(Instant now) {
        return !dueAt.isAfter(now);
    }

    public Optional<Area> area() {
        return Optional.ofNullable(customer).map(Customer::area).map(Area::new);
    }

    public static Money totalOf(List<Owing> all) {
        return all.stream().map(Owing::amount).reduce(Money.ZERO, Money::plus);
    }
}
