package lango.core.settings;

import static java.util.Objects.requireNonNullElse;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.Objects;
import lango.core.problems.Require;
import lango.core.store.Unaudited;
import org.jspecify.annotations.Nullable;

/**
 * How money becomes service.
 *
 * @param spendBalance whether every prepaid connection renews from its balance, and is asked only for the rest
 * @param spendingSince when that was switched on; Lango sets it
 * @param matchLoosely whether a paybill account is credited when it can mean only one subscriber
 * @param billSuspended whether a postpaid connection is invoiced for days on which it is suspended or banned
 * @param promiseDays how many days a subscriber may take on a promise to pay; 0 leaves that to staff
 * @param hideOnlinePayment whether the portal's bill shows the operator's contact in place of the gateways
 */
@RecordBuilder
public record BillingRules(
        boolean spendBalance,
        @Unaudited @Nullable Instant spendingSince,
        boolean matchLoosely,
        boolean billSuspended,
        @Nullable Tax tax,
        int promiseDays,
        @Nullable BankTransfer transfer,
        boolean hideOnlinePayment)
        implements BillingRulesBuilder.With {

    public static final int MAX_PROMISE_DAYS = 14;
    public static final BillingRules DEFAULT = new BillingRules(false, null, false, true, null, 0, null, false);

    public BillingRules {
        Require.range("promiseDays", promiseDays, 0, MAX_PROMISE_DAYS);
    }

    BillingRules following(BillingRules before, Instant now) {
        return withSpendingSince(spendBalance ? requireNonNullElse(before.spendingSince, now) : null);
    }

    /** Whether the change can renew or stop invoicing a connection that nobody touches. */
    boolean movesLinesFrom(BillingRules before) {
        return spendBalance != before.spendBalance
                || billSuspended != before.billSuspended
                || (spendBalance && !Objects.equals(tax, before.tax));
    }
}
