package lango.core.orders;

import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Instant;
import java.util.Currency;
import java.util.Optional;
import lango.core.customers.Customer;
import lango.core.customers.Customers;
import lango.core.ledger.AccountId;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.payments.Destination;
import lango.core.payments.Destinations;
import lango.core.payments.Due;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.problems.Unavailable;
import lango.core.providers.Checkout;
import lango.core.providers.CheckoutRequest;
import lango.core.providers.Gateway;
import lango.core.providers.Gateways;
import lango.core.providers.ProviderProfile;
import lango.core.secrets.RandomText;
import lango.core.secrets.Sha256;
import lango.core.settings.Deployment;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.store.Facts;
import org.jspecify.annotations.Nullable;

/** Makes orders, and has the provider open a checkout for each. */
@Singleton
public final class Checkouts {
    private static final int REFERENCE_LENGTH = 12;

    private final Facts facts;
    private final Orders orders;
    private final Gateways gateways;
    private final Destinations destinations;
    private final Customers customers;
    private final SettingsStore settings;
    private final Deployment deployment;

    public Checkouts(
            Facts facts,
            Orders orders,
            Gateways gateways,
            Destinations destinations,
            Customers customers,
            SettingsStore settings,
            Deployment deployment) {
        this.facts = facts;
        this.orders = orders;
        this.gateways = gateways;
        this.destinations = destinations;
        this.customers = customers;
        this.settings = settings;
        this.deployment = deployment;
    }

    /** An order for what the connection has {@link Due}. {@code chosenPlan} is null for its own. */
    public Order renew(Login login, @Nullable String chosenPlan, Payer payer) {
        Due due = destinations.due(login, chosenPlan);
        return order(due.toOrder(), due.ordered(), due.plan().requirePriced().name(), payer, login + "#" + chosenPlan);
    }

    public Order topUp(AccountId account, Money amount, Payer payer) {
        return order(
                amount.requirePayable("amount", settings.current().currency()),
                Destination.topUp(account),
                "Top-up",
                payer,
                account + "#" + amount);
    }

    /** @param wanted what was asked for, so that an operation that is reused for something else gets a new order */
    private Order order(Money amount, Destination destination, String description, Payer payer, String wanted) {
        String way = payer.channel() == null ? payer.gateway() : payer.gateway() + "/" + payer.channel();
        String request = "request#" + Sha256.hex(wanted + "#" + way + "#" + payer.operation());
        Optional<Order> earlier = orders.byAlias(request).filter(order -> order.checkout() != null);
        if (earlier.isPresent()) {
            return earlier.get();
        }
        if (amount.signum() == 0) {
            throw new Conflict(null, "There is nothing to pay");
        }
        Gateway gateway = gateways.find(payer.gateway())
                .filter(Gateway::enabled)
                .orElseThrow(() -> new InvalidInput(
                        "gateway", "must be set up and enabled, and \"" + payer.gateway() + "\" is not"));
        requireChannelIfAny(gateways.provider(gateway.provider()).profile(), payer.channel());
        Optional<Customer> customer = Optional.ofNullable(destination.account().customer())
                .filter(id -> !payer.stranger())
                .flatMap(customers::find);
        String phone = Optional.ofNullable(payer.phone())
                .or(() -> customer.map(Customer::phone))
                .orElse(null);
        Order order = store(gateway, amount, destination, phone);
        try {
            claim(request, order);
            orders.noteLatest(order);
            return open(
                    order, gateway, description, customer.map(Customer::email).orElse(null), payer.channel());
        } catch (InvalidInput | Conflict | Unavailable fault) {
            orders.change(
                    order.id(),
                    unopened -> unopened.ended(Order.Status.FAILED, fault.getMessage())
                            .withPolling(null));
            throw fault;
        }
    }

    private static void requireChannelIfAny(ProviderProfile provider, @Nullable String channel) {
        if (provider.has(ProviderProfile.Trait.CHANNELS)) {
            Require.present("channel", channel);
        } else if (channel != null) {
            throw new InvalidInput("channel", "is not for " + provider.name() + ", which has no channels");
        }
    }

    /** Before the provider hears of it, so that no report can come for an order that is not there. */
    private Order store(Gateway gateway, Money amount, Destination destination, @Nullable String phone) {
        Moment moment = settings.now();
        Currency currency = moment.settings().currency();
        Money payable = gateways.provider(gateway.provider()).profile().payable(amount, currency);
        while (true) {
            Order order = OrderBuilder.builder()
                    .id(RandomText.from(RandomText.UNAMBIGUOUS, REFERENCE_LENGTH))
                    .provider(gateway.provider())
                    .amount(payable)
                    .currency(currency)
                    .destination(destination)
                    .phone(phone)
                    .createdAt(moment.now())
                    .status(Order.Status.PENDING)
                    .polling(Polling.from(Instant.now()))
                    .build();
            if (facts.create(order)) {
                return order;
            }
        }
    }

    /** A request may be made again once its order has failed to open. */
    private void claim(String request, Order order) {
        facts.edit(OrderAlias.key(request), draft -> {
            draft.find()
                    .flatMap(alias -> orders.find(alias.order()))
                    .filter(other -> other.checkout() != null || other.status() == Order.Status.PENDING)
                    .ifPresent(other -> {
                        throw new Conflict(null, "The same request is under way already");
                    });
            draft.set(new OrderAlias(request, order.id()));
        });
    }

    private Order open(
            Order order, Gateway gateway, String description, @Nullable String email, @Nullable String channel) {
        URI returnUrl = URI.create(deployment.publicUrl(settings.current()) + order.returnPath());
        Checkout checkout = gateways.provider(gateway.provider())
                .open(
                        gateway,
                        new CheckoutRequest(
                                order.id(),
                                order.amount(),
                                order.currency(),
                                description,
                                email,
                                order.phone(),
                                gateways.webhookUrl(gateway),
                                returnUrl,
                                channel));
        if (checkout.id() != null) {
            OrderAlias alias = new OrderAlias(OrderAlias.ofCheckout(gateway.provider(), checkout.id()), order.id());
            facts.edit(alias.key(), draft -> draft.set(alias));
        }
        return orders.change(order.id(), opened -> opened.withCheckout(checkout));
    }
}
