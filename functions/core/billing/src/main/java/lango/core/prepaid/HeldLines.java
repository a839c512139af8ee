package lango.core.prepaid;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import lango.core.connections.Connection;
import lango.core.ledger.Account;
import lango.core.ledger.AccountId;
import lango.core.ledger.Ledger;
import lango.core.lines.Line;
import lango.core.lines.Lines;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.problems.Conflict;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.store.Draft;
import lango.core.store.Fact;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.Lists;
import lango.core.store.Page;
import lango.core.store.Query;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;
import org.jspecify.annotations.Nullable;

/** Lapsed connections whose balance would renew them, and on which it is not spent until staff agree. */
@Singleton
public final class HeldLines {

    private static final String PARTITION = "held-lines";

    /** Only a hint: what is shown is checked against the line and its balance. */
    @Unaudited
    @StoredAs("held-line")
    record Entry(Login login) implements Fact {

        @Override
        public Key<Entry> key() {
            return Key.of(Entry.class, PARTITION, login.text());
        }
    }

    public record HeldLine(
            Login login,
            @Nullable String customer,
            @Nullable Instant expiresAt,
            Money price,
            Money balance) {}

    private final Facts facts;
    private final Lists lists;
    private final Lines lines;
    private final Renewals renewals;
    private final Ledger ledger;
    private final SettingsStore settings;

    public HeldLines(Facts facts, Lists lists, Lines lines, Renewals renewals, Ledger ledger, SettingsStore settings) {
        this.facts = facts;
        this.lists = lists;
        this.lines = lines;
        this.renewals = renewals;
        this.ledger = ledger;
        this.settings = settings;
    }

    public Page<HeldLine> page(@Nullable String cursor, int limit) {
        Page<Entry> entries = lists.page(Entry.class, Query.partition(PARTITION), cursor, limit);
        return new Page<>(
                entries.items().stream()
                        .flatMap(entry -> find(entry.login()).stream())
                        .toList(),
                entries.next());
    }

    /** Renews it from its balance. It is like any other line from then on. */
    public void agree(Login login, String operation) {
        if (find(login).isPresent()) {
            renewals.fromBalance(login, null, operation);
        } else if (!renewals.wasBought(login, operation)) {
            throw new Conflict(null, "It is renewed already, or its balance no longer covers it");
        }
        leave(login);
    }

    /** It stays lapsed, and is listed again when its balance next rises. */
    public void leave(Login login) {
        facts.edit(new Entry(login).key(), Draft::delete);
    }

    void list(Login login) {
        facts.create(new Entry(login));
    }

    private Optional<HeldLine> find(Login login) {
        Moment moment = settings.now();
        Line line = lines.read(login);
        Connection connection = line.connection();
        if (connection == null
                || !AutoRenewalRule.isDue(connection, moment)
                || !AutoRenewalRule.isHeld(connection, moment.settings())) {
            return Optional.empty();
        }
        Account account = ledger.account(AccountId.of(login, connection));
        return renewals.automatic(line)
                .map(renewal -> renewal.price().total())
                .filter(account::covers)
                .map(price -> new HeldLine(
                        login, connection.customerId(), connection.paid().until(), price, account.balance()));
    }
}
