package lango.core.counter;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lango.core.ledger.Ledger;
import lango.core.ledger.LedgerEntry;
import lango.core.ledger.Memo;
import lango.core.money.Money;
import lango.core.payments.Payment;
import lango.core.payments.PaymentPosting;
import lango.core.prepaid.Periods;

/** Reads from the ledger what a payment paid for, so that payments of any age have the same receipt. */
@Singleton
public final class Outlays {

    private static final int MOST_DEBTS_NAMED = 6;

    private final Ledger ledger;
    private final Periods periods;

    public Outlays(Ledger ledger, Periods periods) {
        this.ledger = ledger;
        this.periods = periods;
    }

    public Outlay of(Payment payment) {
        PaymentPosting.Credit credit = PaymentPosting.creditOf(payment, ledger).orElse(null);
        if (credit == null) {
            return new Outlay(Money.ZERO, List.of(), List.of(), null, payment.amount());
        }
        List<LedgerEntry> bought = credit.renewals();
        Money left = bought.stream().map(LedgerEntry::amount).reduce(payment.amount(), Money::plus);
        Money owed = credit.payment().amount().minus(credit.payment().balance());
        Money debtPaid = owed.atMost(left).atLeast(Money.ZERO);
        return new Outlay(
                debtPaid,
                debtPaid.equals(owed) ? debtsBefore(credit.payment(), owed) : List.of(),
                bought,
                periods.spanOf(bought).orElse(null),
                left.minus(debtPaid));
    }

    /** The charges just before the payment, if they are all of the debt. */
    private List<LedgerEntry> debtsBefore(LedgerEntry payment, Money owed) {
        List<LedgerEntry> debts = new ArrayList<>();
        Money unexplained = owed;
        for (long number = payment.number() - 1;
                unexplained.signum() > 0 && debts.size() < MOST_DEBTS_NAMED;
                number--) {
            LedgerEntry entry = ledger.findEntry(payment.account(), number).orElse(null);
            if (entry == null
                    || !Set.of(Memo.Kind.CHARGE, Memo.Kind.INVOICE)
                            .contains(entry.memo().kind())) {
                break;
            }
            debts.add(0, entry);
            unexplained = unexplained.plus(entry.amount());
        }
        return unexplained.signum() == 0 ? debts : List.of();
    }
}
