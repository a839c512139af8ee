package lango.core.customers;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import lango.core.contact.EmailAddresses;
import lango.core.contact.Language;
import lango.core.contact.Phone;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.Listing;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;
import org.jspecify.annotations.Nullable;

/**
 * Who pays.
 *
 * @param id eight digits, so that it can be typed on a phone's keypad
 * @param language for notices; if null, the operator's
 * @param revision counts changes, so that an older copy never replaces a newer one
 * @param importKey present if a file brought this customer, by which the next import knows them again
 * @param area the name of an {@link Area}
 * @param notes for staff alone, in any number of lines
 */
@RecordBuilder
@StoredAs("customer")
public record Customer(
        String id,
        String name,
        @Nullable String phone,
        @Nullable String email,
        boolean emailVerified,
        @Nullable Language language,
        @Nullable Instant verifyBy,
        Standing standing,
        Instant createdAt,
        @Unaudited long revision,
        @Unaudited @Nullable String importKey,
        @Nullable String address,
        @Nullable String area,
        @Nullable String notes,
        @Nullable Location location)
        implements Fact, CustomerBuilder.With {

    static final String LIST = "customers";
    static final String BY_AREA = "customers-by-area";

    private static final Pattern PHONE = Pattern.compile("\\+?[ ().-]*(\\d[ ().-]*){5,15}");

    public Customer {
        Require.text("name", name, 200);
        Require.optionalText("phone", phone, 32);
        if (phone != null && !PHONE.matcher(phone).matches()) {
            throw new InvalidInput("phone", "must be a phone number such as +254 700 000 002");
        }
        if (email != null) {
            EmailAddresses.require("email", email);
        }
        Require.present("standing", standing);
        Require.optionalText("address", address, 300);
        area = area == null ? null : new Area(area).name();
        notes = notes == null ? null : notes.replaceAll("\\R", "\n").replace('\t', ' ');
        Require.optionalText("notes", notes == null ? null : notes.replace('\n', ' '), 1000);
    }

    public Customer(
            String id,
            String name,
            @Nullable String phone,
            @Nullable String email,
            boolean emailVerified,
            @Nullable Language language,
            @Nullable Instant verifyBy,
            Standing standing,
            Instant createdAt,
            long revision,
            @Nullable String importKey) {
        this(
                id,
                name,
                phone,
                email,
                emailVerified,
                language,
                verifyBy,
                standing,
                createdAt,
                revision,
                importKey,
                null,
                null,
                null,
                null);
    }

    public static Customer named(String id, String name, Instant now) {
        return new Customer(id, name, null, null, false, null, null, Standing.ACTIVE, now, 0, null);
    }

    public static boolean isPhone(String text) {
        return text.length() <= 32 && PHONE.matcher(text).matches();
    }

    public static boolean isEmail(String text) {
        try {
            EmailAddresses.require("email", text);
            return true;
        } catch (InvalidInput invalid) {
            return false;
        }
    }

    public static Key<Customer> key(String id) {
        return Key.of(Customer.class, "customer#" + id);
    }

    @Override
    public Key<Customer> key() {
        return key(id);
    }

    @Override
    public Listing listing() {
        return Listing.sharded(LIST, orderByName());
    }

    @Override
    public @Nullable Listing lookup() {
        return area == null ? null : new Listing(BY_AREA, new Area(area).firstOrder() + orderByName());
    }

    private String orderByName() {
        return name.toLowerCase(Locale.ROOT) + " " + id;
    }

    /** Empty also for a number that cannot be dialled as it is written. */
    public Optional<Phone> phoneIn(@Nullable String country) {
        return Optional.ofNullable(phone).flatMap(number -> Phone.read(number, country));
    }

    public Owner asOwner() {
        return new Owner(id, standing, emailVerified ? null : verifyBy, revision);
    }
}
