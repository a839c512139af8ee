package lango.core.ledger;

import static java.util.Objects.requireNonNullElse;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.stream.Stream;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.store.Fact;
import lango.core.store.Index;
import lango.core.store.Key;
import lango.core.store.Listing;
import lango.core.store.Query;
import lango.core.store.StoredAs;
import org.jspecify.annotations.Nullable;

/**
 * A balance, with what must change together with it. Only a {@link Posting} changes it.
 *
 * @param balance negative when money is owed
 * @param entries how many ledger entries explain the balance
 * @param openInvoices oldest first
 * @param awaitingFunds connections whose automatic renewal the balance did not cover
 * @param broughtForward the highest balance that an import has shown for it in another system
 * @param handedOver the invoices that were still open when this connection's account went to a customer
 * @param sums of the entries of each kind, kept only for a book
 */
@RecordBuilder
@StoredAs("account")
public record Account(
        AccountId id,
        Money balance,
        long entries,
        List<OpenInvoice> openInvoices,
        List<Login> awaitingFunds,
        @Nullable Money broughtForward,
        List<HandedOver> handedOver,
        List<Sum> sums)
        implements Fact, AccountBuilder.With {

    public record Sum(Memo.Kind kind, Money amount) {}

    public record OpenInvoice(String id, Login login, Money total) {}

    /** @param transfer the id of the {@link AccountHandOver.Receive} that took it there */
    public record HandedOver(OpenInvoice invoice, AccountId to, String transfer) {}

    public Account(
            AccountId id,
            Money balance,
            long entries,
            List<OpenInvoice> openInvoices,
            List<Login> awaitingFunds,
            @Nullable Money broughtForward,
            List<HandedOver> handedOver) {
        this(id, balance, entries, openInvoices, awaitingFunds, broughtForward, handedOver, List.of());
    }

    private static final String DEBTORS = "debtors";

    public static Query inDebt() {
        return Query.sharded(Index.LIST, DEBTORS);
    }

    public static Account empty(AccountId id) {
        return new Account(id, Money.ZERO, 0, List.of(), List.of(), null, List.of());
    }

    public static Key<Account> key(AccountId id) {
        return Key.of(Account.class, "account#" + id);
    }

    @Override
    public Key<Account> key() {
        return key(id);
    }

    public Money sumOf(Memo.Kind kind) {
        return sums.stream()
                .filter(sum -> sum.kind() == kind)
                .map(Sum::amount)
                .findAny()
                .orElse(Money.ZERO);
    }

    Account summing(Memo.Kind kind, Money amount) {
        Stream<Sum> others = sums.stream().filter(sum -> sum.kind() != kind);
        return id.book() == null
                ? this
                : withSums(Stream.concat(
                                others, Stream.of(new Sum(kind, sumOf(kind).plus(amount))))
                        .toList());
    }

    @Override
    public @Nullable Listing listing() {
        // What an agent owes is no subscriber's debt.
        return (balance.signum() < 0 && id.book() == null) ? Listing.sharded(DEBTORS, id.toString()) : null;
    }

    public Money debt() {
        return balance.signum() < 0 ? balance.negated() : Money.ZERO;
    }

    /** What costs nothing is covered even by a debt. */
    public boolean covers(Money price) {
        return price.signum() == 0 || balance.compareTo(price) >= 0;
    }

    /** Money pays the oldest debt first, so this is what is owed beyond the invoices after it. Nothing if it is not open. */
    public Money owedOn(String invoice) {
        List<Money> fromIt = openInvoices.stream()
                .dropWhile(open -> !open.id().equals(invoice))
                .map(OpenInvoice::total)
                .toList();
        Money later = fromIt.stream().skip(1).reduce(Money.ZERO, Money::plus);
        return fromIt.isEmpty()
                ? Money.ZERO
                : debt().minus(later).atLeast(Money.ZERO).atMost(fromIt.get(0));
    }

    /** Only a rise since the last import, so that no import takes money away. A debt can only open a new account. */
    public Money stillToBringForward(Money elsewhere) {
        Money rise = elsewhere.minus(requireNonNullElse(broughtForward, Money.ZERO));
        return (rise.signum() > 0 || entries == 0) ? rise : Money.ZERO;
    }
}
