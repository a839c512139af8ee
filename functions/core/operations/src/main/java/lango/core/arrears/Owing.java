package lango.core.arrears;

import lango.core.plans.Plan;

import lango.core.customers.Area;

import java.util.List;

import lango.core.customers.Customer;

import java.util.Optional;

import com.fasterxml.jackson.annotation.JsonProperty;

import org.jspecify.annotations.Nullable;

import lango.core.lines.Line;

import java.time.Instant;

import lango.core.money.Money;

/**
 * One sum to collect.
 *
 * @param line null for the debt of a customer without a connection
 * @param dueAt the end of the paid time, or of an invoice's due date; for a debt alone, when the balance last changed
 */
public record Owing(Kind kind, @Nullable Line line, @Nullable Customer customer, @Nullable Plan plan, Money amount, Instant dueAt) {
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
