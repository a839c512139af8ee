package lango.core.counter;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lango.core.access.Access;
import lango.core.access.Decision;
import lango.core.connections.Connection;
import lango.core.connections.PaidTime;
import lango.core.connections.Postpaid;
import lango.core.ledger.Account;
import lango.core.ledger.Ledger;
import lango.core.lines.Lines;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.payments.Destination;
import lango.core.payments.Payment;
import lango.core.payments.Payments;
import lango.core.postpaid.Invoices;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;

/** Runs the rules that a payment would run, on copies. */
@Singleton
public final class Forecasts {

    private static final Duration JUST_NOW = Duration.ofMinutes(15);
    private static final int LATEST_PAYMENTS = 5;

    private final Lines lines;
    private final Ledger ledger;
    private final Invoices invoices;
    private final Payments payments;
    private final SettingsStore settings;

    public Forecasts(Lines lines, Ledger ledger, Invoices invoices, Payments payments, SettingsStore settings) {
        this.lines = lines;
        this.ledger = ledger;
        this.invoices = invoices;
        this.payments = payments;
        this.settings = settings;
    }

    /** @param destination a connection's */
    public Forecast of(Money amount, Destination destination) {
        Moment moment = settings.now();
        Connection connection = lines.read(requireNonNull(destination.login()))
                .requireConnection()
                .asOf(moment);
        Account account = ledger.account(destination.account());
        Account credited = account.withBalance(account.balance().plus(amount));
        boolean freeAtTheCounter = amount.signum() == 0
                && connection.postpaid() == null
                && requireNonNull(destination.plan()).unpriced();
        int periods =
                freeAtTheCounter ? destination.requireOffer().periods() : destination.periodsBought(amount, credited);
        PaidTime paid = connection.postpaid() == null
                ? connection.paid()
                : afterPaying(connection.postpaid(), credited).paidTime(connection.paid(), moment);
        Money balance = credited.balance();
        for (int period = 0; period < periods; period++) {
            paid = paid.renewed(requireNonNull(destination.plan()).terms(), moment);
            balance = balance.minus(destination.requireOffer().price().total());
        }
        Access access = Decision.decide(connection.withPaid(paid), moment);
        return new Forecast(periods, paid.until(), balance, access instanceof Access.Active ? null : access.reason());
    }

    /** One of the last minutes, of which a new one may be a repeat. Another line's payment is not. */
    public Optional<Payment> justMade(Destination destination) {
        Instant since = settings.now().now().minus(JUST_NOW);
        return payments.of(destination.account(), null, LATEST_PAYMENTS).items().stream()
                .filter(payment -> payment.status() == Payment.Status.CREDITED
                        && payment.receivedAt().isAfter(since))
                .filter(payment -> {
                    Login paidFor = requireNonNull(payment.destination()).login();
                    return paidFor == null || destination.login() == null || paidFor.equals(destination.login());
                })
                .findFirst();
    }

    private Postpaid afterPaying(Postpaid agreement, Account credited) {
        Set<String> settled = credited.openInvoices().stream()
                .filter(open -> credited.owedOn(open.id()).signum() == 0)
                .map(open -> invoices.get(open.id()).origin())
                .collect(Collectors.toSet());
        return agreement.withUnpaid(agreement.unpaid().stream()
                .filter(unpaid -> !settled.contains(unpaid.invoice()))
                .toList());
    }
}
