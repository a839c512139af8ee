package lango.core.pricing;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lango.core.connections.Connection;
import lango.core.connections.Tariff;
import lango.core.money.Money;
import lango.core.plans.Plan;
import lango.core.settings.Settings;
import lango.core.settings.Tax;
import org.jspecify.annotations.Nullable;

/**
 * A sum, and the parts that add up to it exactly.
 *
 * @param tax a part of its own if it is added, and otherwise within the others
 */
public record Price(List<Part> parts, @Nullable Levy tax) {

    public enum Kind {
        @JsonProperty("plan")
        PLAN,
        @JsonProperty("extra")
        EXTRA,
        @JsonProperty("discount")
        DISCOUNT,
        @JsonProperty("charge")
        CHARGE,
        @JsonProperty("tax")
        TAX
    }

    public record Part(Kind kind, String name, Money amount) {}

    public record Levy(Tax rate, Money amount) {}

    public static Price plain(Plan plan) {
        return new Price(List.of(new Part(Kind.PLAN, plan.name(), plan.price())), null);
    }

    /** Of one period. A voucher costs what is printed on it, so no tax is added to that. */
    public static Price of(Plan plan, Connection connection, Settings settings) {
        if (plan.unpriced()) {
            return plain(plan);
        }
        Tax tax = settings.billing().tax();
        List<Part> parts = new ArrayList<>(plain(plan).parts());
        parts.addAll(tariffParts(connection.tariffOrNone(), plan.price(), whole -> whole, settings.currency()));
        return taxed(parts, tax != null && connection.voucher() != null ? tax.asIncluded() : tax, settings.currency());
    }

    /**
     * A discount is never more than the plan's price.
     *
     * @param share of a whole period's sum, for the days that are billed
     */
    public static List<Part> tariffParts(
            Tariff tariff, Money planPrice, UnaryOperator<Money> share, Currency currency) {
        Money discount = tariff.discountPercent() == null
                ? share.apply(requireNonNullElse(tariff.discount(), Money.ZERO))
                : planPrice.percent(tariff.discountPercent(), currency);
        return Stream.concat(
                        Stream.of(new Part(
                                Kind.DISCOUNT,
                                "Discount",
                                discount.atMost(planPrice).negated())),
                        tariff.extras().stream()
                                .map(extra -> new Part(Kind.EXTRA, extra.name(), share.apply(extra.amount()))))
                .filter(part -> part.amount().signum() != 0)
                .toList();
    }

    /** Tax is worked out once, on the sum, so that rounding cannot part the lines from the total. */
    public static Price taxed(List<Part> parts, @Nullable Tax tax, Currency currency) {
        Price untaxed = new Price(parts, null);
        Money amount = tax == null ? Money.ZERO : tax.on(untaxed.total(), currency);
        if (tax == null || amount.signum() == 0) {
            return untaxed;
        }
        Stream<Part> added = tax.included() ? Stream.empty() : Stream.of(new Part(Kind.TAX, tax.name(), amount));
        return new Price(Stream.concat(parts.stream(), added).toList(), new Levy(tax, amount));
    }

    public Money total() {
        return parts.stream().map(Part::amount).reduce(Money.ZERO, Money::plus);
    }

    public Price times(int periods) {
        return new Price(
                parts.stream()
                        .map(part -> new Part(
                                part.kind(),
                                periods == 1 ? part.name() : periods + " × " + part.name(),
                                part.amount().times(periods)))
                        .toList(),
                tax == null ? null : new Levy(tax.rate(), tax.amount().times(periods)));
    }

    /** Null where one name and one sum say it all, which keeps stored entries small. */
    public @Nullable Price ifItemised() {
        return parts.size() == 1 && tax == null ? null : this;
    }
}
