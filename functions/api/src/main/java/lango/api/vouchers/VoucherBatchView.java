package lango.api.vouchers;

import java.time.Instant;
import java.util.List;
import lango.core.money.Money;
import lango.core.vouchers.CodeFormat;
import lango.core.vouchers.StockCount;
import org.jspecify.annotations.Nullable;

/**
 * @param price of each code, as its plan had it then
 * @param stock which follows a first use within a minute
 * @param codes left out of lists
 */
public record VoucherBatchView(
        String id,
        String plan,
        int count,
        @Nullable Instant useBy,
        Instant createdAt,
        @Nullable List<String> codes,
        @Nullable String label,
        String planName,
        Money price,
        @Nullable String agent,
        CodeFormat code,
        boolean bindToDevice,
        StockCount stock) {}
