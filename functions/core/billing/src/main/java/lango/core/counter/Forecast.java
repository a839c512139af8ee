package lango.core.counter;

import java.time.Instant;
import lango.core.access.Reason;
import lango.core.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * What a payment would do.
 *
 * @param periods that it would buy
 * @param paidUntil afterwards; null if nothing was ever paid
 * @param balance afterwards; negative for what is still owed
 * @param offlineBecause what would still keep the connection from full access
 */
public record Forecast(
        int periods,
        @Nullable Instant paidUntil,
        Money balance,
        @Nullable Reason offlineBecause) {}
