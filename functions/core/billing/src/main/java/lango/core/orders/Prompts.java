package lango.core.orders;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import lango.core.payments.Payment;
import lango.core.providers.Gateways;
import lango.core.providers.PaymentProvider;
import lango.core.providers.Report;
import org.jspecify.annotations.Nullable;

/**
 * Finds the prompt behind a confirmation that names no account, as a till's do. A query confirms a prompt without its
 * receipt, so nothing else would show that the two are the same money.
 */
@Singleton
public final class Prompts {
    /** A prompt lasts a minute or two on the phone. */
    private static final Duration ANSWERED_WITHIN = Duration.ofMinutes(10);

    private static final Duration CLOCK_SKEW = Duration.ofMinutes(2);

    /** @param certain the one order that it is for, if the phone number leaves no doubt */
    record Match(List<Order> possible, @Nullable Order certain) {}

    private final Orders orders;
    private final Gateways gateways;

    public Prompts(Orders orders, Gateways gateways) {
        this.orders = orders;
        this.gateways = gateways;
    }

    boolean couldBeBehind(Order order, Payment typed) {
        Settlement known = order.settlement();
        return order.provider().equals(typed.method())
                && gateways.provider(order.provider()).profile().promptsPhone()
                && order.amount().equals(typed.amount())
                && (known == null
                        ? order.polling() != null
                        : known.isSameMoneyAs(new Settlement(
                                typed.id(), typed.reference(), false, typed.amount(), typed.receivedAt())));
    }

    Match behind(Report.Transferred transfer, Payment arrived) {
        PaymentProvider provider = gateways.provider(arrived.method());
        Instant paidAt = requireNonNullElse(transfer.paidAt(), arrived.receivedAt());
        String phone = transfer.phone();
        Settlement reported =
                new Settlement(arrived.id(), transfer.receipt(), false, arrived.amount(), arrived.receivedAt());
        List<Order> possible = orders.madeBetween(paidAt.minus(ANSWERED_WITHIN), paidAt.plus(CLOCK_SKEW))
                .filter(order -> order.provider().equals(arrived.method())
                        && order.amount().equals(arrived.amount()))
                .filter(order -> phone == null || (order.phone() != null && provider.isSamePhone(phone, order.phone())))
                // The list may lag behind the order.
                .flatMap(listed -> orders.find(listed.id()).stream())
                .filter(order -> order.settlement() == null
                        ? order.polling() != null
                        : order.settlement().isSameMoneyAs(reported))
                .toList();
        Order certain = possible.stream()
                .filter(order -> order.settlement() != null
                        && transfer.receipt().equals(order.settlement().receipt()))
                .findAny()
                .orElse(phone != null && possible.size() == 1 ? possible.get(0) : null);
        return new Match(possible, certain);
    }
}
