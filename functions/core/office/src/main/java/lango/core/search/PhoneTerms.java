package lango.core.search;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import lango.core.contact.Phone;
import lango.core.customers.Customer;
import lango.core.customers.PhoneBook;
import lango.core.settings.SettingsStore;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.Lists;

@Singleton
public final class PhoneTerms implements PhoneBook {

    private final Facts facts;
    private final Lists lists;
    private final SettingsStore settings;

    public PhoneTerms(Facts facts, Lists lists, SettingsStore settings) {
        this.facts = facts;
        this.lists = lists;
        this.settings = settings;
    }

    @Override
    public List<Customer> withPhone(String typed) {
        String country = settings.current().country();
        Optional<Phone> wanted = Customer.isPhone(typed) ? Phone.read(typed, country) : Optional.empty();
        if (wanted.isEmpty()) {
            return List.of();
        }
        List<Key<Customer>> keys = lists.page(Term.class, Term.startingWith(Term.ofPhone(typed)), null, Lists.MAX_PAGE)
                .map(term -> Customer.key(term.customer()))
                .items();
        Facts.Snapshot read = facts.readAll(keys);
        return keys.stream()
                .distinct()
                .flatMap(key -> read.find(key).stream())
                .filter(customer -> customer.phone() != null
                        && Phone.read(customer.phone(), country).equals(wanted))
                .toList();
    }
}
