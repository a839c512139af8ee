package lango.core.agents;

import jakarta.inject.Singleton;
import java.util.function.Function;
import lango.core.cash.CashInHand;
import lango.core.ledger.Holder;
import lango.core.ledger.Ledger;
import lango.core.ledger.LedgerEntry;
import lango.core.ledger.Memo;
import lango.core.ledger.Posting;
import lango.core.money.Money;
import lango.core.problems.Conflict;
import lango.core.settings.SettingsStore;
import org.jspecify.annotations.Nullable;

/** Money between the operator and an agent. It is no revenue: the vouchers' sales are. */
@Singleton
public final class Settlements {
    private final Ledger ledger;
    private final SettingsStore settings;

    public Settlements(Ledger ledger, SettingsStore settings) {
        this.ledger = ledger;
        this.settings = settings;
    }

    /** @param holder who has the money now; null if it went to the bank */
    public LedgerEntry receive(
            Agent agent, Money amount, @Nullable String note, @Nullable Holder holder, String operation) {
        return once(agent, amount, operation, posting -> {
            if (holder != null) {
                posting.then(CashInHand.Hold.of(holder, amount, Memo.of(Memo.Kind.PAYMENT, agent.name())));
            }
            return posting.add(amount, memo(Memo.Kind.PAYMENT, note).withHeldBy(holder));
        });
    }

    /** Hands back some of what the agent has in credit. */
    public LedgerEntry payOut(Agent agent, Money amount, @Nullable String note, String operation) {
        return once(agent, amount, operation, posting -> {
            if (!posting.account().covers(amount)) {
                throw new Conflict(
                        "amount",
                        "The agent's balance is only " + posting.account().balance());
            }
            return posting.add(amount.negated(), memo(Memo.Kind.REFUND, note));
        });
    }

    /** For a sum that was entered by mistake. It leaves the hands of whoever was said to hold it. */
    public LedgerEntry reverse(Agent agent, long number, String note) {
        LedgerEntry entry = ledger.entry(agent.account(), number);
        if (entry.memo().kind() != Memo.Kind.PAYMENT && entry.memo().kind() != Memo.Kind.REFUND) {
            throw new Conflict("entry", "Only a payment or a pay-out can be reversed");
        }
        Holder holder = entry.memo().heldBy();
        return ledger.reverse(entry, note, posting -> {
            if (holder != null) {
                posting.then(CashInHand.Hold.of(holder, entry.amount().negated(), Memo.of(Memo.Kind.REVERSAL, note)));
            }
        });
    }

    private LedgerEntry once(Agent agent, Money amount, String operation, Function<Posting, LedgerEntry> change) {
        amount.requirePayable("amount", settings.current().currency());
        return ledger.post(agent.account(), "settle#" + operation, LedgerEntry.class, change)
                .requireFor(amount);
    }

    private static Memo memo(Memo.Kind kind, @Nullable String note) {
        return Memo.of(kind, note == null ? "" : Memo.requireNote(note));
    }
}
