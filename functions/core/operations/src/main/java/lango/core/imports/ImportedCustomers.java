package lango.core.imports;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import lango.core.connections.Connection;
import lango.core.contact.Phone;
import lango.core.customers.Customer;
import lango.core.customers.Customers;
import lango.core.importfile.Contact;
import lango.core.importfile.SubscriberRow;
import lango.core.search.SettleTerms;
import lango.core.secrets.Sha256;
import lango.core.settings.Moment;
import lango.core.store.Facts;
import lango.core.store.Key;
import org.jspecify.annotations.Nullable;

/**
 * Finds or makes a row's customer. A new customer's number follows from the row, so that a repeated or interrupted
 * import finds the same one again without an index.
 */
@Singleton
public final class ImportedCustomers {
    private static final long FIRST_ID = 10_000_000;
    private static final long IDS = 90_000_000;

    /** @param stored null for a new one */
    record Match(@Nullable Customer stored, Customer wanted) {}

    private final Facts facts;
    private final Customers customers;

    public ImportedCustomers(Facts facts, Customers customers) {
        this.facts = facts;
        this.customers = customers;
    }

    /** The customers that {@link #match} usually asks for, to be read in one call. */
    static Stream<Key<Customer>> likelyKeys(SubscriberRow row, @Nullable Connection old) {
        Contact contact = row.contact();
        if (contact == null) {
            return Stream.empty();
        }
        String owner = old == null ? null : old.customerId();
        return (owner != null
                        ? Stream.of(owner)
                        : Stream.concat(ownNumber(contact).stream(), Stream.of(idOf(keyOf(row, contact), 0))))
                .map(Customer::key);
    }

    /** Null for a row without a customer. */
    @Nullable
    Match match(
            SubscriberRow row,
            @Nullable Connection old,
            Function<Key<Customer>, Optional<Customer>> likely,
            Moment moment) {
        Contact contact = row.contact();
        if (contact == null) {
            return null;
        }
        String owner = old == null ? null : old.customerId();
        Optional<Customer> known = owner != null
                ? likely.apply(Customer.key(owner))
                : ownNumber(contact)
                        .map(Customer::key)
                        .flatMap(likely)
                        .filter(customer ->
                                contact.name() == null || customer.name().equalsIgnoreCase(contact.name()));
        if (known.isPresent()) {
            return new Match(known.get(), updated(known.get(), contact, moment));
        }
        String key = keyOf(row, contact);
        for (int attempt = 0; ; attempt++) {
            String id = idOf(key, attempt);
            Customer found = ((attempt == 0 && owner == null) ? likely.apply(Customer.key(id)) : customers.find(id))
                    .orElse(null);
            if (found == null) {
                return new Match(
                        null,
                        updated(
                                Customer.named(id, row.login().text(), moment.now())
                                        .withImportKey(key),
                                contact,
                                moment));
            }
            if (key.equals(found.importKey())) {
                return new Match(found, updated(found, contact, moment));
            }
        }
    }

    Customer save(Match match, SubscriberRow row, Moment moment) {
        Customer stored = match.stored();
        if (stored != null) {
            return stored.equals(match.wanted())
                    ? stored
                    : customers.change(stored.id(), latest -> updated(latest, requireNonNull(row.contact()), moment));
        }
        // Another row may have taken the number, for this customer or another.
        return facts.create(match.wanted())
                ? match.wanted()
                : save(requireNonNull(match(row, null, facts::find, moment)), row, moment);
    }

    /** Leaves their search terms to {@link Filing}. False if the number is taken. */
    boolean createUnfiled(Customer customer, Facts.Snapshot read) {
        return read.update(customer.key(), draft -> {
            boolean free = draft.find().isEmpty();
            if (free) {
                draft.withhold(SettleTerms.class);
                draft.set(customer);
            }
            return free;
        });
    }

    /** A file corrects what a file brought. Of other customers, and of a verified address, it only fills in the blanks. */
    private static Customer updated(Customer customer, Contact contact, Moment moment) {
        boolean corrects = customer.importKey() != null;
        Customer updated = (corrects && contact.name() != null) ? customer.withName(contact.name()) : customer;
        if (contact.phone() != null && (corrects || customer.phone() == null)) {
            updated = updated.withPhone(
                    Phone.read(contact.phone(), moment.settings().country())
                            .map(Phone::e164)
                            .orElse(contact.phone()));
        }
        if (contact.email() != null && (customer.email() == null || (corrects && !customer.emailVerified()))) {
            updated = updated.withEmail(contact.email());
        }
        return updated.with()
                .address(chosen(customer.address(), contact.address(), corrects))
                .area(chosen(customer.area(), contact.area(), corrects))
                .location(chosen(customer.location(), contact.location(), corrects))
                // Staff add to the notes, and a later import must not wipe that.
                .notes(chosen(customer.notes(), contact.notes(), false))
                .build();
    }

    private static <T> @Nullable T chosen(@Nullable T stored, @Nullable T inFile, boolean corrects) {
        return (inFile != null && (corrects || stored == null)) ? inFile : stored;
    }

    private static Optional<String> ownNumber(Contact contact) {
        return Optional.ofNullable(contact.reference()).filter(reference -> reference.matches("[1-9]\\d{7}"));
    }

    /** With the name, because two files can each have their customer number 1. */
    private static String keyOf(SubscriberRow row, Contact contact) {
        String identity = contact.reference() == null
                ? "login " + row.login()
                : "customer " + contact.reference() + "\n" + contact.name();
        return Sha256.hex(identity.toLowerCase(Locale.ROOT)).substring(0, 20);
    }

    private static String idOf(String key, int attempt) {
        return Long.toString(FIRST_ID
                + Math.floorMod(ByteBuffer.wrap(Sha256.of(key + attempt)).getLong(), IDS));
    }
}
