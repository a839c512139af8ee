package lango.api.billing;

import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import lango.core.ledger.Holder;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.payments.Destination;
import lango.core.payments.Payment;
import org.jspecify.annotations.Nullable;

/**
 * @param method cash, bank or a provider
 * @param flag why staff should look at it
 * @param account what its payer typed at a paybill
 * @param heldBy who took it, if it is cash
 */
record PaymentView(
        String id,
        String method,
        Money amount,
        String currency,
        Money refunded,
        Instant receivedAt,
        Payment.Status status,
        @Nullable String customer,
        @Nullable Login login,
        @Nullable String plan,
        @Nullable String reference,
        @Nullable String order,
        @Nullable String note,
        @Nullable String flag,
        @Nullable String account,
        @Nullable Holder heldBy) {

    static PaymentView of(Payment payment, Function<Destination, @Nullable Login> logins) {
        Optional<Destination> destination = Optional.ofNullable(payment.destination());
        return new PaymentView(
                payment.id(),
                payment.method(),
                payment.amount(),
                payment.currency(),
                payment.refunded(),
                payment.receivedAt(),
                payment.status(),
                destination.map(where -> where.account().customer()).orElse(null),
                destination.map(logins).orElse(null),
                destination.map(Destination::planId).orElse(null),
                payment.reference(),
                payment.order(),
                payment.note(),
                payment.flag(),
                payment.sender() == null ? null : payment.sender().account(),
                payment.heldBy());
    }
}
