package lango.core.sales;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import lango.core.money.Money;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;
import org.jspecify.annotations.Nullable;

/**
 * The vouchers of one plan and batch that were sold on one day at one router.
 *
 * @param source null in the row that has the whole day, which is kept apart so that the dashboard reads few rows
 */
@Unaudited
@StoredAs("voucher-sales-row")
public record SalesRow(LocalDate day, @Nullable Source source, long count, Money amount, Money commission)
        implements Fact {

    /** @param router null for top-ups */
    public record Source(
            String plan,
            String batch,
            @Nullable String agent,
            @Nullable String router) {}

    static String partitionOf(YearMonth month, boolean wholeDays) {
        return (wholeDays ? "voucher-days#" : "voucher-sales#") + month;
    }

    SalesRow plus(SalesRow other) {
        return new SalesRow(
                day, source, count + other.count, amount.plus(other.amount), commission.plus(other.commission));
    }

    @Override
    public Key<SalesRow> key() {
        return Key.of(
                SalesRow.class,
                partitionOf(YearMonth.from(day), source == null),
                source == null
                        ? day.toString()
                        : day + "#" + source.plan() + "#" + source.batch() + "#"
                                + requireNonNullElse(source.router(), ""));
    }
}
