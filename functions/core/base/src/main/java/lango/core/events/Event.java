package lango.core.events;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.time.LocalDate;
import lango.core.money.Money;
import lango.core.net.Login;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened, as operators' own rules see it. So an event holds no secret, password, voucher code or
 * signed link, and within one {@link Envelope#VERSION} it may only gain fields.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(Event.ConnectionExpiring.class),
    @JsonSubTypes.Type(Event.ConnectionIsolated.class),
    @JsonSubTypes.Type(Event.ConnectionRestored.class),
    @JsonSubTypes.Type(Event.ConnectionRenamed.class),
    @JsonSubTypes.Type(Event.PaymentReceived.class),
    @JsonSubTypes.Type(Event.InvoiceIssued.class),
    @JsonSubTypes.Type(Event.CodeBought.class),
    @JsonSubTypes.Type(Event.CodeRequested.class),
    @JsonSubTypes.Type(Event.VerificationRequested.class),
    @JsonSubTypes.Type(Event.DeviceBlocked.class),
    @JsonSubTypes.Type(Event.RouterUnreachable.class),
    @JsonSubTypes.Type(Event.BroadcastStarted.class),
})
public sealed interface Event {
    default String type() {
        return requireNonNull(getClass().getAnnotation(JsonTypeName.class)).value();
    }

    /** An event about money, which can be for a voucher. A voucher's login is its code, so it is taken out. */
    sealed interface AboutMoney extends Event {
        @Nullable
        Login login();

        Event withoutLogin();
    }

    @JsonTypeName("connection.expiring")
    record ConnectionExpiring(Login login, @Nullable String customer, String plan, Instant expiresAt)
            implements Event {}

    /**
     * @param access {@code isolated} or {@code rejected}
     * @param reason the decision's, such as {@code PLAN_EXPIRED}
     */
    @JsonTypeName("connection.isolated")
    record ConnectionIsolated(Login login, @Nullable String customer, String plan, String access, String reason)
            implements Event {}

    @JsonTypeName("connection.restored")
    record ConnectionRestored(
            Login login,
            @Nullable String customer,
            String plan,
            @Nullable Instant expiresAt) implements Event {}

    @JsonTypeName("connection.renamed")
    record ConnectionRenamed(
            Login login, Login formerLogin, @Nullable String customer) implements Event {}

    @JsonTypeName("payment.received")
    record PaymentReceived(
            String payment,
            @Nullable String customer,
            @Nullable Login login,
            Money amount,
            String currency,
            String method)
            implements AboutMoney {
        @Override
        public Event withoutLogin() {
            return new PaymentReceived(payment, customer, null, amount, currency, method);
        }
    }

    @JsonTypeName("invoice.issued")
    record InvoiceIssued(
            String invoice,
            @Nullable String customer,
            @Nullable Login login,
            Money amount,
            String currency,
            LocalDate dueDate)
            implements AboutMoney {
        @Override
        public Event withoutLogin() {
            return new InvoiceIssued(invoice, customer, null, amount, currency, dueDate);
        }
    }

    /** It names the payment, since whoever has the order's id can follow the order in the portal. */
    @JsonTypeName("code.bought")
    record CodeBought(String payment, String plan) implements Event {}

    /** A guest has asked for the code that this payment bought to be sent to them again. */
    @JsonTypeName("code.requested")
    record CodeRequested(String payment) implements Event {}

    @JsonTypeName("customer.verification-requested")
    record VerificationRequested(String customer) implements Event {}

    /** It has no login: what a blocked device last tried can be a code, or a password typed in the wrong box. */
    @JsonTypeName("device.blocked")
    record DeviceBlocked(
            String device, String reason, @Nullable Instant until) implements Event {}

    /** @param problem in words for staff */
    @JsonTypeName("router.unreachable")
    record RouterUnreachable(String router, String problem) implements Event {}

    @JsonTypeName("broadcast.started")
    record BroadcastStarted(String broadcast) implements Event {}
}
