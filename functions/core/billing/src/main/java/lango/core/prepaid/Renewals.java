package lango.core.prepaid;

import jakarta.inject.Singleton;
import java.util.Optional;
import lango.core.connections.Connection;
import lango.core.ledger.AccountId;
import lango.core.ledger.Ledger;
import lango.core.ledger.LedgerEntry;
import lango.core.lines.Line;
import lango.core.lines.Lines;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.plans.Plan;
import lango.core.plans.Plans;
import lango.core.plans.Terms;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.settings.SettingsStore;
import lango.core.store.TaskHandler;
import org.jspecify.annotations.Nullable;

/** Periods that the balance pays for, and the undoing of any renewal. */
@Singleton
public final class Renewals implements TaskHandler<CancelCharge> {
    private static final int MAX_PERIODS = 24;

    private final Ledger ledger;
    private final Lines lines;
    private final Plans plans;
    private final SettingsStore settings;

    public Renewals(Ledger ledger, Lines lines, Plans plans, SettingsStore settings) {
        this.ledger = ledger;
        this.lines = lines;
        this.plans = plans;
        this.settings = settings;
    }

    public static int requirePeriods(int periods) {
        Require.range("periods", periods, 1, MAX_PERIODS);
        return periods;
    }

    /** The plan, as it is today, that a purchase for this connection buys: the chosen one, or else its own. */
    public Plan planFor(Connection connection, @Nullable String chosen) {
        Terms own = connection.paid().latestTerms();
        if (chosen == null || chosen.equals(own.plan())) {
            return plans.getHeld(own.plan());
        }
        Plan plan = plans.named(chosen).requirePriced();
        if (plan.terms().service() != own.service()) {
            throw new InvalidInput("plan", "must be for the same service as the connection");
        }
        return plan;
    }

    /** Buys one period, once for each {@code operation}. */
    public LedgerEntry fromBalance(Login login, @Nullable String chosenPlan, String operation) {
        return fromBalance(login, chosenPlan, 1, operation);
    }

    /** All the periods or none. Returns the first one's charge. */
    public LedgerEntry fromBalance(Login login, @Nullable String chosenPlan, int periods, String operation) {
        planFor(lines.read(login).requireConnection(), chosenPlan).requirePriced();
        return atTheCounter(login, chosenPlan, periods, operation);
    }

    /** {@link #fromBalance} for staff, who can also renew on a plan that has no price yet. */
    public LedgerEntry atTheCounter(Login login, @Nullable String chosenPlan, String operation) {
        return atTheCounter(login, chosenPlan, 1, operation);
    }

    public LedgerEntry atTheCounter(Login login, @Nullable String chosenPlan, int periods, String operation) {
        Connection connection = lines.read(login).requireConnection();
        if (connection.postpaid() != null) {
            throw new Conflict(
                    null, "A postpaid connection is paid by its invoices, which the balance covers by itself");
        }
        Renewal renewal = Renewal.of(login, connection, planFor(connection, chosenPlan), settings.current());
        Money cost = renewal.price().total().times(requirePeriods(periods));
        AccountId account = AccountId.of(login, connection);
        LedgerEntry charge = ledger.post(account, renewalOf(login, operation), LedgerEntry.class, posting -> {
            if (!posting.account().covers(cost)) {
                throw new Conflict(
                        null, "The balance is " + posting.account().balance() + ", and the plan costs " + cost);
            }
            return renewal.charge(posting, periods, null).get(0);
        });
        ledger.finish(account);
        return charge;
    }

    /** Whether the balance has paid for this operation already. */
    public boolean wasBought(Login login, String operation) {
        AccountId account = AccountId.of(login, lines.read(login).connection());
        return ledger.findResult(account, renewalOf(login, operation), LedgerEntry.class)
                .isPresent();
    }

    /** What its balance buys by itself. A free plan, such as a trial, goes on only where it was asked to. */
    Optional<Renewal> automatic(Line line) {
        Connection connection = line.requireConnection();
        return plans.findHeld(connection.paid().latestTerms().plan())
                .filter(plan -> !plan.unpriced() && (plan.price().signum() > 0 || connection.autoRenew()))
                .map(plan -> Renewal.of(line.login(), connection, plan, settings.current()));
    }

    /** {@link #reverse}, where the money stays in the balance. */
    public LedgerEntry reverseAndHold(LedgerEntry charge, String note) {
        return ledger.reverse(charge, note, posting -> posting.then(new TakeBackPeriod(charge, true)));
    }

    /** The price returns to the balance, and the connection loses the period. */
    public LedgerEntry reverse(LedgerEntry charge, String note) {
        return ledger.reverse(charge, note, posting -> posting.then(new TakeBackPeriod(charge)));
    }

    @Override
    public void run(CancelCharge task) {
        reverse(task.charge(), task.reason());
    }

    private static String renewalOf(Login login, String operation) {
        return "renew#" + login + "#" + operation;
    }
}
