package lango.core.notices;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lango.core.access.Access;
import lango.core.access.Decision;
import lango.core.channels.Medium;
import lango.core.connections.Connection;
import lango.core.customers.Customer;
import lango.core.customers.Customers;
import lango.core.events.Event;
import lango.core.ledger.AccountId;
import lango.core.lines.Lines;
import lango.core.lines.Whereabouts;
import lango.core.links.Links;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.notices.Letter.Recipient;
import lango.core.orders.Order;
import lango.core.orders.Orders;
import lango.core.payments.Destinations;
import lango.core.payments.Due;
import lango.core.payments.Payment;
import lango.core.payments.Payments;
import lango.core.plans.Plan;
import lango.core.postpaid.Invoice;
import lango.core.postpaid.Invoices;
import lango.core.problems.NotFound;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.wording.NoticeKind;
import org.jspecify.annotations.Nullable;

/** Writes from the facts as they are now, not from the event, so that nothing is said that has stopped being true. */
@Singleton
public final class Letters {
    private final Lines lines;
    private final Customers customers;
    private final Destinations destinations;
    private final Payments payments;
    private final Orders orders;
    private final Invoices invoices;
    private final Links links;
    private final SettingsStore settings;
    private final Whereabouts whereabouts;

    public Letters(
            Lines lines,
            Customers customers,
            Destinations destinations,
            Payments payments,
            Orders orders,
            Invoices invoices,
            Links links,
            SettingsStore settings,
            Whereabouts whereabouts) {
        this.lines = lines;
        this.customers = customers;
        this.destinations = destinations;
        this.payments = payments;
        this.orders = orders;
        this.invoices = invoices;
        this.links = links;
        this.settings = settings;
        this.whereabouts = whereabouts;
    }

    /** Empty where there is nothing to say, or no longer. */
    Optional<Letter> about(Event event) {
        try {
            return write(event);
        } catch (NotFound deletedSince) {
            return Optional.empty();
        }
    }

    private Optional<Letter> write(Event event) {
        if (event instanceof Event.ConnectionExpiring expiring) {
            return stillOwned(expiring.login(), expiring.customer())
                    .flatMap(connection -> reminder(expiring, connection));
        }
        if (event instanceof Event.ConnectionIsolated isolated) {
            return stillOwned(isolated.login(), isolated.customer())
                    .flatMap(connection -> isolation(isolated.login(), connection));
        }
        if (event instanceof Event.PaymentReceived received) {
            return credited(received.payment()).flatMap(payment -> receipt(received, payment));
        }
        if (event instanceof Event.InvoiceIssued issued) {
            return Optional.of(invoices.get(issued.invoice()))
                    .filter(Invoice::isUnpaid)
                    .map(this::invoice);
        }
        if (event instanceof Event.VerificationRequested requested) {
            return customers.find(requested.customer()).flatMap(this::verification);
        }
        if (event instanceof Event.CodeRequested lost) {
            return credited(lost.payment()).flatMap(this::orderOf).flatMap(this::code);
        }
        if (event instanceof Event.CodeBought bought) {
            return credited(bought.payment()).flatMap(this::orderOf).flatMap(this::code);
        }
        return Optional.empty();
    }

    private Optional<Letter> reminder(Event.ConnectionExpiring event, Connection connection) {
        Moment moment = settings.now();
        if (!event.expiresAt().equals(connection.paid().until())
                || !moment.now().isBefore(event.expiresAt())
                || !(Decision.decide(connection, moment) instanceof Access.Active active && active.cutOff() != null)) {
            return Optional.empty();
        }
        Due due = destinations.due(event.login(), null);
        boolean renewsItself = connection.autoRenew() && due.shortfall().signum() == 0;
        return renewsItself ? Optional.empty() : askToPay(NoticeKind.REMINDER, event.login(), connection, due);
    }

