package lango.core.postpaid;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import lango.core.connections.Connection;
import lango.core.connections.Postpaid;
import lango.core.lines.Line;
import lango.core.lines.LineEdit;
import lango.core.lines.Lines;
import lango.core.lines.Whereabouts;
import lango.core.net.Login;
import lango.core.plans.Plan;
import lango.core.plans.Plans;
import lango.core.plans.Terms;
import lango.core.problems.Conflict;
import lango.core.settings.Moment;
import lango.core.store.TaskHandler;

/** Makes a connection postpaid, and prepaid again. */
@Singleton
public final class Agreements implements TaskHandler<PriceStint> {
    private final Lines lines;
    private final Plans plans;
    private final Whereabouts whereabouts;

    public Agreements(Lines lines, Plans plans, Whereabouts whereabouts) {
        this.lines = lines;
        this.plans = plans;
        this.whereabouts = whereabouts;
    }

    /** Time that was prepaid is not invoiced again: billing starts on the day that it ends. */
    public Line set(Login login, int billingDay, int dueDays) {
        return lines.edit(login, edit -> {
            Connection connection = edit.connection();
            plans.getHeld(connection.paid().latestTerms().plan()).requirePriced();
            Postpaid old = connection.postpaid();
            Postpaid agreement = old == null
                    ? new Postpaid(billingDay, dueDays, List.of(firstStint(connection, edit.moment())), List.of())
                    : old.withBillingDay(billingDay).withDueDays(dueDays);
            if (old != null
                    && agreement.nextBillingDate().isBefore(agreement.present().from())) {
                throw new Conflict(
                        "billingDay",
                        "This billing day falls before the last change of plan. Set it after the next invoice");
            }
            edit.setConnection(
                    connection.withPostpaid(agreement).withPaid(agreement.paidTime(connection.paid(), edit.moment())));
        });
    }

    /** Its last days are invoiced, and its service ends with them. */
    public Line end(Login login) {
        return lines.edit(login, edit -> {
            Connection connection = edit.connection();
            Postpaid agreement = connection.postpaid();
            if (agreement != null) {
                Moment moment = edit.moment();
                Instant prepaidUntil = agreement
                        .unbilled()
                        .get(0)
                        .from()
                        .atStartOfDay(moment.zone())
                        .toInstant();
                Instant end = Collections.min(List.of(
                        agreement.serviceUntil(moment.zone()), Collections.max(List.of(moment.now(), prepaidUntil))));
                edit.setConnection(
                        connection.withPostpaid(null).withPaid(connection.paid().endingAt(end, moment)));
            }
        });
    }

    /** Service goes on to the next due date. */
    void release(Login login, String invoice) {
        Optional<Line> debtor;
        // Looks again if the connection was renamed between the read and the write.
        do {
            debtor = whereabouts.find(login, connection -> owes(connection, invoice));
        } while (debtor.isPresent() && !lines.update(debtor.get().login(), edit -> release(edit, invoice)));
    }

    private static boolean release(LineEdit edit, String invoice) {
        Connection connection = edit.line().connection();
        if (connection == null || !owes(connection, invoice)) {
            return false;
        }
        Postpaid old = requireNonNull(connection.postpaid());
        Postpaid agreement = old.withUnpaid(old.unpaid().stream()
                .filter(unpaid -> !unpaid.invoice().equals(invoice))
                .toList());
        edit.setConnection(
                connection.withPostpaid(agreement).withPaid(agreement.paidTime(connection.paid(), edit.moment())));
        return true;
    }

    private static boolean owes(Connection connection, String invoice) {
        return connection.postpaid() != null
                && connection.postpaid().unpaid().stream()
                        .anyMatch(unpaid -> unpaid.invoice().equals(invoice));
    }

    @Override
    public void run(PriceStint task) {
        lines.edit(task.login(), edit -> {
            Connection connection = edit.line().connection();
            Postpaid agreement = connection == null ? null : connection.postpaid();
            if (connection == null || agreement == null || agreement.present().price() != null) {
                return;
            }
            Plan plan = plans.getHeld(agreement.present().plan());
            List<Postpaid.Stint> stints = new ArrayList<>(agreement.unbilled());
            stints.set(
                    stints.size() - 1,
                    new Postpaid.Stint(
                            plan.id(),
                            agreement.present().from(),
                            plan.price(),
                            agreement.present().paused()));
            edit.setConnection(connection
                    .withPostpaid(agreement.withUnbilled(stints))
                    .withPaid(connection.paid().replacingTerms(old -> plan.terms())));
        });
    }

    private static Postpaid.Stint firstStint(Connection connection, Moment moment) {
        Terms terms = connection.paid().latestTerms();
        BillingDayRule.requireMonthly(terms);
        Instant until = requireNonNullElse(connection.paid().until(), moment.now());
        return new Postpaid.Stint(
                terms.plan(),
                moment.at(Collections.max(List.of(until, moment.now()))).today(),
                null);
    }
}
