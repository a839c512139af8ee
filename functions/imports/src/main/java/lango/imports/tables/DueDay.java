package lango.imports.tables;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lango.core.importfile.Field;
import lango.core.importfile.Remark;
import lango.core.importfile.SubscriberRow;
import lango.core.problems.InvalidInput;
import lango.core.settings.Moment;
import lango.imports.text.Tidy;

/** Many lists have no expiry dates, only the day of the month on which each subscriber pays. */
final class DueDay {
    private static final Pattern DAY =
            Pattern.compile("(?:(?:setiap |tiap )?(?:tgl\\.?|tanggal) ?)?(0?[1-9]|[12]\\d|3[01])(?:st|nd|rd|th)?");

    /** Under another header for the expiry, such as Masa Aktif, 30 is more likely a number of days. */
    private static final List<String> HEADERS = List.of("duedate", "jatuhtempo", "tanggaljatuhtempo", "tgljatuhtempo");

    private final Header header;
    private final Moment moment;
    private final Consumer<String> notes;

    DueDay(Header header, Moment moment, Consumer<String> notes) {
        this.header = header;
        this.moment = moment;
        this.notes = notes;
    }

    static Optional<Integer> in(String text) {
        Matcher day = DAY.matcher(Tidy.count(text));
        return day.matches() ? Optional.of(Integer.valueOf(day.group(1))) : Optional.empty();
    }

    boolean standsForExpiry(TableRow row) {
        return HEADERS.stream().anyMatch(word -> header.isUnder(Field.EXPIRES_AT, word))
                && in(header.cell(row, Field.EXPIRES_AT).value()).isPresent();
    }

    /** Whoever has no other date, and is not known to owe, is paid through the next such day. */
    SubscriberRow appliedTo(SubscriberRow subscriber, TableRow row) {
        String written = header.cell(row, standsForExpiry(row) ? Field.EXPIRES_AT : Field.BILLING_DAY)
                .value();
        if (written.isEmpty() || subscriber.billingDay() != null) {
            return subscriber;
        }
        // A file that tells prepaid from postpaid gives everyone a billing day, which means nothing for prepaid.
        if (subscriber.knowsPaidTime() || (header.has(Field.BILLING) && !standsForExpiry(row))) {
            notes.accept(
                    "The billing day is not imported for a login that is prepaid, is unpaid or has an expiry date.");
            return subscriber;
        }
        int day = in(written)
                .orElseThrow(() -> new InvalidInput(
                        "billingDay", "is " + Remark.quote(written) + ", and must be a day of the month"));
        notes.accept(
                "A due day of the month is read as paid through the next such day. The file does not say who is behind: check that yourself.");
        LocalDate today = LocalDate.ofInstant(moment.now(), moment.zone());
        YearMonth month = YearMonth.from(today).plusMonths(day < today.getDayOfMonth() ? 1 : 0);
        LocalDate due = month.atDay(Math.min(day, month.lengthOfMonth()));
        return subscriber
                .withExpiresAt(due.plusDays(1).atStartOfDay(moment.zone()).toInstant())
                .withExpiryAssumed(true);
    }
}
