package lango.core.postpaid;

import static java.util.Objects.requireNonNullElse;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import lango.core.ledger.AccountId;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.pricing.Price;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.Listing;
import lango.core.store.StoredAs;
import org.jspecify.annotations.Nullable;

/**
 * @param id its number
 * @param origin what its connection knows it by, from before it had a number
 * @param customerName as it was on the day of issue
 * @param tax among the items if it is added, and otherwise within them
 */
@RecordBuilder
@StoredAs("invoice")
public record Invoice(
        String id,
        String origin,
        AccountId account,
        @Nullable String customerName,
        Login login,
        LocalDate date,
        LocalDate dueDate,
        List<Item> items,
        Currency currency,
        @Nullable Instant paidAt,
        @Nullable String voidedBecause,
        Price.@Nullable Levy tax)
        implements Fact, InvoiceBuilder.With {

    static final String LIST = "invoices";
    static final String OPEN_LIST = "open-invoices";

    /**
     * @param plan the name of the plan, or of whatever else its {@code kind} is
     * @param to the last day that it covers
     */
    public record Item(String plan, LocalDate from, LocalDate to, Money monthlyPrice, Money amount, Price.Kind kind) {

        public Item {
            kind = requireNonNullElse(kind, Price.Kind.PLAN);
        }

        public Item(String plan, LocalDate from, LocalDate to, Money monthlyPrice, Money amount) {
            this(plan, from, to, monthlyPrice, amount, Price.Kind.PLAN);
        }
    }

    public Invoice(
            String id,
            String origin,
            AccountId account,
            @Nullable String customerName,
            Login login,
            LocalDate date,
            LocalDate dueDate,
            List<Item> items,
            Currency currency,
            @Nullable Instant paidAt,
            @Nullable String voidedBecause) {
        this(id, origin, account, customerName, login, date, dueDate, items, currency, paidAt, voidedBecause, null);
    }

    public static Key<Invoice> key(String id) {
        return Key.of(Invoice.class, "invoice#" + id);
    }

    static String listOf(AccountId account) {
        return "invoices#" + account;
    }

    public Money total() {
        return items.stream().map(Item::amount).reduce(Money.ZERO, Money::plus);
    }

    public boolean isUnpaid() {
        return paidAt == null && voidedBecause == null;
    }

    public InvoiceStatus statusOn(LocalDate today) {
        if (voidedBecause != null) {
            return InvoiceStatus.VOID;
        }
        if (paidAt != null) {
            return InvoiceStatus.PAID;
        }
        return today.isAfter(dueDate) ? InvoiceStatus.OVERDUE : InvoiceStatus.OPEN;
    }

    @Override
    public Key<Invoice> key() {
        return key(id);
    }

    @Override
    public Listing listing() {
        return Listing.sharded(isUnpaid() ? OPEN_LIST : LIST, date + id);
    }

    @Override
    public Listing lookup() {
        return new Listing(listOf(account), date + id);
    }
}
