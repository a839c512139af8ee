package lango.core.payments;

import static java.util.Objects.requireNonNull;

import lango.core.connections.Connection;
import lango.core.ledger.Account;
import lango.core.ledger.AccountId;
import lango.core.money.Money;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import lango.core.plans.Plan;
import lango.core.pricing.Price;
import org.jspecify.annotations.Nullable;

/**
 * Where a payment goes.
 *
 * @param login the connection that it is for; null for a top-up
 * @param plan that connection's plan, with the price and terms that the payer was offered
 * @param holder of the login at the time; see {@link #connectionId}
 * @param offer null for one period at the plan's own price
 */
public record Destination(
        AccountId account,
        @Nullable Login login,
        @Nullable Plan plan,
        Purchase purchase,
        @Nullable ConnectionId holder,
        @Nullable Offer offer)
        implements ConnectionId.Bearer {
    /** When the payment buys a period of the plan. What buys nothing stays in the balance. */
    public enum Purchase {
        NEVER,
        IF_PAYMENT_COVERS,
        IF_PAYMENT_OR_BALANCE_COVERS
    }

    public Destination(AccountId account, @Nullable Login login, @Nullable Plan plan, Purchase purchase) {
        this(account, login, plan, purchase, null, null);
    }

    public static Destination topUp(AccountId account) {
        return new Destination(account, null, null, Purchase.NEVER);
    }

    static Destination of(
            Login login, Connection connection, @Nullable Plan plan, Purchase purchase, @Nullable Offer offer) {
        return new Destination(
                AccountId.of(login, connection),
                login,
                plan,
                purchase,
                connection.idAt(login).storedBeside(login),
                offer);
    }

    /** That of {@link #connection}, which may have another login by now. */
    @Override
    public @Nullable ConnectionId connectionId() {
        return login == null ? account.connectionId() : ConnectionId.of(login, holder);
    }

    /** The connection that it is for, or whose own balance it tops up. */
    public @Nullable Login connection() {
        return login == null ? account.login() : login;
    }

    public @Nullable String planId() {
        return plan == null ? null : plan.id();
    }

    /** Only for a destination with a plan. */
    public Offer requireOffer() {
        return offer == null ? new Offer(Price.plain(requireNonNull(plan)), 1, null) : offer;
    }

    /** See {@link Offer#asked}. */
    public Destination asking(Money sum) {
        return plan == null
                ? this
                : new Destination(
                        account,
                        login,
                        plan,
                        purchase,
                        holder,
                        new Offer(requireOffer().price(), requireOffer().periods(), sum));
    }

    /** For a payment that the balance may make up. */
    public Destination withBalance() {
        return purchase == Purchase.NEVER
                ? this
                : new Destination(account, login, plan, Purchase.IF_PAYMENT_OR_BALANCE_COVERS, holder, offer);
    }

    /** @param credited the account with the payment in it */
    public int periodsBought(Money paid, Account credited) {
        if (plan == null || plan.unpriced() || purchase == Purchase.NEVER) {
            return 0;
        }
        Offer offered = requireOffer();
        if (offered.asked() != null && paid.compareTo(offered.asked()) >= 0) {
            return offered.periods();
        }
        return offered.periodsFor(purchase == Purchase.IF_PAYMENT_COVERS ? paid : paid.atLeast(credited.balance()));
    }
}
