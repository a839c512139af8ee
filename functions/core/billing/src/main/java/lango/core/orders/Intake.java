package lango.core.orders;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.money.Money;
import lango.core.paybill.AccountTexts;
import lango.core.payments.Cashier;
import lango.core.payments.Destination;
import lango.core.payments.Payment;
import lango.core.payments.Payments;
import lango.core.payments.Sender;
import lango.core.problems.Unavailable;
import lango.core.providers.ForgedWebhook;
import lango.core.providers.Gateway;
import lango.core.providers.Gateways;
import lango.core.providers.OrderKey;
import lango.core.providers.PaymentProvider;
import lango.core.providers.ProviderProfile;
import lango.core.providers.Report;
import lango.core.providers.Webhook;
import lango.core.settings.SettingsStore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Acts on what providers report. When a call returns, the report is stored; making it again changes nothing. */
@Singleton
public final class Intake {
    private static final Logger LOG = LoggerFactory.getLogger(Intake.class);
    private static final int MAX_TYPED_LENGTH = 60;
    private static final int MAX_ORDERS_NAMED = 3;

    private final Orders orders;
    private final Settling settling;
    private final Payments payments;
    private final AccountTexts accountTexts;
    private final Gateways gateways;
    private final SettingsStore settings;
    private final Prompts prompts;

    public Intake(
            Orders orders,
            Settling settling,
            Payments payments,
            AccountTexts accountTexts,
            Gateways gateways,
            SettingsStore settings,
            Prompts prompts) {
        this.orders = orders;
        this.settling = settling;
        this.payments = payments;
        this.accountTexts = accountTexts;
        this.gateways = gateways;
        this.settings = settings;
        this.prompts = prompts;
    }

    /** Returns the body that the provider expects in answer. */
    public String receive(Gateway gateway, Webhook webhook) {
        PaymentProvider provider = gateways.provider(gateway.provider());
        Report report = provider.read(gateway, webhook);
        rememberAttempt(gateway.provider(), report);
        if (report instanceof Report.Pending pending) {
            // Something has happened that the provider's query does not show yet.
            orders.find(gateway.provider(), pending.order())
                    .ifPresent(found -> orders.change(
                            found.id(),
                            order -> order.settlement() == null
                                    ? order.withPolling(Polling.from(Instant.now()))
                                    : order));
        }
        accept(provider.profile(), report);
        return provider.acknowledgement();
    }

    public void accept(ProviderProfile provider, Report report) {
        if (report instanceof Report.Paid paid) {
            paid(provider, paid);
        } else if (report instanceof Report.Transferred transfer) {
            transferred(provider.id(), transfer);
        } else if (report instanceof Report.Refunded refund) {
            refunded(provider.id(), refund);
        } else if (report instanceof Report.Failed failure) {
            orders.find(provider.id(), failure.order()).ifPresent(order -> failed(provider, order, failure));
        }
    }

    /** A receipt that staff type may be that of the connection's last prompt, which a query confirms without one. */
    public void receiptTyped(String provider, String typed, Money amount, Destination destination) {
        String receipt = Cashier.asReported(typed);
        Payment payment =
                arrived(provider, receipt, amount, settings.current().currency().getCurrencyCode());
        Optional.ofNullable(destination.connectionId())
                .flatMap(orders::latestOf)
                .filter(order -> prompts.couldBeBehind(order, payment)
                        && payments.find(payment.id()).isEmpty())
                .ifPresent(order -> settling.settle(order, payment, receipt, false));
    }

    /** No signature covers an attempt's name, so one attempt must not be able to pay for a second order. */
    private void rememberAttempt(String provider, Report report) {
        OrderKey key = report instanceof Report.Paid paid
                ? paid.order()
                : report instanceof Report.Pending pending ? pending.order() : null;
        if (key == null || key.attempt() == null) {
            return;
        }
        String attempt = key.attempt();
        orders.find(provider, key).ifPresent(found -> {
            if (!orders.claimAttempt(found, attempt)) {
                throw new ForgedWebhook("The transaction belongs to another order");
            }
            orders.change(
                    found.id(),
                    order -> order.checkout() == null || order.settlement() != null
                            ? order
                            : order.withCheckout(order.checkout().withAttempt(attempt)));
        });
    }

    private void paid(ProviderProfile provider, Report.Paid paid) {
        Order order = orders.find(provider.id(), paid.order()).orElse(null);
        if (order != null) {
            Money reported = requireNonNullElse(paid.amount(), order.amount());
            // Only the payment of a prompt is confirmed, not its amount, and a prompt cannot collect more than it asks.
            boolean capped = provider.promptsPhone() || provider.has(ProviderProfile.Trait.FEE_IN_AMOUNT);
            Money amount = capped ? Collections.min(List.of(reported, order.amount())) : reported;
            String receipt = provider.promptsPhone() && isHeldForAnother(order, paid.receipt()) ? null : paid.receipt();
            Payment payment = arrived(provider.id(), requireNonNullElse(receipt, order.id()), amount, paid.currency());
            settling.settle(order, payment, receipt, !provider.has(ProviderProfile.Trait.REPAYABLE));
        } else if (paid.amount() != null) {
            payments.record(
                    arrived(provider.id(), referenceOf(paid.receipt(), paid.order()), paid.amount(), paid.currency())
                            .withFlag("It is for no known order"));
        } else {
            LOG.warn("{} reports a paid checkout that is not Lango's, without its amount", provider.name());
        }
    }

