package lango.core.payments;

import lango.core.money.Money;
import lango.core.plans.Plan;
import lango.core.pricing.Price;

/**
 * What it takes to keep a connection in service: any debt, and for a prepaid one the price of its periods.
 *
 * @param amount the one figure that everyone is asked for; with {@code spendBalance}, less what the balance holds
 */
public record Due(Money amount, Money balance, Plan plan, Destination destination) {

    /** Of one period, with extras, discount and tax. */
    public Price price() {
        return destination.requireOffer().price();
    }

    public boolean isPrepaid() {
        return destination.purchase() != Destination.Purchase.NEVER;
    }

    /** What the balance lacks. Staff may always count it, whatever the setting. */
    public Money shortfall() {
        return cost().minus(balance).atLeast(Money.ZERO);
    }

    /** Someone who orders although their balance would do is paying ahead. */
    public Money toOrder() {
        return amount.signum() > 0 ? amount : cost();
    }

    /** For a payer who is asked for {@link #toOrder}, and must get what it was asked for. */
    public Destination ordered() {
        return toOrder().compareTo(cost()) < 0 ? destination.asking(toOrder()) : destination;
    }

    private Money cost() {
        return isPrepaid() ? destination.requireOffer().cost() : Money.ZERO;
    }
}
