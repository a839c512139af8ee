package lango.core.connections;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.stream.IntStream;
import lango.core.money.Money;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import org.jspecify.annotations.Nullable;

/**
 * What one connection pays for each period, besides its plan's price.
 *
 * @param discount off the plan's price
 * @param discountPercent of the plan's price, in place of a sum
 */
public record Tariff(
        List<Extra> extras,
        @Nullable Money discount,
        @Nullable BigDecimal discountPercent) {

    public static final Tariff NONE = new Tariff(List.of(), null, null);

    /** They are in the item that every interim update writes. */
    private static final int MAX_EXTRAS = 5;

    public record Extra(String name, Money amount) {

        public Extra {
            Require.text("name", name, 60);
            Require.present("amount", amount);
        }
    }

    public Tariff {
        extras = Require.entries("extras", extras, MAX_EXTRAS);
        discountPercent = discountPercent == null ? null : Require.percent("discountPercent", discountPercent);
        if (discount != null && discountPercent != null) {
            throw new InvalidInput("discount", "must be a sum or a percentage, and not both");
        }
    }

    public Tariff requirePayable(Currency currency) {
        IntStream.range(0, extras.size())
                .forEach(place -> extras.get(place).amount().requirePayable("extras." + place + ".amount", currency));
        if (discount != null) {
            discount.requirePayable("discount", currency);
        }
        return this;
    }
}
