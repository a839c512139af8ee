package lango.core.till;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lango.core.access.Access;
import lango.core.access.Decision;
import lango.core.connections.Connection;
import lango.core.customers.Customer;
import lango.core.customers.Customers;
import lango.core.customers.PhoneBook;
import lango.core.lines.Line;
import lango.core.lines.Lines;
import lango.core.lines.Whereabouts;
import lango.core.links.Links;
import lango.core.logins.SpelledLogins;
import lango.core.net.Login;
import lango.core.orders.Orders;
import lango.core.payments.Destinations;
import lango.core.payments.Due;
import lango.core.prepaid.Promises;
import lango.core.problems.Require;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.slips.Slips;
import lango.core.store.Lists;
import lango.core.subscribers.Ownerships;
import lango.core.visitors.Gate;
import lango.core.visitors.Refusal;
import lango.core.visitors.Visit;
import org.jspecify.annotations.Nullable;

/** What a subscriber owes, for someone who has not signed in. */
@Singleton
public final class Bills {
    private static final Gate.Allowance LOOKUPS = new Gate.Allowance("portal-lookups", 15, 300);

    /** @param maskedName null without a customer */
    public record Bill(
            Login login, @Nullable String maskedName, Due due, Access access, BillState state, boolean mayPromise) {

        public Bill(Login login, @Nullable String maskedName, Due due, Access access) {
            this(login, maskedName, due, access, BillState.DUE, false);
        }

        private Bill nameless() {
            return new Bill(login, null, due, access, state, mayPromise);
        }
    }

    private final Gate gate;
    private final Links links;
    private final Lines lines;
    private final Customers customers;
    private final Ownerships ownerships;
    private final Destinations destinations;
    private final SettingsStore settings;
    private final Whereabouts whereabouts;
    private final SpelledLogins spelled;
    private final PhoneBook phoneBook;
    private final Orders orders;
    private final Slips slips;

    public Bills(
            Gate gate,
            Links links,
            Lines lines,
            Customers customers,
            Ownerships ownerships,
            Destinations destinations,
            SettingsStore settings,
            Whereabouts whereabouts,
            SpelledLogins spelled,
            PhoneBook phoneBook,
            Orders orders,
            Slips slips) {
        this.gate = gate;
        this.links = links;
        this.lines = lines;
        this.customers = customers;
        this.ownerships = ownerships;
        this.destinations = destinations;
        this.settings = settings;
        this.whereabouts = whereabouts;
        this.spelled = spelled;
        this.phoneBook = phoneBook;
        this.orders = orders;
        this.slips = slips;
    }

    /** By a pay link's token, or else by what was typed. */
    public Bill named(Visit visit, @Nullable String account, @Nullable String link) {
        return link == null ? typed(visit, Require.text("account", account, Login.MAX_BYTES)) : linked(link);
    }

    public Bill linked(String token) {
        return links.connectionToPay(token)
                .flatMap(whereabouts::find)
                .map(this::billOf)
                .orElseThrow(() -> new Refusal(Refusal.Cause.BAD_LINK));
    }

    /** By login, customer number or phone number. Vouchers are not found, or this would be a way to guess them. */
    public Bill typed(Visit visit, String account) {
        gate.admit(visit, LOOKUPS);
        return Optional.ofNullable(Login.parseOrNull(account))
                .map(lines::read)
                .filter(Bills::isSubscription)
                .or(() -> customers.find(account.replace(" ", "")).flatMap(this::mostUrgent))
                .or(() -> Optional.ofNullable(Login.parseOrNull(account))
                        .map(spelled::meantBy)
                        .map(lines::read)
                        .filter(Bills::isSubscription))
                .map(this::billOf)
                .or(() -> byPhone(account))
                .orElseThrow(() -> new Refusal(Refusal.Cause.UNKNOWN_ACCOUNT));
    }

    /** Anyone may know a phone number, so it does not give even the initials of a name. */
    private Optional<Bill> byPhone(String typed) {
        List<Line> found = phoneBook.withPhone(typed).stream()
                .flatMap(customer -> mostUrgent(customer).stream())
                .toList();
        return found.size() == 1 ? Optional.of(billOf(found.get(0)).nameless()) : Optional.empty();
    }

    private Optional<Line> mostUrgent(Customer customer) {
        Moment moment = settings.now();
        return ownerships.linesOf(customer.id(), null, Lists.MAX_PAGE).items().stream()
                .filter(Bills::isSubscription)
                .min(Comparator.comparing((Line line) -> urgencyOf(Decision.decide(line.connection(), moment)))
                        .thenComparing(line -> requireNonNullElse(
                                line.requireConnection().paid().until(), Instant.EPOCH)));
    }

    /** First what a payment restores, and last what it cannot. */
    private static int urgencyOf(Access access) {
        if (access.hasRunOut()) {
            return 0;
        }
        return access instanceof Access.Active ? 1 : 2;
    }

    private Bill billOf(Line line) {
        String maskedName = Optional.ofNullable(line.requireConnection().customerId())
                .flatMap(customers::find)
                .map(customer -> masked(customer.name()))
                .orElse(null);
        Moment moment = settings.now();
        Connection connection = line.requireConnection();
        Due due = destinations.due(line.login(), null);
        BillState state = BillState.of(
                connection,
                due,
                orders.latestOf(line.connectionId()).orElse(null),
                slips.latestOf(line.connectionId()).orElse(null),
                moment);
        return new Bill(
                line.login(),
                maskedName,
                due,
                Decision.decide(connection, moment),
                state,
                Promises.isOfferedTo(connection, moment));
    }

    private static boolean isSubscription(Line line) {
        return line.connection() != null && line.connection().voucher() == null;
    }

    private static String masked(String name) {
        return Pattern.compile("\\s+")
                .splitAsStream(name.strip())
                .limit(3)
                .map(word -> Character.toString(word.codePointAt(0)) + "***")
                .collect(Collectors.joining(" "));
    }
}
