package lango.core.vouchers;

import jakarta.inject.Singleton;
import java.util.Optional;
import lango.core.connections.Connection;
import lango.core.connections.Voucher;
import lango.core.lines.LineEdit;
import lango.core.lines.LineRule;

/** Has a code marked afresh in its batch's stock when it is started, runs out, is revoked or is deleted. */
@Singleton
public final class StockRule implements LineRule {

    @Override
    public void afterChange(LineEdit edit) {
        Voucher voucher = Optional.ofNullable(edit.before().connection())
                .map(Connection::voucher)
                .orElse(null);
        if (voucher == null || !voucher.isFromABatch()) {
            return;
        }
        Mark mark = Mark.of(edit.line(), voucher.batch(), edit.moment());
        // With the clock alone a code reads the same before and after. Those that expire unused are marked all at once.
        boolean mayHaveRunOut = edit.isReviewDue() && voucher.usedAt() != null;
        if (mayHaveRunOut || mark != Mark.of(edit.before(), voucher.batch(), edit.moment())) {
            edit.then(new Stocks.MarkCode(voucher.batch(), edit.line().login()));
        }
    }
}
