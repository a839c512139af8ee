package lango.api.billing;

import java.time.Instant;
import lango.core.ledger.LedgerEntry;
import lango.core.ledger.Memo;
import lango.core.money.Money;
import lango.core.net.Login;
import org.jspecify.annotations.Nullable;

/**
 * @param balance after this entry
 * @param reverses the number of the entry that this one undoes
 */
public record EntryView(
        long number,
        Instant at,
        Memo.Kind kind,
        Money amount,
        Money balance,
        String description,
        @Nullable Login login,
        @Nullable String payment,
        @Nullable String invoice,
        @Nullable Long reverses) {

    public static EntryView of(LedgerEntry entry) {
        Memo memo = entry.memo();
        return new EntryView(
                entry.number(),
                entry.at(),
                memo.kind(),
                entry.amount(),
                entry.balance(),
                memo.description(),
                memo.login(),
                memo.payment(),
                memo.invoice(),
                memo.reverses());
    }
}
