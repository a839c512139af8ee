package lango.core.payments;

import org.jspecify.annotations.Nullable;

/**
 * What came with a paybill payment.
 *
 * @param account as it was typed
 * @param phone as the provider masks or hashes it
 */
public record Sender(
        String account, @Nullable String name, @Nullable String phone) {}
