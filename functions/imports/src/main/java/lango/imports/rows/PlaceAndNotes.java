package lango.imports.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.customers.Location;
import lango.core.importfile.Contact;
import lango.core.importfile.Remark;
import lango.core.importfile.SubscriberRow;
import lango.imports.text.Tidy;
import org.jspecify.annotations.Nullable;

/** Where a customer lives, and what staff have noted, as a file has them. Any of the texts may be empty. */
public record PlaceAndNotes(String address, String area, String notes, String location) {
    private static final int ADDRESS_BYTES = 300;
    private static final int AREA_BYTES = 100;
    private static final int NOTES_BYTES = 1000;
    private static final Location NOWHERE = new Location(0, 0);

    public static PlaceAndNotes ofNotes(String notes) {
        return new PlaceAndNotes("", "", notes, "");
    }

    /** Leaves out the parts that are empty. */
    public static String joined(String separator, String... parts) {
        return Stream.of(parts).map(Tidy::text).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }

    /** What does not fit is cut or left out with a warning, and keeps nobody offline. */
    public SubscriberRow attachTo(SubscriberRow row) {
        List<String> warnings = new ArrayList<>(row.warnings());
        String written = Tidy.text(location);
        Location point = Location.read(written).orElse(null);
        if (point == null && !written.isEmpty()) {
            warnings.add("The location " + Remark.quote(written) + " is left out: it has no coordinates.");
        }
        String lines =
                notes.lines().map(Tidy::text).collect(Collectors.joining("\n")).strip();
        Contact contact = requireNonNullElse(row.contact(), Contact.NOBODY)
                .at(
                        fitted("address", Tidy.text(address), ADDRESS_BYTES, warnings),
                        fitted("area", Tidy.text(area), AREA_BYTES, warnings),
                        fitted("notes", lines, NOTES_BYTES, warnings),
                        NOWHERE.equals(point) ? null : point);
        return row.withWarnings(warnings).withContact(contact.equals(Contact.NOBODY) ? null : contact);
    }

    private static @Nullable String fitted(String field, String text, int maxBytes, List<String> warnings) {
        CharBuffer rest = CharBuffer.wrap(text);
        UTF_8.newEncoder().encode(rest, ByteBuffer.allocate(maxBytes), true);
        if (rest.hasRemaining()) {
            warnings.add("The field " + field + " is cut to " + maxBytes + " bytes.");
        }
        String kept = text.substring(0, rest.position()).strip();
        return kept.isEmpty() ? null : kept;
    }
}