    /** Only where paying would help: it lifts no suspension, ban or gate. */
    private Optional<Letter> isolation(Login login, Connection connection) {
        return Decision.decide(connection, settings.now()).hasRunOut()
                ? askToPay(NoticeKind.ISOLATION, login, connection, destinations.due(login, null))
                : Optional.empty();
    }

    private Optional<Letter> askToPay(NoticeKind kind, Login login, Connection connection, Due due) {
        Money amount = kind == NoticeKind.ISOLATION ? due.toOrder() : due.amount();
        if (amount.signum() == 0) {
            return Optional.empty();
        }
        Recipient to = recipient(connection.customerId(), null);
        Instant until = connection.paid().until();
        return Optional.of(new Letter(
                kind,
                to,
                Map.of(
                        "login", login.text(),
                        "plan", due.plan().name(),
                        "expires", until == null ? "" : to.phrasing().time(until),
                        "amount", to.phrasing().amount(amount),
                        "link", links.pay(connection.idAt(login)))));
    }

    private Optional<Letter> receipt(Event.PaymentReceived event, Payment payment) {
        // A stranger who bought a code gets the code, and one message is enough.
        if (event.customer() == null && event.login() == null) {
            return Optional.empty();
        }
        Recipient to =
                recipient(event.customer(), orderOf(payment).map(Order::phone).orElse(null));
        return Optional.of(new Letter(
                NoticeKind.RECEIPT,
                to,
                Map.of(
                        "amount", to.phrasing().amount(payment.amount(), payment.currency()),
                        "receipt", payment.id(),
                        "date", to.phrasing().time(payment.receivedAt()))));
    }

    private Letter invoice(Invoice invoice) {
        Recipient to = recipient(invoice.account().customer(), null);
        return new Letter(
                NoticeKind.INVOICE,
                to,
                Map.of(
                        "login", invoice.login().text(),
                        "invoice", invoice.id(),
                        "amount",
                                to.phrasing()
                                        .amount(
                                                invoices.owedOn(invoice),
                                                invoice.currency().getCurrencyCode()),
                        "due_date", to.phrasing().date(invoice.dueDate()),
                        "link", linkToPay(invoice)));
    }

    private String linkToPay(Invoice invoice) {
        return whereabouts
                .find(
                        invoice.login(),
                        connection -> AccountId.of(invoice.login(), connection).equals(invoice.account()))
                .map(line -> links.pay(line.connectionId()))
                .orElseGet(links::portal);
    }

    /** Only to the address itself: opening the link is the proof of reading its mail. */
    private Optional<Letter> verification(Customer customer) {
        return Optional.ofNullable(customer.email())
                .filter(email -> !customer.emailVerified())
                .map(email -> new Letter(
                        NoticeKind.VERIFICATION,
                        Recipient.of(customer, null, settings.current()).onlyAt(Medium.EMAIL, email),
                        Map.of("link", links.verify(new Links.Mailbox(customer.id(), email)))));
    }

    private Optional<Letter> code(Order order) {
        Login code = order.destination().login();
        Plan plan = order.destination().plan();
        if (code == null || plan == null) {
            return Optional.empty();
        }
        return Optional.of(new Letter(
                NoticeKind.CODE,
                recipient(order.destination().account().customer(), order.phone()),
                Map.of("plan", plan.name(), "code", code.text().toUpperCase(Locale.ROOT))));
    }

    private Optional<Connection> stillOwned(Login login, @Nullable String customer) {
        return Optional.ofNullable(customer)
                .map(owner -> lines.read(login).connection())
                .filter(connection -> Objects.equals(connection.customerId(), customer));
    }

    private Optional<Payment> credited(String id) {
        return payments.find(id).filter(payment -> payment.status() == Payment.Status.CREDITED);
    }

    private Optional<Order> orderOf(Payment payment) {
        return Optional.ofNullable(payment.order()).flatMap(orders::find);
    }

    private Recipient recipient(@Nullable String customer, @Nullable String payersPhone) {
        return Recipient.of(
                Optional.ofNullable(customer).flatMap(customers::find).orElse(null), payersPhone, settings.current());
    }
}
