package lango.core.slips;

import java.time.Instant;
import lango.core.money.Money;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import lango.core.payments.Payment;
import org.jspecify.annotations.Nullable;

/**
 * A subscriber's word that they have sent money.
 *
 * @param login as it was when they sent it
 * @param amount what they were asked for
 * @param refusedAt set once staff have not found the money
 */
public record Slip(
        String id,
        ConnectionId connection,
        Login login,
        Money amount,
        @Nullable String reference,
        boolean hasPhoto,
        Instant sentAt,
        @Nullable Instant refusedAt) {

    public boolean isWaiting() {
        return refusedAt == null;
    }

    Slip refused(Instant now) {
        return new Slip(id, connection, login, amount, reference, hasPhoto, sentAt, now);
    }

    static String paymentOf(String id) {
        return Payment.idOf("bank", "slip-" + id);
    }
}
