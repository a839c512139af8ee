package lango.core.vouchers;

import java.time.Instant;
import lango.core.net.Login;
import lango.core.net.MacAddress;
import lango.core.store.StoredAs;
import lango.core.store.Task;
import org.jspecify.annotations.Nullable;

/**
 * A code's first login, or its finished top-up. Written with that change, and counted as a sale by billing.
 *
 * @param router null for a top-up
 * @param toppedUp the connection that it was spent on
 */
@StoredAs("voucher-use")
public record VoucherUse(
        Login code,
        String batch,
        String plan,
        Instant at,
        @Nullable String router,
        @Nullable MacAddress device,
        @Nullable Login toppedUp)
        implements Task {}
