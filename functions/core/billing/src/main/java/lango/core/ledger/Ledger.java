package lango.core.ledger;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.problems.NotFound;
import lango.core.problems.Unavailable;
import lango.core.store.Draft;
import lango.core.store.Facts;
import lango.core.store.Lists;
import lango.core.store.Outbox;
import lango.core.store.Page;
import lango.core.store.Query;
import lango.core.subscribers.EarlierHolders;
import org.jspecify.annotations.Nullable;

/** Balances, and the entries that explain them. */
@Singleton
public final class Ledger implements EarlierHolders {
    private final Facts facts;
    private final Lists lists;
    private final Outbox outbox;
    private final Clock clock;

    public Ledger(Facts facts, Lists lists, Outbox outbox, Clock clock) {
        this.facts = facts;
        this.lists = lists;
        this.outbox = outbox;
        this.clock = clock;
    }

    public Account account(AccountId id) {
        return facts.find(Account.key(id)).orElse(Account.empty(id));
    }

    @Override
    public boolean leftMoneyUnder(Login login) {
        return account(AccountId.ofLogin(login)).entries() > 0;
    }

    /** {@link #leftMoneyUnder}, for many in one call. */
    public Set<Login> withMoneyLeft(List<Login> logins) {
        Facts.Snapshot read = facts.readAll(logins.stream()
                .map(login -> Account.key(AccountId.ofLogin(login)))
                .toList());
        return logins.stream()
                .filter(login -> read.find(Account.key(AccountId.ofLogin(login)))
                        .filter(account -> account.entries() > 0)
                        .isPresent())
                .collect(Collectors.toSet());
    }

    /** Reads them all in one call. */
    public Function<AccountId, Money> balances(List<AccountId> ids) {
        return accountsOf(ids).andThen(Account::balance);
    }

    /** Reads them all in one call. */
    public Function<AccountId, Account> accountsOf(List<AccountId> ids) {
        Facts.Snapshot snapshot = facts.readAll(ids.stream().map(Account::key).toList());
        return id -> snapshot.find(Account.key(id)).orElse(Account.empty(id));
    }

    /** Newest first. */
    public Page<LedgerEntry> entries(AccountId id, @Nullable String cursor, int limit) {
        return lists.page(
                LedgerEntry.class, Query.partition(LedgerEntry.partitionOf(id)).newestFirst(), cursor, limit);
    }

    public LedgerEntry entry(AccountId id, long number) {
        return findEntry(id, number).orElseThrow(() -> new NotFound("ledger entry", number));
    }

    public Optional<LedgerEntry> findEntry(AccountId id, long number) {
        return facts.find(LedgerEntry.key(id, number));
    }

    /** Makes the change once for each {@code operation}. See {@link Facts#updateOnce}. */
    public <R> R post(AccountId id, String operation, Class<R> resultType, Function<Posting, R> change) {
        return facts.updateOnce(Account.key(id), operation, resultType, posting(id, change));
    }

    /** What an earlier {@link #post} returned. Throws {@link Unavailable} while that one is still waiting in an outbox. */
    public <R> R resultOf(AccountId id, String operation, Class<R> resultType) {
        return findResult(id, operation, resultType)
                .orElseThrow(() -> new Unavailable("The ledger does not have " + operation + " yet"));
    }

    public <R> Optional<R> findResult(AccountId id, String operation, Class<R> resultType) {
        return facts.resultOf(Account.key(id), Account.key(id).item(), operation, resultType);
    }

    /** For a change that is harmless to repeat. */
    public void edit(AccountId id, Consumer<Posting> change) {
        facts.update(Account.key(id), posting(id, posting -> {
            change.accept(posting);
            return posting;
        }));
    }

    /** Undoes an entry, once however often it is asked, by a new one for the opposite amount. */
    public LedgerEntry reverse(LedgerEntry entry, String note, Consumer<Posting> also) {
        return post(entry.account(), "reverse#" + entry.number(), LedgerEntry.class, posting -> {
            Memo memo = entry.memo()
                    .withKind(Memo.Kind.REVERSAL)
                    .withDescription(note)
                    .withReverses(entry.number());
            LedgerEntry reversal = posting.add(entry.amount().negated(), memo);
            also.accept(posting);
            return reversal;
        });
    }

    /** Finishes what a crash left undone in this account, ahead of the sweep. */
    public void finish(AccountId id) {
        outbox.finish(Account.key(id));
    }

    private <R> Function<Draft<Account>, R> posting(AccountId id, Function<Posting, R> change) {
        return draft -> {
            Posting posting = new Posting(id, draft, clock.instant());
            R result = change.apply(posting);
            posting.finish();
            return result;
        };
    }
}
