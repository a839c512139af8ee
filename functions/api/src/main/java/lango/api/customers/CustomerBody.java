package lango.api.customers;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import lango.core.contact.Language;
import lango.core.customers.Customer;
import lango.core.customers.Location;
import lango.core.customers.Standing;
import lango.core.money.Money;
import lango.core.problems.Require;
import org.jspecify.annotations.Nullable;

/**
 * @param verifyBy after this, their connections are restricted until their email address is verified
 * @param balance is reached by an adjustment in the ledger
 * @param mapLink sets the location from a map's link that has coordinates in it, or from coordinates as text
 */
public record CustomerBody(
        String name,
        @Nullable String phone,
        @Nullable String email,
        @Nullable Language language,
        @Nullable Instant verifyBy,
        @Nullable Standing standing,
        @Nullable Money balance,
        @Nullable String address,
        @Nullable String area,
        @Nullable String notes,
        @Nullable LocationBody location,
        @Nullable String mapLink) {

    /** In degrees. Boxed, so that one that is left out is not taken for zero. */
    public record LocationBody(Double latitude, Double longitude) {
        Location toLocation() {
            return new Location(
                    Require.present("location.latitude", latitude), Require.present("location.longitude", longitude));
        }
    }

    static CustomerBody of(Customer customer) {
        Location location = customer.location();
        return new CustomerBody(
                customer.name(),
                customer.phone(),
                customer.email(),
                customer.language(),
                customer.verifyBy(),
                customer.standing(),
                null,
                customer.address(),
                customer.area(),
                customer.notes(),
                location == null ? null : new LocationBody(location.latitude(), location.longitude()),
                null);
    }

    public Customer appliedTo(Customer customer) {
        return customer.with()
                .name(name)
                .phone(phone)
                .email(email)
                .language(language)
                .verifyBy(verifyBy)
                .standing(requireNonNullElse(standing, Standing.ACTIVE))
                .address(address)
                .area(area)
                .notes(notes)
                .location(point())
                .build();
    }

    private @Nullable Location point() {
        if (mapLink != null) {
            return Location.parse("mapLink", mapLink);
        }
        return location == null ? null : location.toLocation();
    }
}
