package lango.core.hotspot;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lango.core.contact.Phone;
import lango.core.events.Event;
import lango.core.events.Publish;
import lango.core.orders.Order;
import lango.core.orders.Orders;
import lango.core.payments.Destinations;
import lango.core.payments.Payment;
import lango.core.payments.Payments;
import lango.core.problems.Require;
import lango.core.providers.Gateways;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.signin.Throttle;
import lango.core.store.Facts;
import lango.core.visitors.Gate;
import lango.core.visitors.Refusal;
import lango.core.visitors.Visit;
import lango.core.visitors.Visitors;

/** Gives a code that was bought online back to a guest who has lost the page. */
@Singleton
public final class LostCodes {
    private static final Gate.Allowance REQUESTS = new Gate.Allowance("portal-lost-codes", 5, 100);
    private static final Throttle.Limit MESSAGES = new Throttle.Limit("portal-code-messages", 3, Duration.ofHours(1));

    /** A provider's running number is no secret: the one before it is a stranger's. */
    private static final Pattern GUESSABLE = Pattern.compile(".{0,7}|([A-Za-z]+-)?\\d+");

    private final Gate gate;
    private final Visitors visitors;
    private final Passes passes;
    private final Orders orders;
    private final Payments payments;
    private final Destinations destinations;
    private final Gateways gateways;
    private final Throttle throttle;
    private final Facts facts;
    private final SettingsStore settings;

    public LostCodes(
            Gate gate,
            Visitors visitors,
            Passes passes,
            Orders orders,
            Payments payments,
            Destinations destinations,
            Gateways gateways,
            Throttle throttle,
            Facts facts,
            SettingsStore settings) {
        this.gate = gate;
        this.visitors = visitors;
        this.passes = passes;
        this.orders = orders;
        this.payments = payments;
        this.destinations = destinations;
        this.gateways = gateways;
        this.throttle = throttle;
        this.facts = facts;
        this.settings = settings;
    }

    /** The browser gets the code as its pass. A wrong receipt counts against it as a wrong code does. */
    public void recover(Visit visit, String typed) {
        String receipt = Require.text("receipt", typed, 128).strip();
        Pass pass = gate.guess(
                visit,
                null,
                Refusal.Cause.WRONG_RECEIPT,
                () -> ordersWith(receipt)
                        .flatMap(order -> boughtBy(order).stream())
                        .findFirst());
        visitors.change(visit, visitor -> visitor.withPass(pass.credentials()));
    }

    /** Says nothing of whether the number has a code, and sends it only to that number. */
    public void sendTo(Visit visit, String typed) {
        Moment moment = settings.now();
        String phone = Phone.parse(
                        "phone",
                        Require.text("phone", typed, 32),
                        moment.settings().country())
                .e164();
        gate.admit(visit, REQUESTS);
        throttle.take(MESSAGES, phone);
        facts.find(GuestOrders.key(phone)).stream()
                .flatMap(known -> known.orders().stream())
                .flatMap(id -> orders.find(id).stream())
                .filter(order -> boughtBy(order).filter(Pass::isActive).isPresent())
                .findFirst()
                .map(order -> new Event.CodeRequested(
                        requireNonNull(order.settlement()).payment()))
                .ifPresent(event ->
                        facts.edit(GuestOrders.key(phone), draft -> draft.then(Publish.of(event, moment.now()))));
    }

    void remember(Order order) {
        String phone = order.phone();
        if (phone != null) {
            facts.edit(
                    GuestOrders.key(phone),
                    draft -> draft.set(
                            draft.find().orElse(GuestOrders.none(phone)).with(order)));
        }
    }

    /** A receipt shows the provider's own reference, or the order's. */
    private Stream<Order> ordersWith(String receipt) {
        if (GUESSABLE.matcher(receipt).matches()) {
            return Stream.empty();
        }
        List<String> spellings =
                Stream.of(receipt, receipt.toUpperCase(Locale.ROOT)).distinct().toList();
        Stream<String> ofPayments = gateways.all().stream()
                .flatMap(gateway -> spellings.stream().map(reference -> Payment.idOf(gateway.provider(), reference)))
                .flatMap(id -> payments.find(id).map(Payment::order).stream());
        return Stream.concat(spellings.stream(), ofPayments).flatMap(id -> orders.find(id).stream());
    }

    /** Only a bought code: an order for a household's login must never give its password away. */
    private Optional<Pass> boughtBy(Order order) {
        return Optional.ofNullable(order.settlement())
                .flatMap(settlement -> payments.find(settlement.payment()))
                .filter(payment -> payment.status() == Payment.Status.CREDITED)
                .flatMap(payment -> destinations.presentLineOf(order.destination()))
                .map(passes::of)
                .filter(pass -> pass.connection().voucher() != null
                        && pass.connection().voucher().isBought());
    }
}
