package lango.core.settings;

import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import org.jspecify.annotations.Nullable;

/**
 * Where subscribers send money without a gateway.
 *
 * @param details the bank, the account number and its holder
 * @param qr the text of a static QR code, such as QRIS
 */
public record BankTransfer(String details, @Nullable String qr) {

    public BankTransfer {
        if (Require.present("details", details).isBlank() || details.length() > 500) {
            throw new InvalidInput("details", "must be 1 to 500 characters long");
        }
        Require.optionalText("qr", qr, 512);
    }
}
