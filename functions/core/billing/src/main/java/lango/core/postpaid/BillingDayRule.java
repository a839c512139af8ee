package lango.core.postpaid;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import lango.core.connections.Connection;
import lango.core.connections.PaidTime;
import lango.core.connections.Postpaid;
import lango.core.ledger.AccountId;
import lango.core.lines.Line;
import lango.core.lines.LineEdit;
import lango.core.lines.LineRule;
import lango.core.net.Login;
import lango.core.plans.PlanPeriod;
import lango.core.plans.Terms;
import lango.core.problems.Conflict;
import lango.core.secrets.RandomText;
import lango.core.settings.Moment;

/** Invoices a postpaid connection on each billing day, and for its last days when its agreement ends. */
@Singleton
public final class BillingDayRule implements LineRule {

    static final PlanPeriod MONTH = PlanPeriod.parse("P1M");

    @Override
    public void afterChange(LineEdit edit) {
        Connection before = edit.before().connection();
        Connection after = edit.line().connection();
        if (after != null && after.postpaid() != null) {
            Connection billed = billPastMonths(edit, after);
            Postpaid agreement = followStanding(edit, followPlan(edit, billed), billed);
            if (!agreement.equals(before == null ? null : before.postpaid())
                    && agreement.present().price() == null) {
                edit.then(new PriceStint(edit.line().login()));
            }
            edit.setConnection(billed.withPostpaid(agreement));
        } else if (before != null && before.postpaid() != null && !edit.isRenamingAway()) {
            Postpaid agreement = requireNonNull(billPastMonths(edit, before).postpaid());
            if (agreement.hasAnythingToBill(edit.moment().today())) {
                issue(edit, before, agreement, edit.moment().today());
            }
        }
    }

    @Override
    public Optional<Instant> nextReview(Line line, Moment moment) {
        return Optional.ofNullable(line.connection())
                .map(Connection::postpaid)
                .map(agreement ->
                        agreement.nextBillingDate().atStartOfDay(moment.zone()).toInstant());
    }

    static void requireMonthly(Terms terms) {
        if (!terms.period().equals(MONTH)) {
            throw new Conflict("plan", "A postpaid connection needs a plan whose period is P1M");
        }
    }

    /** The paid time ends at a due date that counted these invoices before they were issued, so only a skipped one moves it. */
    private static Connection billPastMonths(LineEdit edit, Connection connection) {
        Postpaid agreement = requireNonNull(connection.postpaid());
        PaidTime paid = connection.paid();
        while (!agreement.nextBillingDate().isAfter(edit.moment().today())) {
            LocalDate date = agreement.nextBillingDate();
            if (agreement.hasAnythingToBill(date)) {
                IssueInvoice invoice = issue(edit, connection, agreement, date);
                agreement = agreement.billedTo(date).owing(new Postpaid.Unpaid(invoice.id(), invoice.dueDate()));
            } else {
                agreement = agreement.billedTo(date);
                paid = agreement.paidTime(paid, edit.moment());
            }
        }
        return connection.withPostpaid(agreement).withPaid(paid);
    }

    private static Postpaid followPlan(LineEdit edit, Connection connection) {
        Postpaid agreement = requireNonNull(connection.postpaid());
        Terms terms = connection.paid().latestTerms();
        if (terms.plan().equals(agreement.present().plan())) {
            return agreement;
        }
        requireMonthly(terms);
        return agreement.onPlan(terms.plan(), edit.moment().today());
    }

    private static Postpaid followStanding(LineEdit edit, Postpaid agreement, Connection connection) {
        boolean paused =
                connection.isShutOut() && !edit.moment().settings().billing().billSuspended();
        return paused == agreement.present().paused()
                ? agreement
                : agreement.paused(paused, edit.moment().today());
    }

    private static IssueInvoice issue(LineEdit edit, Connection connection, Postpaid agreement, LocalDate date) {
        Login login = edit.line().login();
        IssueInvoice invoice = new IssueInvoice(
                RandomText.id(),
                AccountId.of(login, connection),
                login,
                agreement.withUnpaid(List.of()),
                date,
                connection.tariff());
        edit.then(invoice);
        return invoice;
    }
}
