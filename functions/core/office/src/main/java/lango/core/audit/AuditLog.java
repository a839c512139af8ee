package lango.core.audit;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import lango.core.customers.Customer;
import lango.core.lines.Line;
import lango.core.logins.SpelledLogins;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import lango.core.secrets.RandomText;
import lango.core.store.Codec;
import lango.core.store.Draft;
import lango.core.store.Fact;
import lango.core.store.Facts;
import lango.core.store.Index;
import lango.core.store.ItemKey;
import lango.core.store.Listing;
import lango.core.store.Lists;
import lango.core.store.Page;
import lango.core.store.Query;
import lango.core.store.TaskHandler;
import lango.core.store.Unaudited;
import org.jspecify.annotations.Nullable;

/** Who changed what, and when. Entries are never changed or dropped. */
@Singleton
public final class AuditLog implements TaskHandler<AuditEntry> {
    private static final int MAX_CHANGES = 100;
    private static final int MAX_TEXT_LENGTH = 500;

    private final Facts facts;
    private final Lists lists;
    private final Clock clock;
    private final SpelledLogins spelled;

    public AuditLog(Facts facts, Lists lists, Clock clock, SpelledLogins spelled) {
        this.facts = facts;
        this.lists = lists;
        this.clock = clock;
        this.spelled = spelled;
    }

    /** Puts an entry into the same write as the change. False if the write changes nothing worth one. */
    public boolean attach(Action action, Draft<?> draft) {
        Fact before = draft.before().orElse(null);
        Fact after = draft.find().orElse(null);
        Fact fact = after == null ? before : after;
        if (fact == null || fact.getClass().isAnnotationPresent(Unaudited.class)) {
            return false;
        }
        Fields old = new Fields(before);
        Fields current = new Fields(after);
        List<Change> changes = current.changesSince(old);
        if (changes.isEmpty()) {
            return false;
        }
        List<Login> logins = Stream.of(current.logins(), old.logins(), Stream.ofNullable(action.login()))
                .flatMap(Function.identity())
                .distinct()
                .toList();
        List<Line> stored = storedLines(logins);
        Stream<ConnectionId> connections = Stream.of(current.connections(), old.connections(), idsOf(stored))
                .flatMap(Function.identity());
        VoucherCodes codes = VoucherCodes.among(
                Stream.concat(stored.stream(), after instanceof Line line ? Stream.of(line) : Stream.<Line>empty()));
        draft.first(new AuditEntry(
                RandomText.orderedId(),
                clock.instant(),
                action.actor(),
                action.name(),
                fact instanceof Line ? "connection" : Codec.nameOf(fact.getClass()),
                shown(subjectOf(fact.key().item()), codes),
                fact instanceof Customer customer
                        ? AuditEntry.topicOfCustomer(customer.id())
                        : topicOf(connections, codes),
                changes.stream()
                        .limit(MAX_CHANGES)
                        .map(change -> new Change(
                                codes.maskedIn(change.field()),
                                shown(change.before(), codes),
                                shown(change.after(), codes)))
                        .toList()));
        return true;
    }

    /** For an action that changed nothing in the store, such as showing a password. */
    public void note(Action action) {
        // A code that was typed with its dash has to be masked too.
        Login login = action.login() == null ? null : spelled.meantBy(action.login());
        String target = (login == null || login.equals(action.login())) ? action.target() : login.text();
        List<Line> stored = storedLines(Stream.ofNullable(login).toList());
        VoucherCodes codes = VoucherCodes.among(stored.stream());
        run(new AuditEntry(
                RandomText.orderedId(),
                clock.instant(),
                action.actor(),
                action.name(),
                null,
                shown(target, codes),
                topicOf(idsOf(stored), codes),
                List.of()));
    }

    @Override
    public void run(AuditEntry entry) {
        facts.create(entry);
    }

    /** The latest first, as are the other lists. */
    public Page<AuditEntry> page(@Nullable String cursor, int limit) {
        return latest(Query.sharded(Index.LIST, AuditEntry.LIST), cursor, limit);
    }

    public Page<AuditEntry> by(String actorId, @Nullable String cursor, int limit) {
        return latest(Query.partition(AuditEntry.partitionOf(actorId)), cursor, limit);
    }

    public Page<AuditEntry> about(Login login, @Nullable String cursor, int limit) {
        List<String> topics = storedLines(List.of(login)).get(0).holders().stream()
                .map(AuditEntry::topicOf)
                .toList();
        return latest(new Query(Index.LOOKUP, topics, "", "", false), cursor, limit);
    }

    public Page<AuditEntry> aboutCustomer(String id, @Nullable String cursor, int limit) {
        return latest(Query.of(Index.LOOKUP, AuditEntry.topicOfCustomer(id)), cursor, limit);
    }

    /** After this time, the earliest first. */
    Stream<AuditEntry> since(String topic, Instant time) {
        Query query = Query.of(Index.LOOKUP, topic).between(Listing.sortable(time), "");
        return Page.each(cursor -> lists.page(AuditEntry.class, query, cursor, Lists.MAX_PAGE))
                .filter(entry -> entry.at().isAfter(time));
    }

    private Page<AuditEntry> latest(Query query, @Nullable String cursor, int limit) {
        return lists.page(AuditEntry.class, query.newestFirst(), cursor, limit);
    }

    private List<Line> storedLines(List<Login> logins) {
        Facts.Snapshot read = facts.readAll(logins.stream().map(Line::key).toList());
        return logins.stream()
                .map(login -> read.find(Line.key(login)).orElse(Line.empty(login)))
                .toList();
    }

    private static Stream<ConnectionId> idsOf(List<Line> lines) {
        return lines.stream().map(Line::connectionId);
    }

    private static @Nullable String topicOf(Stream<ConnectionId> connections, VoucherCodes codes) {
        return connections
                .findFirst()
                .filter(id -> !codes.contains(id.login()))
                .map(AuditEntry::topicOf)
                .orElse(null);
    }

    /** The part of a key that tells this fact from others of its kind. */
    private static @Nullable String subjectOf(ItemKey key) {
        int mark = key.partition().indexOf('#');
        if (!key.sort().equals("-")) {
            return key.sort();
        }
        return mark < 0 ? null : key.partition().substring(mark + 1);
    }

    private static @Nullable String shown(@Nullable String text, VoucherCodes codes) {
        if (text == null) {
            return null;
        }
        String masked = codes.maskedIn(text);
        return masked.codePointCount(0, masked.length()) <= MAX_TEXT_LENGTH
                ? masked
                : masked.substring(0, masked.offsetByCodePoints(0, MAX_TEXT_LENGTH)) + "…";
    }
}
