package lango.core.money;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;
import java.util.regex.Pattern;
import lango.core.problems.InvalidInput;

/** An exact amount in major units of the operator's one currency. 150 and 150.00 are equal. */
public record Money(BigDecimal amount) implements Comparable<Money> {
    public static final Money ZERO = new Money(BigDecimal.ZERO);

    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,15}(\\.\\d{1,4})?");
    private static final BigDecimal LARGEST_PAYMENT = BigDecimal.TEN.pow(11);

    public Money {
        amount = amount.stripTrailingZeros();
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Money parse(String text) {
        if (!DECIMAL.matcher(text).matches()) {
            throw new InvalidInput("must be a decimal amount such as \"1450.00\", of at most 15 digits and 4 decimals");
        }
        return new Money(new BigDecimal(text));
    }

    public Money plus(Money other) {
        return new Money(amount.add(other.amount));
    }

    public Money minus(Money other) {
        return new Money(amount.subtract(other.amount));
    }

    public Money times(long count) {
        return new Money(amount.multiply(BigDecimal.valueOf(count)));
    }

    public Money atMost(Money limit) {
        return compareTo(limit) > 0 ? limit : this;
    }

    public Money atLeast(Money limit) {
        return compareTo(limit) < 0 ? limit : this;
    }

    /** Rounded as a {@link #share} is. The percentage has at most two decimals. */
    public Money percent(BigDecimal percent, Currency currency) {
        return share(percent.movePointRight(2).longValueExact(), 10_000, currency);
    }

    public Money negated() {
        return new Money(amount.negate());
    }

    /** {@code part / whole} of this, rounded half up to what can be paid. Nobody pays part of a rupiah. */
    public Money share(long part, long whole, Currency currency) {
        if (part == whole) {
            return this;
        }
        int decimals = currency.getCurrencyCode().equals("IDR") ? 0 : currency.getDefaultFractionDigits();
        return new Money(amount.multiply(BigDecimal.valueOf(part))
                .divide(BigDecimal.valueOf(whole), decimals, RoundingMode.HALF_UP));
    }

    /** The limit leaves room for many such sums in one balance. */
    public Money requirePayable(String field, Currency currency) {
        if (signum() <= 0 || amount.compareTo(LARGEST_PAYMENT) > 0) {
            throw new InvalidInput(field, "must be more than 0 and at most " + LARGEST_PAYMENT);
        }
        if (!fits(currency)) {
            throw new InvalidInput(field, "has more decimals than " + currency + " allows");
        }
        return this;
    }

    public int signum() {
        return amount.signum();
    }

    /** False for an amount that cannot be paid, such as half a cent. */
    public boolean fits(Currency currency) {
        return amount.scale() <= currency.getDefaultFractionDigits();
    }

    /** For people: "KES 1,450", "IDR 150.000", "USD 12.50". */
    public String written(String currency, Locale locale) {
        NumberFormat number = NumberFormat.getNumberInstance(locale);
        int decimals = amount.scale() <= 0 ? 0 : Math.max(2, amount.scale());
        number.setMinimumFractionDigits(decimals);
        number.setMaximumFractionDigits(decimals);
        return currency + " " + number.format(amount);
    }

    @Override
    public int compareTo(Money other) {
        return amount.compareTo(other.amount);
    }

    /** Whole amounts have no decimals, and others at least two: 150000, 12.50. */
    @JsonValue
    @Override
    public String toString() {
        return (amount.scale() == 1 ? amount.setScale(2) : amount).toPlainString();
    }
}
