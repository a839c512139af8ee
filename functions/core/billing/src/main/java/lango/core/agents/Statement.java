package lango.core.agents;

import static java.util.Objects.requireNonNull;

import lango.core.ledger.Account;
import lango.core.ledger.AccountId;
import lango.core.ledger.Ledger;
import lango.core.ledger.Memo;
import lango.core.ledger.Posting;
import lango.core.money.Money;
import lango.core.vouchers.VoucherBatch;

/**
 * An agent's account since it was opened.
 *
 * @param sold the price of the codes that were used, or for a deposit of those that were made and not taken back
 * @param paid less what was paid out
 * @param owed sold less commission less paid; below zero it is what is left of a deposit
 */
public record Statement(Money sold, Money commission, Money paid, Money owed) {

    public static Statement of(Account account) {
        Money sold = account.sumOf(Memo.Kind.SALE).negated();
        Money commission = account.sumOf(Memo.Kind.COMMISSION);
        Money owed = account.balance().negated();
        return new Statement(sold, commission, sold.minus(commission).minus(owed), owed);
    }

    /** Charges for that many of the batch's codes, or gives back for them if it is below zero. */
    static void enter(Posting posting, VoucherBatch batch, long count) {
        String description =
                (count < 0 ? "−" : "") + Math.abs(count) + " × " + batch.plan().name();
        Money commission = requireNonNull(batch.outlet()).commission().times(count);
        // The commission goes first, so that no entry shows a deposit as overdrawn.
        if (commission.signum() != 0) {
            posting.add(commission, Memo.of(Memo.Kind.COMMISSION, description));
        }
        posting.add(batch.plan().price().times(count).negated(), Memo.of(Memo.Kind.SALE, description));
    }

    static void enterOnce(Ledger ledger, String operation, VoucherBatch batch, long count) {
        ledger.post(AccountId.ofAgent(requireNonNull(batch.outlet()).agent()), operation, Boolean.class, posting -> {
            enter(posting, batch, count);
            return true;
        });
    }
}
