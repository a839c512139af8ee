package lango.api.vouchers;

import lango.core.connections.Voucher;

import java.time.Instant;

import org.jspecify.annotations.Nullable;

/** @param printed with the dashes that keep a spreadsheet from dropping leading zeros */
public record VoucherView(String code, Voucher.State state, @Nullable Instant usedAt, String printed) {}
