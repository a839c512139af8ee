package lango.core.arrears;

import jakarta.inject.Singleton;
import lango.core.ledger.Account;
import lango.core.store.Backfill;
import lango.core.store.Facts;

/** An account takes its place among the debtors when it is written, so those of an earlier release are written again. */
@Singleton
public final class EarlierDebts implements Backfill.Step {
    private final Facts facts;

    public EarlierDebts(Facts facts) {
        this.facts = facts;
    }

    @Override
    public void fill(Backfill.Batch batch) {
        batch.of(Account.class).stream()
                .filter(account -> account.listing() != null)
                .forEach(account ->
                        facts.edit(account.key(), draft -> draft.find().ifPresent(draft::set)));
    }
}
