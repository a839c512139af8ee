package lango.core.postpaid;

import java.time.LocalDate;
import lango.core.connections.Postpaid;
import lango.core.connections.Tariff;
import lango.core.ledger.AccountId;
import lango.core.net.Login;
import lango.core.store.StoredAs;
import lango.core.store.Task;
import org.jspecify.annotations.Nullable;

/**
 * A connection's use up to {@code date} is to be invoiced.
 *
 * @param id stands for the invoice until it has a number
 */
@StoredAs("issue-invoice")
public record IssueInvoice(
        String id,
        AccountId account,
        Login login,
        Postpaid agreement,
        LocalDate date,
        @Nullable Tariff tariff) implements Task {

    public IssueInvoice(String id, AccountId account, Login login, Postpaid agreement, LocalDate date) {
        this(id, account, login, agreement, date, null);
    }

    LocalDate dueDate() {
        return date.plusDays(agreement.dueDays());
    }
}
