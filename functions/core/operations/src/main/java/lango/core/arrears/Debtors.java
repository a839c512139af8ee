package lango.core.arrears;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lango.core.connections.Postpaid;
import lango.core.ledger.Account;
import lango.core.ledger.AccountId;
import lango.core.ledger.Ledger;
import lango.core.ledger.LedgerEntry;
import lango.core.lines.Line;
import lango.core.lines.Whereabouts;
import lango.core.money.Money;
import lango.core.settings.Moment;
import lango.core.store.Lists;
import lango.core.subscribers.Ownerships;

/** The accounts that are below zero. */
@Singleton
public final class Debtors {
    private final Lists lists;
    private final Ledger ledger;
    private final Ownerships ownerships;
    private final Whereabouts whereabouts;

    public Debtors(Lists lists, Ledger ledger, Ownerships ownerships, Whereabouts whereabouts) {
        this.lists = lists;
        this.ledger = ledger;
        this.ownerships = ownerships;
        this.whereabouts = whereabouts;
    }

    Stream<AccountId> all() {
        return lists.all(Account.class, Account.inDebt()).stream().map(Account::id);
    }

    /** For a payer none of whose connections is due. Invoices wait for the pay day of their connection, if it has one. */
    Optional<Owing> debtAloneOf(Payer payer) {
        Account account = payer.account();
        if (account.debt().signum() == 0) {
            return Optional.empty();
        }
        List<Line> lines = linesOf(account.id());
        Money notYetDue = account.openInvoices().stream()
                .filter(invoice -> lines.stream().anyMatch(line -> awaits(line, invoice, payer.moment())))
                .map(invoice -> account.owedOn(invoice.id()))
                .reduce(Money.ZERO, Money::plus);
        Money owed = account.debt().minus(notYetDue);
        if (owed.signum() == 0 || (lines.isEmpty() && payer.customer() == null)) {
            return Optional.empty();
        }
        Instant since = ledger.findEntry(account.id(), account.entries())
                .map(LedgerEntry::at)
                .orElse(payer.moment().now());
        Line line = lines.stream()
                .filter(each -> each.requireConnection().voucher() == null)
                .findFirst()
                .orElse(null);
        return Optional.of(new Owing(Owing.Kind.DEBT, line, payer.customer(), null, owed, since));
    }

    private static boolean awaits(Line line, Account.OpenInvoice invoice, Moment moment) {
        Postpaid agreement = line.requireConnection().postpaid();
        return agreement != null
                && agreement.serviceUntil(moment.zone()).isAfter(moment.now())
                && (line.login().equals(invoice.login())
                        || agreement.unpaid().stream()
                                .anyMatch(unpaid -> unpaid.invoice().equals(invoice.id())));
    }

    private List<Line> linesOf(AccountId id) {
        return id.customer() == null
                ? whereabouts.find(requireNonNull(id.connectionId())).stream().toList()
                : ownerships.linesOf(id.customer(), null, Lists.MAX_PAGE).items();
    }
}
