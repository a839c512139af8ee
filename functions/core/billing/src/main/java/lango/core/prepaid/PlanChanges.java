package lango.core.prepaid;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import lango.core.connections.Connection;
import lango.core.connections.PaidTime;
import lango.core.ledger.AccountId;
import lango.core.ledger.Ledger;
import lango.core.ledger.LedgerEntry;
import lango.core.ledger.Memo;
import lango.core.lines.Lines;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.plans.Plan;
import lango.core.plans.PlanPeriod;
import lango.core.plans.Plans;
import lango.core.pricing.Price;
import lango.core.problems.Conflict;
import lango.core.secrets.RandomText;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.store.StoredAs;
import lango.core.store.Task;
import lango.core.store.TaskHandler;

/** Moves a connection to another plan at once. Its end stays, and the difference in price goes through the ledger. */
@Singleton
public final class PlanChanges implements TaskHandler<PlanChanges.Charge> {
    private static final int MAX_PERIODS = 1000;

    /** @param amount negative for a cheaper plan */
    @StoredAs("charge-plan-change")
    public record Charge(String id, AccountId account, Login login, String plan, Money amount) implements Task {}

    private final Lines lines;
    private final Plans plans;
    private final Renewals renewals;
    private final Ledger ledger;
    private final SettingsStore settings;

    public PlanChanges(Lines lines, Plans plans, Renewals renewals, Ledger ledger, SettingsStore settings) {
        this.lines = lines;
        this.plans = plans;
        this.renewals = renewals;
        this.ledger = ledger;
        this.settings = settings;
    }

    /** What {@link #change} would charge now. */
    public Money quote(Login login, String planId) {
        Connection connection = lines.read(login).requireConnection();
        return difference(connection, renewals.planFor(connection, planId), settings.now());
    }

    /** Returns the charge. */
    public Money change(Login login, String planId, String operation) {
        return lines.updateOnce(login, "change-plan#" + operation, Money.class, edit -> {
            Connection connection = edit.connection();
            Plan plan = renewals.planFor(connection, planId);
            Money charge = difference(connection, plan, edit.moment());
            Money price = priceOf(plan, connection, edit.moment());
            edit.setConnection(connection.withPaid(connection
                    .paid()
                    .replacingStretches(old -> new PaidTime.Stretch(
                            plan.terms(),
                            old.anchor(),
                            old.until(),
                            connection.postpaid() != null || isUnchanged(old, plan)
                                    ? old.cost()
                                    : new PaidTime.Cost(price, old.until())))));
            if (charge.signum() != 0) {
                edit.then(new Charge(RandomText.id(), AccountId.of(login, connection), login, plan.name(), charge));
            }
            return charge;
        });
    }

    @Override
    public void run(Charge charge) {
        Memo memo = Memo.of(Memo.Kind.PLAN_CHANGE, charge.plan()).withLogin(charge.login());
        ledger.post(
                charge.account(),
                "plan-change#" + charge.id(),
                LedgerEntry.class,
                posting -> posting.add(charge.amount().negated(), memo));
    }

    /** For each period that is paid and not over, the new price less what was paid, times the share of it that is left. */
    private Money difference(Connection connection, Plan plan, Moment moment) {
        if (connection.postpaid() != null) {
            return Money.ZERO; // The next invoice has a line for each plan.
        }
        Money total = Money.ZERO;
        Instant from = moment.now();
        int periods = 0;
        for (PaidTime.Stretch stretch : connection.paid().stretches()) {
            PlanPeriod period = stretch.terms().period();

            while (from.isBefore(stretch.until())) {
                if (!period.equals(plan.terms().period()) || ++periods > MAX_PERIODS) {
                    throw new Conflict(
                            "plan",
                            "The paid time cannot be shared out in this plan's periods. Renew with the plan instead, and it starts when the paid time ends");
                }
                Instant start = period.boundaryAtOrBefore(from, stretch.anchor(), moment.zone());
                Instant end = period.boundaryAfter(from, stretch.anchor(), moment.zone());
                PaidTime.Cost cost =
                        stretch.cost() != null && from.isBefore(stretch.cost().until()) ? stretch.cost() : null;
                Instant to = Collections.min(List.of(end, cost == null ? stretch.until() : cost.until()));
                Money paid =
                        cost == null ? priceOf(plans.getHeld(stretch.terms().plan()), connection, moment) : cost.each();
                Money perPeriod = isUnchanged(stretch, plan)
                        ? Money.ZERO
                        : priceOf(plan, connection, moment).minus(paid);
                total = total.plus(perPeriod.share(
                        Duration.between(from, to).toSeconds(),
                        Duration.between(start, end).toSeconds(),
                        moment.settings().currency()));
                from = to;
            }
        }
        return total;
    }

    /** Whether nothing is charged for the stretch: it stays on its plan, or nobody knows what it was worth. */
    private boolean isUnchanged(PaidTime.Stretch stretch, Plan plan) {
        return stretch.terms().plan().equals(plan.id())
                || (stretch.cost() == null
                        && plans.getHeld(stretch.terms().plan()).unpriced());
    }

    private static Money priceOf(Plan plan, Connection connection, Moment moment) {
        return Price.of(plan, connection, moment.settings()).total();
    }
}
