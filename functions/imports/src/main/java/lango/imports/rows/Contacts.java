package lango.imports.rows;

import java.util.Set;
import java.util.regex.Pattern;
import lango.core.customers.Customer;
import lango.core.importfile.Contact;
import lango.core.importfile.Remark;
import lango.core.importfile.SubscriberRow;
import lango.imports.text.Decoding;
import lango.imports.text.Tidy;
import org.jspecify.annotations.Nullable;

/** A bad phone number or email address must not keep a subscriber offline: it is left out, with a warning. */
public final class Contacts {
    /** PHPNuxBill writes 0 and 1 for "none". */
    private static final Set<String> NONE = Set.of("", "0", "1");

    private static final Pattern EXPONENT = Pattern.compile("\\d[.,]\\d+e\\+?\\d+");

    private static final Pattern WITH_POINT = Pattern.compile("^(\\d{7,})\\.0+$");

    private Contacts() {}

    /** Any of the texts may be empty. */
    public static SubscriberRow attach(SubscriberRow row, String reference, String name, String phone, String email) {
        SubscriberRow checked = row;
        String number = withoutPoint(Tidy.plain(phone));
        if (!NONE.contains(number) && !Customer.isPhone(number)) {
            checked = checked.warned("The phone number " + Remark.quote(phone) + " is left out: "
                    + (EXPONENT.matcher(number).matches() ? "a spreadsheet has rounded it." : "it is not one number."));
        }
        String address = Tidy.text(email);
        if (!NONE.contains(address) && !Customer.isEmail(address)) {
            checked =
                    checked.warned("The email address " + Remark.quote(email) + " is left out: it is not one address.");
        }
        if (name.indexOf(Decoding.UNREADABLE) >= 0) {
            checked = checked.warned("The name has a byte that is not in the file's encoding.");
        }
        Contact contact = new Contact(
                orNull(withoutPoint(Tidy.text(reference))),
                orNull(Tidy.text(name)),
                Customer.isPhone(number) ? number : null,
                Customer.isEmail(address) ? address : null);
        return contact.equals(Contact.NOBODY) ? checked : checked.withContact(contact);
    }

    /** A program that takes a long run of digits for a number writes 10000001.0. */
    private static String withoutPoint(String text) {
        return WITH_POINT.matcher(text).replaceFirst("$1");
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
