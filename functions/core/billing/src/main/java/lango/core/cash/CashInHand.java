package lango.core.cash;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lango.core.ledger.AccountId;
import lango.core.ledger.Holder;
import lango.core.ledger.Ledger;
import lango.core.ledger.LedgerEntry;
import lango.core.ledger.Memo;
import lango.core.money.Money;
import lango.core.problems.Conflict;
import lango.core.problems.NotFound;
import lango.core.problems.Require;
import lango.core.secrets.RandomText;
import lango.core.settings.SettingsStore;
import lango.core.store.Fact;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.Lists;
import lango.core.store.Query;
import lango.core.store.StoredAs;
import lango.core.store.Task;
import lango.core.store.TaskHandler;
import lango.core.store.Unaudited;
import org.jspecify.annotations.Nullable;

/** Each person who takes cash has an account in the ledger, whose balance is what they hold. */
@Singleton
public final class CashInHand implements TaskHandler<CashInHand.Hold> {
    private static final String PARTITION = "cash-holders";

    /** Add this to the posting that the cash is for. */
    @StoredAs("hold-cash")
    public record Hold(String id, Holder holder, Money amount, Memo memo) implements Task {
        public static Hold of(Holder holder, Money amount, Memo memo) {
            return new Hold(RandomText.id(), holder, amount, memo);
        }
    }

    /** It outlasts their place on the staff, so that removing someone does not hide what they hold. */
    @Unaudited
    @StoredAs("cash-holder")
    public record Listed(Holder holder) implements Fact {
        @Override
        public Key<Listed> key() {
            return keyOf(holder.id());
        }
    }

    public record Holding(Holder holder, Money amount) {}

    private final Facts facts;
    private final Lists lists;
    private final Ledger ledger;
    private final SettingsStore settings;

    public CashInHand(Facts facts, Lists lists, Ledger ledger, SettingsStore settings) {
        this.facts = facts;
        this.lists = lists;
        this.ledger = ledger;
        this.settings = settings;
    }

    /** Everyone who has ever held any, the largest sum first. */
    public List<Holding> all() {
        List<Holder> holders = lists.all(Listed.class, Query.partition(PARTITION)).stream()
                .map(Listed::holder)
                .toList();
        Function<AccountId, Money> balances = ledger.balances(holders.stream()
                .map(holder -> AccountId.ofCashWith(holder.id()))
                .toList());
        return holders.stream()
                .map(holder -> new Holding(holder, balances.apply(AccountId.ofCashWith(holder.id()))))
                .sorted(Comparator.comparing(Holding::amount).reversed())
                .toList();
    }

    public Holder get(String id) {
        return Optional.of(id)
                .filter(Require::isId)
                .flatMap(valid -> facts.find(keyOf(valid)))
                .orElseThrow(() -> new NotFound("holder of cash", id))
                .holder();
    }

    public Holding of(Holder holder) {
        return new Holding(
                holder, ledger.account(AccountId.ofCashWith(holder.id())).balance());
    }

    /** @param to who holds it from now on; null once it has reached an owner or the bank */
    public LedgerEntry handOver(Holder from, Money amount, @Nullable Holder to, String note, String operation) {
        amount.requirePayable("amount", settings.current().currency());
        return ledger.post(AccountId.ofCashWith(from.id()), "hand-over#" + operation, LedgerEntry.class, posting -> {
                    if (!posting.account().covers(amount)) {
                        throw new Conflict(
                                "amount",
                                from.name() + " holds only " + posting.account().balance());
                    }
                    if (to != null) {
                        posting.then(Hold.of(to, amount, Memo.of(Memo.Kind.HAND_OVER, from.name())));
                    }
                    return posting.add(amount.negated(), Memo.of(Memo.Kind.HAND_OVER, note));
                })
                .requireFor(amount);
    }

    @Override
    public void run(Hold task) {
        Listed listed = new Listed(task.holder());
        facts.edit(listed.key(), draft -> {
            if (!draft.find().equals(Optional.of(listed))) {
                draft.set(listed);
            }
        });
        ledger.post(
                AccountId.ofCashWith(task.holder().id()),
                "hold#" + task.id(),
                Long.class,
                posting -> posting.add(task.amount(), task.memo()).number());
    }

    private static Key<Listed> keyOf(String id) {
        return Key.of(Listed.class, PARTITION, id);
    }
}
