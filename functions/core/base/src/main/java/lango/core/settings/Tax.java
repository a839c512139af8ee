package lango.core.settings;

import java.math.BigDecimal;
import java.util.Currency;
import lango.core.money.Money;
import lango.core.problems.Require;
import org.jspecify.annotations.Nullable;

/**
 * @param name such as PPN or VAT
 * @param included whether prices contain it already; if not, it is added to them
 * @param number the operator's tax number, for receipts and invoices
 */
public record Tax(
        String name,
        BigDecimal percent,
        boolean included,
        @Nullable String number) {

    public Tax {
        Require.text("name", name, 40);
        percent = Require.percent("percent", percent);
        Require.optionalText("number", number, 40);
    }

    /** The tax that a price contains, or that is added to it. */
    public Money on(Money price, Currency currency) {
        long hundredths = percent.movePointRight(2).longValueExact();
        return included ? price.share(hundredths, 10_000 + hundredths, currency) : price.percent(percent, currency);
    }

    public Tax asIncluded() {
        return new Tax(name, percent, true, number);
    }
}
