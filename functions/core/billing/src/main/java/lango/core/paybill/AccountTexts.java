package lango.core.paybill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lango.core.customers.Customers;
import lango.core.customers.PhoneBook;
import lango.core.lines.Line;
import lango.core.lines.Lines;
import lango.core.lines.Whereabouts;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import lango.core.payments.Destination;
import lango.core.payments.Destinations;
import lango.core.payments.Payment;
import lango.core.settings.SettingsStore;
import lango.core.store.Draft;
import lango.core.store.Fact;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import org.jspecify.annotations.Nullable;

/** Places a payment by the account text that came with it. It never guesses between two subscribers. */
@Singleton
public final class AccountTexts {

    /** Staff's choice for a text. It names the connection itself, so it follows a rename and not a reused login. */
    @StoredAs("account-text")
    record Choice(
            String text,
            @Nullable String customer,
            @Nullable ConnectionId connection) implements Fact {

        static Key<Choice> key(String text) {
            return Key.of(Choice.class, "account-text#" + text);
        }

        @Override
        public Key<Choice> key() {
            return key(text);
        }
    }

    private final Facts facts;
    private final Lines lines;
    private final Customers customers;
    private final PhoneBook phoneBook;
    private final Destinations destinations;
    private final Whereabouts whereabouts;
    private final SettingsStore settings;

    public AccountTexts(
            Facts facts,
            Lines lines,
            Customers customers,
            PhoneBook phoneBook,
            Destinations destinations,
            Whereabouts whereabouts,
            SettingsStore settings) {
        this.facts = facts;
        this.lines = lines;
        this.customers = customers;
        this.phoneBook = phoneBook;
        this.destinations = destinations;
        this.whereabouts = whereabouts;
        this.settings = settings;
    }

    public Optional<Destination> place(String typed) {
        return destinations.typed(typed).or(() -> remembered(typed)).or(() -> {
            List<Destination> meant = settings.current().billing().matchLoosely() ? couldMean(typed) : List.of();
            return meant.size() == 1 ? Optional.of(meant.get(0)) : Optional.empty();
        });
    }

    /** Everyone whose login, customer number or phone number it is, punctuation apart. */
    public List<Destination> couldMean(String typed) {
        List<Login> logins = LooseLogins.like(typed);
        if (logins.isEmpty()) {
            return List.of();
        }
        String bare = LooseLogins.bare(typed);
        Facts.Snapshot read = facts.readAll(logins.stream().map(Line::key).toList());
        List<Destination> byLogin = Stream.concat(
                        logins.stream().flatMap(login -> read.find(Line.key(login)).stream()),
                        lines.page(bare + "@", null, 2).items().stream())
                .filter(line -> line.connection() != null && line.connection().voucher() == null)
                .flatMap(line -> destinations.ofLine(line).stream())
                .toList();
        Stream<Destination> byCustomer = Stream.concat(
                        customers.find(bare).stream(), phoneBook.withPhone(typed).stream())
                .filter(customer -> byLogin.stream()
                        .noneMatch(found -> customer.id().equals(found.account().customer())))
                .map(destinations::ofCustomer);
        return Stream.concat(byLogin.stream(), byCustomer).distinct().toList();
    }

    /** Later payments with this one's account text go where it went. */
    public void remember(Payment payment) {
        String text = textOf(payment);
        Destination where = payment.destination();
        if (!text.isEmpty() && where != null) {
            Choice choice = new Choice(text, where.account().customer(), where.connectionId());
            facts.edit(choice.key(), draft -> draft.set(choice));
        }
    }

    /** For a payment that went to the wrong account. */
    public void forget(Payment payment) {
        if (!textOf(payment).isEmpty()) {
            facts.edit(Choice.key(textOf(payment)), Draft::delete);
        }
    }

    private Optional<Destination> remembered(String typed) {
        return Optional.of(LooseLogins.bare(typed))
                .filter(text -> text.getBytes(UTF_8).length <= Login.MAX_BYTES)
                .flatMap(text -> facts.find(Choice.key(text)))
                .flatMap(choice -> choice.connection() == null
                        ? customers.find(requireNonNull(choice.customer())).map(destinations::ofCustomer)
                        : whereabouts.find(choice.connection()).flatMap(destinations::ofLine));
    }

    private static String textOf(Payment payment) {
        return payment.sender() == null ? "" : LooseLogins.bare(payment.sender().account());
    }
}
