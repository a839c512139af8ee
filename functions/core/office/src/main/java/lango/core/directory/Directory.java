package lango.core.directory;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lango.core.connections.Connection;
import lango.core.lines.Line;
import lango.core.lines.Lines;
import lango.core.net.Login;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.store.Facts;
import lango.core.store.Index;
import lango.core.store.Listing;
import lango.core.store.Lists;
import lango.core.store.Page;
import lango.core.store.Query;
import lango.core.subscribers.Ownerships;
import org.jspecify.annotations.Nullable;

/** Lists connections. One index picks a page and the other filters thin it, so the cost is the same for any number. */
@Singleton
public final class Directory {
    /**
     * @param prefix of the login, in lower case
     * @param router where the latest session was
     */
    public record Filter(
            String prefix,
            Set<Shelf> shelves,
            @Nullable String plan,
            @Nullable String router,
            @Nullable String customer,
            @Nullable Kind kind) {

        public Filter(
                String prefix,
                Set<Shelf> shelves,
                @Nullable String plan,
                @Nullable String router,
                @Nullable String customer) {
            this(prefix, shelves, plan, router, customer, null);
        }

        boolean wants(boolean voucher) {
            return kind == null || voucher == (kind == Kind.VOUCHERS);
        }
    }

    public enum Kind {
        @JsonProperty("lines")
        LINES,
        @JsonProperty("vouchers")
        VOUCHERS
    }

    private final Facts facts;
    private final Lists lists;
    private final Lines lines;
    private final Ownerships ownerships;
    private final SettingsStore settings;

    public Directory(Facts facts, Lists lists, Lines lines, Ownerships ownerships, SettingsStore settings) {
        this.facts = facts;
        this.lists = lists;
        this.lines = lines;
        this.ownerships = ownerships;
        this.settings = settings;
    }

    /** By login. Indexes and cards can lag, so each line is checked against the decision as it is now. */
    public Page<Line> page(Filter filter, @Nullable String cursor, int limit) {
        Moment moment = settings.now();
        return candidates(filter, cursor, limit)
                .filter(line -> filter.wants(line.isVoucher()))
                .filter(line -> Shelf.of(line, moment)
                        .filter(filter.shelves()::contains)
                        .isPresent())
                .filter(line -> line.login().text().startsWith(filter.prefix()))
                .filter(line -> filter.plan() == null
                        || isOn(filter.plan(), line.requireConnection().asOf(moment)))
                .filter(line -> filter.customer() == null
                        || filter.customer().equals(line.requireConnection().customerId()));
    }

    /** Those that have a connection, in the order given. */
    public List<Line> read(List<Login> logins) {
        Facts.Snapshot read = facts.readAll(logins.stream().map(Line::key).toList());
        return logins.stream()
                .distinct()
                .flatMap(login -> read.find(Line.key(login)).stream())
                .filter(line -> line.connection() != null)
                .toList();
    }

    private Page<Line> candidates(Filter filter, @Nullable String cursor, int limit) {
        if (filter.router() != null) {
            return byCard(
                    Query.of(Index.LOOKUP, Card.onRouter(filter.router())).startingWith(filter.prefix()),
                    cursor,
                    limit);
        }
        if (filter.customer() != null) {
            return ownerships.linesOf(filter.customer(), cursor, limit);
        }
        if (!filter.shelves().isEmpty() && filter.shelves().size() < Shelf.values().length) {
            List<String> groups = filter.shelves().stream()
                    .flatMap(shelf ->
                            Stream.of(false, true).filter(filter::wants).map(shelf::list))
                    .flatMap(list -> Listing.shardsOf(list).stream())
                    .toList();
            return byCard(new Query(Index.LIST, groups, "", "", false).startingWith(filter.prefix()), cursor, limit);
        }
        if (filter.plan() != null && filter.prefix().isEmpty()) {
            return lines.onPlan(filter.plan(), cursor, limit);
        }
        if (filter.kind() == null) {
            return lines.page(filter.prefix(), cursor, limit);
        }
        return filter.wants(true)
                ? lines.usedVouchers(filter.prefix(), cursor, limit)
                : lines.households(filter.prefix(), cursor, limit);
    }

    private Page<Line> byCard(Query query, @Nullable String cursor, int limit) {
        Page<Login> logins = lists.page(Card.class, query, cursor, limit).map(Card::login);
        return new Page<>(read(logins.items()), logins.next());
    }

    private static boolean isOn(String plan, Connection connection) {
        return plan.equals(connection.terms().plan())
                || plan.equals(connection.paid().latestTerms().plan());
    }
}
