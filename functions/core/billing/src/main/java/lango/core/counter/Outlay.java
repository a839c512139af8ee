package lango.core.counter;

import java.util.List;
import lango.core.ledger.LedgerEntry;
import lango.core.money.Money;
import lango.core.prepaid.Periods;
import org.jspecify.annotations.Nullable;

/**
 * Where a payment's money went. {@code debts}, {@code bought} and {@code toBalance} add up to what was kept of it.
 *
 * @param debts the charges and invoices that it settled, or empty where they cannot be told apart from {@code debtPaid}
 * @param bought the renewals, one for each period
 * @param toBalance negative where the balance paid a part
 */
public record Outlay(
        Money debtPaid,
        List<LedgerEntry> debts,
        List<LedgerEntry> bought,
        Periods.@Nullable Span span,
        Money toBalance) {}
