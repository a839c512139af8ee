package lango.core.prepaid;

import lango.core.ledger.LedgerEntry;
import lango.core.store.StoredAs;
import lango.core.store.Task;

/**
 * The charge was reversed, and the connection is to lose the time that it bought.
 *
 * @param hold whether its price is in the balance again, and must not buy the same time straight back
 */
@StoredAs("take-back-period")
public record TakeBackPeriod(LedgerEntry charge, boolean hold) implements Task {

    public TakeBackPeriod(LedgerEntry charge) {
        this(charge, false);
    }
}
