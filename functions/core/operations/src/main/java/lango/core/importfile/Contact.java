package lango.core.importfile;

import lango.core.customers.Location;
import lango.core.problems.Require;
import org.jspecify.annotations.Nullable;

/**
 * The customer that a row belongs to.
 *
 * @param reference their number in the old system or in Lango, which rows of one customer share
 */
public record Contact(
        @Nullable String reference,
        @Nullable String name,
        @Nullable String phone,
        @Nullable String email,
        @Nullable String address,
        @Nullable String area,
        @Nullable String notes,
        @Nullable Location location) {
    public static final Contact NOBODY = new Contact(null, null, null, null);

    public Contact {
        Require.optionalText("customer", reference, 200);
        Require.optionalText("name", name, 200);
    }

    public Contact(@Nullable String reference, @Nullable String name, @Nullable String phone, @Nullable String email) {
        this(reference, name, phone, email, null, null, null, null);
    }

    public Contact at(
            @Nullable String newAddress,
            @Nullable String newArea,
            @Nullable String newNotes,
            @Nullable Location point) {
        return new Contact(reference, name, phone, email, newAddress, newArea, newNotes, point);
    }
}
