package lango.core.till;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lango.core.contact.Phone;
import lango.core.orders.Order;
import lango.core.orders.Orders;
import lango.core.orders.Payer;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.providers.Gateway;
import lango.core.providers.Gateways;
import lango.core.providers.PayChannel;
import lango.core.providers.ProviderProfile;
import lango.core.settings.SettingsStore;
import lango.core.signin.Throttle;
import lango.core.visitors.Gate;
import lango.core.visitors.Visit;
import lango.core.visitors.Visitor;
import lango.core.visitors.Visitors;

/** Every order that the public makes passes here. */
@Singleton
public final class Till {
    private static final Gate.Allowance ORDERS = new Gate.Allowance("portal-orders", 10, 300);
    private static final Gate.Allowance CHANNEL_LISTS = new Gate.Allowance("portal-channels", 30, 900);
    private static final Throttle.Limit PROMPTS = new Throttle.Limit("portal-prompts", 5, Duration.ofMinutes(15));

    private final Gate gate;
    private final Visitors visitors;
    private final Gateways gateways;
    private final Orders orders;
    private final Throttle throttle;
    private final SettingsStore settings;

    public Till(
            Gate gate, Visitors visitors, Gateways gateways, Orders orders, Throttle throttle, SettingsStore settings) {
        this.gate = gate;
        this.visitors = visitors;
        this.gateways = gateways;
        this.orders = orders;
        this.throttle = throttle;
        this.settings = settings;
    }

    public List<ProviderProfile> waysToPay() {
        return gateways.all().stream()
                .filter(Gateway::enabled)
                .map(gateway -> gateways.provider(gateway.provider()).profile())
                .filter(way -> way.onlyCurrency() == null
                        || way.onlyCurrency().equals(settings.current().currency()))
                .toList();
    }

    /** Each list is a call to the provider, so the public has an allowance of them. */
    public List<PayChannel> channels(Visit visit, String gateway) {
        gate.admit(visit, CHANNEL_LISTS);
        return gateways.channels(gateway);
    }

    /** {@code checkout} gets the payer once their device, gateway and phone have passed. */
    public Order order(Visit visit, Payer payer, Function<Payer, Order> checkout) {
        ProviderProfile way = waysToPay().stream()
                .filter(offered -> offered.id().equals(payer.gateway()))
                .findAny()
                .orElseThrow(() -> new InvalidInput("gateway", "must be one of the ways to pay"));
        String phone = (payer.phone() == null && !way.promptsPhone())
                ? null
                : Phone.parse(
                                "phone",
                                Require.present("phone", payer.phone()),
                                settings.current().country())
                        .e164();
        gate.admit(visit, ORDERS);
        if (phone != null && way.promptsPhone()) {
            throttle.take(PROMPTS, phone);
        }
        Order order = checkout.apply(new Payer(
                way.id(), phone, visit.device() + "#" + payer.operation(), payer.stranger(), payer.channel()));
        visitors.change(visit, visitor -> visitor.withOrder(order.id()));
        return order;
    }

    /** The order that this browser was in the middle of paying. */
    public Optional<Order> unfinished(Visitor visitor) {
        return Optional.ofNullable(visitor.order())
                .flatMap(orders::find)
                .filter(order -> order.isUnderWay(settings.now().now()));
    }

    /** Money that still arrives for it is honoured. */
    public void abandon(Visit visit, String order) {
        if (order.equals(visitors.of(visit).order())) {
            orders.cancel(order);
        }
    }
}
