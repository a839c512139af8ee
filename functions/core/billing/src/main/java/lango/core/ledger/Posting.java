package lango.core.ledger;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lango.core.money.Money;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import lango.core.store.Draft;
import lango.core.store.Task;

/** One try at changing an account. The balance moves only by {@link #add}, in the same write as its entry. */
public final class Posting {
    private final Draft<Account> draft;
    private final Instant now;
    private final Account before;
    private final List<LedgerEntry> entries = new ArrayList<>();
    private Account account;

    Posting(AccountId id, Draft<Account> draft, Instant now) {
        this.draft = draft;
        this.now = now;
        this.before = draft.find().orElse(Account.empty(id));
        this.account = before;
    }

    public Account account() {
        return account;
    }

    public LedgerEntry add(Money amount, Memo memo) {
        account = account.withBalance(account.balance().plus(amount))
                .withEntries(account.entries() + 1)
                .summing(memo.kind(), amount);
        LedgerEntry entry = new LedgerEntry(account.id(), account.entries(), now, amount, account.balance(), memo);
        entries.add(entry);
        return entry;
    }

    /** Adds what an import has not yet added of a balance in another system. */
    public void bringForward(Money elsewhere) {
        Money amount = account.stillToBringForward(elsewhere);
        if (amount.signum() != 0) {
            add(amount, Memo.of(Memo.Kind.ADJUSTMENT, "Balance brought forward by an import"));
            account = account.withBroughtForward(elsewhere);
        }
    }

    public void open(Account.OpenInvoice invoice) {
        account = account.withOpenInvoices(Stream.concat(account.openInvoices().stream(), Stream.of(invoice))
                .toList());
    }

    /** Takes the open invoices out, unpaid, for another account to {@link #open}, and remembers where they went. */
    List<Account.OpenInvoice> handOverInvoices(AccountId to, String transfer) {
        List<Account.OpenInvoice> taken = account.openInvoices();
        Stream<Account.HandedOver> gone = taken.stream().map(invoice -> new Account.HandedOver(invoice, to, transfer));
        account = account.withOpenInvoices(List.of())
                .withHandedOver(
                        Stream.concat(account.handedOver().stream(), gone).toList());
        return taken;
    }

    /** For an invoice whose charge this posting has reversed. The money follows one that was handed over. */
    public void cancel(String invoice) {
        close(invoice);
        for (Account.HandedOver gone : account.handedOver()) {
            if (gone.invoice().id().equals(invoice)) {
                add(
                        gone.invoice().total().negated(),
                        Memo.transferTo(gone.to(), gone.invoice().login()));
                then(new VoidInvoiceReceiving.Receive(gone));
            }
        }
    }

    public void close(String invoice) {
        account.openInvoices().stream()
                .filter(open -> open.id().equals(invoice))
                .forEach(open -> then(new InvoiceClosed(open.id(), open.login(), now)));
        account = account.withOpenInvoices(account.openInvoices().stream()
                .filter(open -> !open.id().equals(invoice))
                .toList());
    }

    /** Has the connection's renewal tried again when the balance next rises. */
    public void awaitFunds(Login login) {
        account = account.withAwaitingFunds(Stream.concat(account.awaitingFunds().stream(), Stream.of(login))
                .distinct()
                .toList());
    }

    public void then(Task task) {
        draft.then(task);
    }

    /** Adds what follows from the new balance. Tasks run in this order, so service comes back before the filing. */
    void finish() {
        closeCoveredInvoices();
        if (account.balance().compareTo(before.balance()) > 0) {
            account.awaitingFunds()
                    .forEach(login -> then(
                            new RenewIfDue(login, !Objects.equals(account.broughtForward(), before.broughtForward()))));
            account = account.withAwaitingFunds(List.of());
        }
        entries.forEach(this::then);
        ConnectionId connection = account.id().connectionId();
        if (connection != null && !entries.isEmpty() && account.balance().signum() != 0) {
            then(HandOverAccount.of(connection));
        }
        if (!account.equals(before)) {
            draft.set(account);
        }
    }

    /** Money pays the oldest debt first: an invoice is covered once no more is owed than the invoices after it. */
    private void closeCoveredInvoices() {
        Money later =
                account.openInvoices().stream().map(Account.OpenInvoice::total).reduce(Money.ZERO, Money::plus);
        for (Account.OpenInvoice invoice : account.openInvoices()) {
            later = later.minus(invoice.total());
            if (account.debt().compareTo(later) > 0) {
                return;
            }
            close(invoice.id());
        }
    }
}
