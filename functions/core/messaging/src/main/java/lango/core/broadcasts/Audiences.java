package lango.core.broadcasts;

import jakarta.inject.Singleton;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lango.core.channels.Medium;
import lango.core.connections.Connection;
import lango.core.customers.Area;
import lango.core.customers.Areas;
import lango.core.customers.Customer;
import lango.core.customers.Customers;
import lango.core.customers.Standing;
import lango.core.lines.Line;
import lango.core.lines.Lines;
import lango.core.problems.Conflict;
import lango.core.settings.SettingsStore;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.Lists;
import lango.core.store.Page;
import lango.core.subscribers.LastRouters;
import org.jspecify.annotations.Nullable;

/** Finds an audience's customers. Each kind of audience has an index. */
@Singleton
public final class Audiences {

    private static final int MAX_CUSTOMERS = 10_000;

    private final Facts facts;
    private final Customers customers;
    private final Areas areas;
    private final Lines lines;
    private final LastRouters lastRouters;
    private final SettingsStore settings;

    public Audiences(
            Facts facts,
            Customers customers,
            Areas areas,
            Lines lines,
            LastRouters lastRouters,
            SettingsStore settings) {
        this.facts = facts;
        this.customers = customers;
        this.areas = areas;
        this.lines = lines;
        this.lastRouters = lastRouters;
        this.settings = settings;
    }

    /** Each customer once, however many connections they have. A banned one has left, and is not written to. */
    public Gathering gather(Audience audience) {
        String router = audience.router();
        if (router != null) {
            return ownersOf(Page.each(cursor -> lastRouters.linesOn(router, cursor, Lists.MAX_PAGE)));
        }
        String plan = audience.plan();
        if (plan != null) {
            return ownersOf(Page.each(cursor -> lines.onPlan(plan, cursor, Lists.MAX_PAGE)));
        }
        String area = audience.area();
        Stream<Customer> found = Page.each(cursor -> area == null
                ? customers.page(cursor, Lists.MAX_PAGE)
                : areas.customersOf(new Area(area), cursor, Lists.MAX_PAGE));
        return new Gathering(membersAmong(bounded(found)), 0);
    }

    private Gathering ownersOf(Stream<Line> found) {
        List<Connection> subscriptions = bounded(found.flatMap(line -> Stream.ofNullable(line.connection()))
                .filter(connection -> connection.voucher() == null));
        List<String> owners = subscriptions.stream()
                .flatMap(connection -> Stream.ofNullable(connection.customerId()))
                .toList();
        List<Key<Customer>> keys = owners.stream().distinct().map(Customer::key).toList();
        Facts.Snapshot read = facts.readAll(keys);
        return new Gathering(
                membersAmong(
                        keys.stream().flatMap(key -> read.find(key).stream()).toList()),
                subscriptions.size() - owners.size());
    }

    private List<Gathering.Member> membersAmong(List<Customer> found) {
        String country = settings.current().country();
        return found.stream()
                .filter(customer -> customer.standing() != Standing.BANNED)
                .map(customer -> new Gathering.Member(customer.id(), mediaOf(customer, country)))
                .toList();
    }

    private static Set<Medium> mediaOf(Customer customer, @Nullable String country) {
        Set<Medium> media = EnumSet.noneOf(Medium.class);
        customer.phoneIn(country).ifPresent(any -> media.add(Medium.PHONE));
        if (customer.email() != null) {
            media.add(Medium.EMAIL);
        }
        return media;
    }

    private static <T> List<T> bounded(Stream<T> found) {
        List<T> all = found.limit(MAX_CUSTOMERS + 1).toList();
        if (all.size() > MAX_CUSTOMERS) {
            throw new Conflict(null, "One message can go to at most " + MAX_CUSTOMERS + " subscribers. Choose fewer");
        }
        return all;
    }
}