    /** A receipt that {@link Prompts} took for another prompt's was never credited, and must not stand in this one's way. */
    private boolean isHeldForAnother(Order order, @Nullable String receipt) {
        return receipt != null
                && payments.find(Payment.idOf(order.provider(), receipt))
                        .filter(held -> held.status() == Payment.Status.DUPLICATE
                                && !order.id().equals(held.order()))
                        .isPresent();
    }

    private void transferred(String provider, Report.Transferred transfer) {
        Payment payment = arrived(provider, transfer.receipt(), transfer.amount(), transfer.currency())
                .withNote("Account \"" + shortened(transfer.account()) + "\""
                        + (transfer.payer() == null ? "" : ", from " + shortened(transfer.payer())))
                .withSender(new Sender(
                        shortened(transfer.account()),
                        transfer.payer() == null ? null : shortened(transfer.payer()),
                        transfer.phone()));
        String account = transfer.account().strip();
        if (account.isEmpty() && payments.find(payment.id()).isEmpty()) {
            withoutAccount(transfer, payment);
            return;
        }
        orders.find(provider, OrderKey.ofReference(account.toUpperCase(Locale.ROOT)))
                .ifPresentOrElse(
                        order -> settling.settle(order, payment, transfer.receipt(), false),
                        () -> payments.record(payment.placed(
                                accountTexts.place(account), settings.current().currency())));
    }

    private void withoutAccount(Report.Transferred transfer, Payment payment) {
        Prompts.Match match = prompts.behind(transfer, payment);
        if (match.certain() != null) {
            settling.settle(match.certain(), payment, transfer.receipt(), false);
        } else if (match.possible().isEmpty()) {
            payments.record(payment.placed(Optional.empty(), settings.current().currency()));
        } else {
            String named = match.possible().stream()
                    .limit(MAX_ORDERS_NAMED)
                    .map(Order::id)
                    .collect(Collectors.joining(" or "));
            payments.record(
                    payment.withFlag("It may be the money of order " + named + ", which is credited by itself"));
        }
    }

    private void refunded(String provider, Report.Refunded refund) {
        String reference = referenceOf(refund.receipt(), refund.order());
        Order order = orders.find(provider, refund.order()).orElse(null);
        if (order == null) {
            payments.find(Payment.idOf(provider, reference))
                    .ifPresent(payment -> payments.refunded(payment.id(), refund.refundId(), refund.amount()));
            return;
        }
        // A refund proves a payment, whose own report may still be on its way.
        Payment implied = arrived(
                        provider, reference, order.amount(), order.currency().getCurrencyCode())
                .refunding(refund.refundId(), requireNonNullElse(refund.amount(), order.amount()));
        String id = settling.settle(order, implied, refund.receipt(), true);
        if (payments.find(id).isEmpty()) {
            throw new Unavailable("The refunded payment is not recorded yet");
        }
        payments.finish(payments.refunded(id, refund.refundId(), refund.amount()));
    }

    /** A pay page can be tried again after a failure, so it is still polled. A prompt cannot. */
    private void failed(ProviderProfile provider, Order found, Report.Failed failure) {
        String reason = failure.reason();
        Order order = orders.change(
                found.id(),
                latest -> latest.ended(Order.Status.FAILED, reason)
                        .withPolling(provider.promptsPhone() ? null : latest.polling()));
        Settlement settlement = order.settlement();
        String attempt = failure.order().attempt();
        boolean ofAnotherAttempt =
                attempt != null && !attempt.equals(order.atProvider().attempt());
        if (settlement != null && settlement.viaCheckout() && !ofAnotherAttempt) {
            payments.find(settlement.payment())
                    .ifPresent(payment -> payments.flag(payment.id(), "After it was paid: " + reason));
        }
    }

    private Payment arrived(String provider, String reference, Money amount, String currency) {
        return Payment.arrived(
                        Payment.idOf(provider, reference),
                        provider,
                        amount,
                        currency,
                        settings.now().now())
                .withReference(reference);
    }

    private static String referenceOf(@Nullable String receipt, OrderKey order) {
        return Stream.of(receipt, order.reference(), order.checkoutId())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    private static String shortened(String typed) {
        return typed.codePoints()
                .filter(character -> !Character.isISOControl(character))
                .limit(MAX_TYPED_LENGTH)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
