package lango.core.payments;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import lango.core.connections.Connection;
import lango.core.customers.Customer;
import lango.core.customers.Customers;
import lango.core.ledger.Account;
import lango.core.ledger.AccountId;
import lango.core.ledger.Ledger;
import lango.core.lines.Line;
import lango.core.lines.Lines;
import lango.core.lines.Whereabouts;
import lango.core.money.Money;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import lango.core.plans.Plan;
import lango.core.plans.Plans;
import lango.core.prepaid.Renewals;
import lango.core.pricing.Price;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.NotFound;
import lango.core.settings.Settings;
import lango.core.settings.SettingsStore;
import lango.core.subscribers.Ownerships;
import org.jspecify.annotations.Nullable;

/** Works out whom a payment is for. */
@Singleton
public final class Destinations {
    private final Lines lines;
    private final Customers customers;
    private final Ownerships ownerships;
    private final Renewals renewals;
    private final Plans plans;
    private final Ledger ledger;
    private final Whereabouts whereabouts;
    private final SettingsStore settings;

    public Destinations(
            Lines lines,
            Customers customers,
            Ownerships ownerships,
            Renewals renewals,
            Plans plans,
            Ledger ledger,
            Whereabouts whereabouts,
            SettingsStore settings) {
        this.lines = lines;
        this.customers = customers;
        this.ownerships = ownerships;
        this.renewals = renewals;
        this.plans = plans;
        this.ledger = ledger;
        this.whereabouts = whereabouts;
        this.settings = settings;
    }

    /** @param chosenPlan null for the connection's own */
    public Due due(Login login, @Nullable String chosenPlan) {
        return due(login, chosenPlan, 1);
    }

    public Due due(Login login, @Nullable String chosenPlan, int periods) {
        Connection connection = lines.read(login).requireConnection();
        Plan plan = renewals.planFor(connection, chosenPlan);
        if (connection.postpaid() != null
                && !plan.id().equals(connection.terms().plan())) {
            throw new Conflict("plan", "A postpaid connection changes plan by a plan change, not by a payment");
        }
        return dueOf(
                login, connection, plan, periods, ledger.account(AccountId.of(login, connection)), settings.current());
    }

    /** {@link #due}, from what the caller has read already. */
    public static Due dueOf(
            Login login, Connection connection, Plan plan, int periods, Account account, Settings settings) {
        Offer offer = new Offer(Price.of(plan, connection, settings), periods, null);
        boolean prepaid = connection.postpaid() == null;
        Destination.Purchase purchase = prepaid ? Destination.Purchase.IF_PAYMENT_COVERS : Destination.Purchase.NEVER;
        Destination destination = Destination.of(login, connection, plan, purchase, offer);
        Money counted = settings.billing().spendBalance() && connection.voucher() == null
                ? account.balance()
                : account.debt().negated();
        Money amount = (prepaid ? offer.cost() : Money.ZERO).minus(counted).atLeast(Money.ZERO);
        return new Due(amount, account.balance(), plan, destination);
    }

    /** The account that a request's {@code customer} or {@code login} field names. */
    public AccountId account(@Nullable String customer, @Nullable Login login) {
        if (customer != null && login == null) {
            return AccountId.ofCustomer(customers.named(customer).id());
        }
        if (login == null || customer != null) {
            throw new InvalidInput("login", "or customer is required, but not both");
        }
        Line line = lines.read(login);
        if (line.connection() != null) {
            return AccountId.of(login, line.connection());
        }
        // A deleted connection's ledger stays.
        AccountId left = AccountId.ofConnection(line.connectionId());
        if (ledger.account(left).entries() == 0) {
            throw new NotFound("connection", login);
        }
        return left;
    }

    /** For a sum that the payer chose: it tops up a customer, and renews a connection if there is enough. */
    public Destination named(@Nullable String customer, @Nullable Login login) {
        AccountId account = account(customer, login);
        return login == null
                ? Destination.topUp(account)
                : ofLine(lines.read(login)).orElseThrow(() -> new NotFound("connection", login));
    }

    /** An account number that a payer typed: a login or a customer number. A customer's only connection is renewed. */
    public Optional<Destination> typed(String account) {
        return Optional.ofNullable(Login.parseOrNull(account))
                .map(lines::read)
                .filter(line -> !isPrintedCode(line))
                .flatMap(this::ofLine)
                .or(() -> customers.find(account.replace(" ", "")).map(this::ofCustomer));
    }

    /** A slip of the finger must not send someone's money to a stranger's voucher. One bought online is its buyer's own. */
    private static boolean isPrintedCode(Line line) {
        Connection connection = line.connection();
        return connection != null
                && connection.isCode(line.login().text())
                && !requireNonNull(connection.voucher()).isBought();
    }

    /** As things stand now, when the connection may have changed hands or gone. */
    public Optional<Destination> refreshed(Destination ordered) {
        return presentLineOf(ordered)
                .map(line -> Destination.of(
                        line.login(), line.requireConnection(), ordered.plan(), ordered.purchase(), ordered.offer()))
                .or(() -> Optional.of(ordered.account()).filter(this::isInUse).map(Destination::topUp));
    }

    /** That of the connection that it buys for. Empty for a top-up, and once the connection is deleted. */
    public Optional<Line> presentLineOf(Destination destination) {
        return destination.login() == null
                ? Optional.empty()
                : whereabouts.find(requireNonNull(destination.connectionId()));
    }

    /** {@link Destination#connection} for each of these, by the login that it has now. */
    public Function<Destination, @Nullable Login> presentLogins(List<Destination> all) {
        Function<ConnectionId, Login> logins = whereabouts.loginsOf(all.stream()
                .flatMap(each -> Stream.ofNullable(each.connectionId()))
                .toList());
        return each -> Optional.ofNullable(each.connectionId()).map(logins).orElse(null);
    }

    /** For a payer who quotes an order that is paid already: its connection, but today's plan and price. */
    public Optional<Destination> again(Destination ordered) {
        return presentLineOf(ordered).flatMap(this::ofLine).or(() -> refreshed(ordered));
    }

    /** Nobody would find money in the account of someone who was deleted, unless it pays what they left owing. */
    private boolean isInUse(AccountId account) {
        ConnectionId connection = account.connectionId();
        boolean exists = connection == null
                ? customers.find(requireNonNull(account.customer())).isPresent()
                : whereabouts.find(connection).isPresent();
        return exists || ledger.account(account).debt().signum() > 0;
    }

    /** Their only connection is renewed. With several, it is a top-up. */
    public Destination ofCustomer(Customer customer) {
        List<Line> owned = ownerships.linesOf(customer.id(), null, 2).items();
        return (owned.size() == 1 ? ofLine(owned.get(0)) : Optional.<Destination>empty())
                .orElse(Destination.topUp(AccountId.ofCustomer(customer.id())));
    }

    /** The money has arrived already, so a plan that is gone only means that it buys nothing. */
    public Optional<Destination> ofLine(Line line) {
        return Optional.ofNullable(line.connection()).map(connection -> {
            Plan plan = plans.findHeld(connection.paid().latestTerms().plan()).orElse(null);
            return Destination.of(
                    line.login(),
                    connection,
                    plan,
                    connection.postpaid() == null
                            ? Destination.Purchase.IF_PAYMENT_OR_BALANCE_COVERS
                            : Destination.Purchase.NEVER,
                    plan == null ? null : new Offer(Price.of(plan, connection, settings.current()), 1, null));
        });
    }
}
