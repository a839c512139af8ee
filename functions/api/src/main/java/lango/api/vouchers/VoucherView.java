package lango.api.vouchers;

import java.time.Instant;
import lango.core.connections.Voucher;
import org.jspecify.annotations.Nullable;

/** @param printed with the dashes that keep a spreadsheet from dropping leading zeros */
public record VoucherView(
        String code, Voucher.State state, @Nullable Instant usedAt, String printed) {}
