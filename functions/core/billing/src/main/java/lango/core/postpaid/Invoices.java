package lango.core.postpaid;

import jakarta.inject.Singleton;
import java.util.Optional;
import lango.core.ledger.Account;
import lango.core.ledger.AccountId;
import lango.core.ledger.InvoiceClosed;
import lango.core.ledger.Ledger;
import lango.core.money.Money;
import lango.core.problems.NotFound;
import lango.core.problems.Require;
import lango.core.store.Facts;
import lango.core.store.Index;
import lango.core.store.Lists;
import lango.core.store.Page;
import lango.core.store.Query;
import lango.core.store.StoredAs;
import lango.core.store.Task;
import lango.core.store.TaskHandler;
import org.jspecify.annotations.Nullable;

@Singleton
public final class Invoices implements TaskHandler<InvoiceClosed> {
    /** The invoice is void, and its charge is to be reversed. */
    @StoredAs("cancel-invoice")
    public record Cancel(Invoice invoice, String note) implements Task {}

    private final Facts facts;
    private final Lists lists;
    private final Agreements agreements;
    private final Ledger ledger;

    public Invoices(Facts facts, Lists lists, Agreements agreements, Ledger ledger) {
        this.facts = facts;
        this.lists = lists;
        this.agreements = agreements;
        this.ledger = ledger;
    }

    public Invoice get(String id) {
        return (Require.isId(id) ? facts.find(Invoice.key(id)) : Optional.<Invoice>empty())
                .orElseThrow(() -> new NotFound("invoice", id));
    }

    /** Newest first, as are the other lists. */
    public Page<Invoice> of(AccountId account, @Nullable String cursor, int limit) {
        return lists.page(
                Invoice.class, Query.of(Index.LOOKUP, Invoice.listOf(account)).newestFirst(), cursor, limit);
    }

    public Page<Invoice> page(boolean onlyUnpaid, @Nullable String cursor, int limit) {
        Query unpaid = Query.sharded(Index.LIST, Invoice.OPEN_LIST).newestFirst();
        return lists.page(Invoice.class, onlyUnpaid ? unpaid : unpaid.andShardsOf(Invoice.LIST), cursor, limit);
    }

    /** What is still to be paid of it. */
    public Money owedOn(Invoice invoice) {
        if (!invoice.isUnpaid()) {
            return Money.ZERO;
        }
        Account account = ledger.account(invoice.account());
        return account.handedOver().stream()
                .filter(gone -> gone.invoice().id().equals(invoice.id()))
                .findAny()
                .map(gone -> ledger.account(gone.to()))
                .orElse(account)
                .owedOn(invoice.id());
    }

    /** Whatever was paid towards it stays in the balance. */
    public Invoice makeVoid(String id, String note) {
        facts.edit(get(id).key(), draft -> {
            Invoice invoice = draft.find().orElseThrow();
            if (invoice.voidedBecause() == null) {
                draft.then(new Cancel(draft.set(invoice.withVoidedBecause(note)), note));
            }
        });
        return get(id);
    }

    @Override
    public void run(InvoiceClosed closed) {
        agreements.release(closed.login(), get(closed.invoice()).origin());
        facts.edit(
                Invoice.key(closed.invoice()),
                draft -> draft.find()
                        .filter(Invoice::isUnpaid)
                        .ifPresent(invoice -> draft.set(invoice.withPaidAt(closed.at()))));
    }
}
