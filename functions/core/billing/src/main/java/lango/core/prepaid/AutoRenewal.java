package lango.core.prepaid;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import lango.core.connections.Connection;
import lango.core.ledger.AccountId;
import lango.core.ledger.Ledger;
import lango.core.ledger.LedgerEntry;
import lango.core.ledger.RenewIfDue;
import lango.core.lines.Line;
import lango.core.lines.Lines;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.problems.Conflict;
import lango.core.settings.Moment;
import lango.core.settings.Settings;
import lango.core.settings.SettingsStore;
import lango.core.store.Lists;
import lango.core.store.TaskHandler;
import lango.core.subscribers.Ownerships;

/** Spends a balance on the connections that are due. Where it does not cover them all, the earliest cut-off goes first. */
@Singleton
public final class AutoRenewal implements TaskHandler<RenewIfDue> {

    private final Ledger ledger;
    private final Lines lines;
    private final Renewals renewals;
    private final Ownerships ownerships;
    private final HeldLines held;
    private final SettingsStore settings;

    public AutoRenewal(
            Ledger ledger,
            Lines lines,
            Renewals renewals,
            Ownerships ownerships,
            HeldLines held,
            SettingsStore settings) {
        this.ledger = ledger;
        this.lines = lines;
        this.renewals = renewals;
        this.ownerships = ownerships;
        this.held = held;
        this.settings = settings;
    }

    @Override
    public void run(RenewIfDue task) {
        Moment moment = settings.now();
        Line line = task.imported() ? holdIfLapsed(task.login()) : lines.read(task.login());
        Connection connection = line.connection();
        if (connection == null || !AutoRenewalRule.isDue(connection, moment)) {
            return;
        }
        renewals.automatic(line).ifPresent(renewal -> {
            if (AutoRenewalRule.isHeld(connection, moment.settings())) {
                offerToStaff(connection, renewal);
            } else {
                renew(connection, renewal, serveEarlier(line, moment));
            }
        });
    }

    /** Renews the customer's lines that are cut off sooner. Returns what those that are not due yet will need. */
    private Money serveEarlier(Line line, Moment moment) {
        String customer = line.requireConnection().customerId();
        Settings rules = moment.settings();
        if (customer == null || !rules.billing().spendBalance()) {
            return Money.ZERO;
        }
        Comparator<Line> urgency = Comparator.comparing((Line each) ->
                        requireNonNullElse(each.requireConnection().paid().cutOff(rules), Instant.EPOCH))
                .thenComparing(each -> each.login().text());
        List<Line> earlier = ownerships.linesOf(customer, null, Lists.MAX_PAGE).items().stream()
                .filter(other -> !other.login().equals(line.login()) && urgency.compare(other, line) < 0)
                .filter(other -> AutoRenewalRule.mayRenew(other.requireConnection(), rules)
                        && !AutoRenewalRule.isHeld(other.requireConnection(), rules))
                .sorted(urgency)
                .toList();
        Money setAside = Money.ZERO;
        for (Line other : earlier) {
            Renewal renewal = renewals.automatic(other).orElse(null);
            if (renewal == null) {
                continue;
            }
            Money withIt = setAside.plus(renewal.price().total());
            if (AutoRenewalRule.isDue(other.requireConnection(), moment)) {
                renew(other.requireConnection(), renewal, setAside);
            } else if (ledger.account(AccountId.ofCustomer(customer)).covers(withIt)) {
                setAside = withIt;
            }
        }
        return setAside;
    }

    private void renew(Connection connection, Renewal renewal, Money setAside) {
        Login login = renewal.login();
        AccountId account = AccountId.of(login, connection);
        Money price = renewal.price().total();
        Money needed = price.signum() == 0 ? price : price.plus(setAside);
        // Named for the end that it extends, so that each end is extended once however many tasks ask.
        String operation = "auto-renew#" + connection.idAt(login) + "#" + connection.createdAt() + "#"
                + connection.paid().until();
        try {
            ledger.post(account, operation, LedgerEntry.class, posting -> {
                if (!posting.account().covers(needed)) {
                    throw new Conflict(null, "The balance is too low");
                }
                return renewal.charge(posting, null);
            });
        } catch (Conflict tooLow) {
            ledger.edit(account, posting -> {
                // Money may have come in between the two writes.
                if (posting.account().covers(needed)) {
                    posting.then(new RenewIfDue(login));
                } else {
                    posting.awaitFunds(login);
                }
            });
        }
    }

    private void offerToStaff(Connection connection, Renewal renewal) {
        AccountId account = AccountId.of(renewal.login(), connection);
        ledger.edit(account, posting -> posting.awaitFunds(renewal.login()));
        if (ledger.account(account).covers(renewal.price().total())) {
            held.list(renewal.login());
        }
    }

    private Line holdIfLapsed(Login login) {
        return lines.edit(login, edit -> {
            if (edit.line().connection() != null) {
                edit.setConnection(edit.connection().heldIfLapsed(edit.moment()));
            }
        });
    }
}
