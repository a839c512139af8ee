package lango.core.search;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lango.core.customers.Customer;
import lango.core.customers.Customers;
import lango.core.customers.Location;
import lango.core.directory.Directory;
import lango.core.directory.LastSeen;
import lango.core.lines.Line;
import lango.core.lines.Lines;
import lango.core.logins.SpelledLogins;
import lango.core.net.Ipv4Address;
import lango.core.net.Login;
import lango.core.net.MacAddress;
import lango.core.problems.Require;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.Lists;
import lango.core.store.Page;
import lango.core.subscribers.StaticAddresses;

/** One box for a login, a name, a phone number, an email address, a place, a customer's id, a MAC or an IP address. */
@Singleton
public final class Search {
    private static final int MAX_FOUND = 20;
    private static final int MAX_WORDS_TRIED = 4;
    private static final Pattern PHONE = Pattern.compile("\\+?[ ().-]*(\\d[ ().-]*){4,15}");

    public record Found(List<Line> connections, List<Customer> customers) {}

    private final Facts facts;
    private final Lists lists;
    private final Lines lines;
    private final Customers customers;
    private final Directory directory;
    private final StaticAddresses addresses;
    private final SpelledLogins spelled;

    public Search(
            Facts facts,
            Lists lists,
            Lines lines,
            Customers customers,
            Directory directory,
            StaticAddresses addresses,
            SpelledLogins spelled) {
        this.facts = facts;
        this.lists = lists;
        this.lines = lines;
        this.customers = customers;
        this.directory = directory;
        this.addresses = addresses;
        this.spelled = spelled;
    }

    public Found find(String typed) {
        String text = Require.text("q", typed, 254).strip();
        return new Found(connections(text), customers(text));
    }

    /** An unused voucher is found only by its whole code. */
    private List<Line> connections(String text) {
        List<Login> logins = new ArrayList<>();
        Login login = Login.parseOrNull(text);
        MacAddress mac = MacAddress.parseOrNull(text);
        Ipv4Address address = Ipv4Address.parseOrNull(text);
        if (address != null) {
            addresses.holderOf(address).ifPresent(logins::add);
        }
        if (mac != null || address != null) {
            facts.find(LastSeen.key(Objects.toString(mac, text)))
                    .map(LastSeen::login)
                    .ifPresent(logins::add);
        }
        if (login != null) {
            logins.add(spelled.meantBy(login));
            lines.page(login.text(), null, MAX_FOUND).items().forEach(line -> logins.add(line.login()));
        }
        return directory.read(logins).stream().limit(MAX_FOUND).toList();
    }

    private List<Customer> customers(String text) {
        List<String> wanted = termsIn(text);
        return Stream.of(
                        customers.find(text).stream(),
                        customers.startingWith(text, MAX_FOUND).stream(),
                        withAll(wanted),
                        Location.read(text).stream().flatMap(this::near))
                .flatMap(Function.identity())
                .distinct()
                .limit(MAX_FOUND)
                .toList();
    }

    private static List<String> termsIn(String text) {
        if (PHONE.matcher(text).matches()) {
            return List.of(Term.ofPhone(text));
        }
        return text.contains("@") ? List.of(text.toLowerCase(Locale.ROOT)) : Term.wordsOf(text);
    }

    /** Half a town has "Jalan" in its address, so this goes on to the next word while one has more than a page. */
    private Stream<Customer> withAll(List<String> wanted) {
        List<Term> terms = new ArrayList<>();
        for (String word : wanted.stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .limit(MAX_WORDS_TRIED)
                .toList()) {
            Page<Term> page = termsFrom(word);
            if (page.next() == null) {
                terms = page.items();
                break;
            }
            terms.addAll(page.items());
        }
        return customersOf(terms).filter(customer -> {
            Set<String> own = Term.of(customer);
            return wanted.stream().allMatch(part -> own.stream().anyMatch(term -> term.startsWith(part)));
        });
    }

    private Stream<Customer> near(Location point) {
        List<String> squares = Term.around(point);
        return customersOf(squares.stream()
                        .flatMap(square -> termsFrom(square).items().stream())
                        .toList())
                .filter(customer -> !Collections.disjoint(Term.of(customer), squares));
    }

    private Page<Term> termsFrom(String prefix) {
        return lists.page(Term.class, Term.startingWith(prefix), null, Lists.MAX_PAGE);
    }

    private Stream<Customer> customersOf(List<Term> terms) {
        List<Key<Customer>> keys =
                terms.stream().map(term -> Customer.key(term.customer())).toList();
        Facts.Snapshot read = facts.readAll(keys);
        return keys.stream().flatMap(key -> read.find(key).stream());
    }
}
