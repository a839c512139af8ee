package lango.core.ledger;

import java.time.Instant;
import java.util.Locale;
import lango.core.money.Money;
import lango.core.problems.Conflict;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import lango.core.store.Task;

/**
 * One change to a balance. It is written with that change as a task, then filed as a fact that nothing alters.
 *
 * @param number counts from 1 in each account, without gaps
 * @param balance after this entry
 */
@StoredAs("ledger-entry")
public record LedgerEntry(AccountId account, long number, Instant at, Money amount, Money balance, Memo memo)
        implements Fact, Task {

    static String partitionOf(AccountId account) {
        return "ledger#" + account;
    }

    static Key<LedgerEntry> key(AccountId account, long number) {
        return Key.of(LedgerEntry.class, partitionOf(account), String.format(Locale.ROOT, "%012d", number));
    }

    @Override
    public Key<LedgerEntry> key() {
        return key(account, number);
    }

    /** For the answer to a repeated request, whose key may have been used for another sum. */
    public LedgerEntry requireFor(Money sum) {
        if (!amount.equals(sum) && !amount.equals(sum.negated())) {
            throw new Conflict(null, "This key was used for entry " + number + ", which has another amount");
        }
        return this;
    }
}
