package lango.core.payments;

import java.util.stream.IntStream;
import lango.core.money.Money;
import lango.core.prepaid.Renewals;
import lango.core.pricing.Price;
import org.jspecify.annotations.Nullable;

/**
 * What a payer was offered.
 *
 * @param price of one period
 * @param asked a sum that buys all the periods, whatever has become of the balance that was counted in it
 */
public record Offer(Price price, int periods, @Nullable Money asked) {

    public Offer {
        Renewals.requirePeriods(periods);
    }

    public Money cost() {
        return price.total().times(periods);
    }

    /** How many of its periods a sum pays for. */
    int periodsFor(Money sum) {
        Money each = price.total();
        return (int) IntStream.rangeClosed(1, periods)
                .filter(count -> each.signum() == 0 || each.times(count).compareTo(sum) <= 0)
                .count();
    }
}
