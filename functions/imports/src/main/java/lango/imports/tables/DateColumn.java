package lango.imports.tables;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lango.core.importfile.DateOrder;
import lango.core.importfile.Field;
import lango.core.importfile.Remark;
import lango.core.importfile.UnreadableFile;
import lango.core.problems.InvalidInput;
import lango.imports.text.Tidy;
import lango.imports.values.WrittenDate;
import org.jspecify.annotations.Nullable;

/** A column of expiry dates. One value such as 25/01/2027 settles the order for all. */
final class DateColumn {
    private static final Set<String> NEVER =
            Set.of("", "never", "none", "unlimited", "selamanya", "tidak ada", "0000-00-00", "0000-00-00 00:00:00");

    private final DateOrder order;
    private final ZoneId zone;

    DateColumn(Header header, List<TableRow> rows, @Nullable DateOrder stated, ZoneId zone) {
        this.order = stated != null ? stated : orderOf(header, rows);
        this.zone = zone;
    }

    @Nullable
    Instant read(Cell cell) {
        String text = cell.value();
        if (NEVER.contains(text.toLowerCase(Locale.ROOT))) {
            return null;
        }
        if (DueDay.in(text).isPresent()) {
            throw new InvalidInput(
                    "The expiry " + Remark.quote(text)
                            + " is no date. If it is a day of the month, choose its column with the option column, as in billingDay:5.");
        }
        return WrittenDate.parse(text)
                .flatMap(date -> date.withoutMidnight().end(order, zone))
                .orElseThrow(() -> new InvalidInput(
                        "The expiry " + Remark.quote(text) + " is not a real date such as 2027-01-25."));
    }

    private static DateOrder orderOf(Header header, List<TableRow> rows) {
        Map<DateOrder, Integer> proofs = new TreeMap<>();
        TableRow ambiguous = null;
        for (TableRow row : rows) {
            WrittenDate date = WrittenDate.parse(
                            header.cell(row, Field.EXPIRES_AT).value())
                    .orElse(null);
            DateOrder proven = date == null ? null : date.provenOrder();
            if (date != null
                    && proven != null
                    && date.end(proven, ZoneOffset.UTC).isPresent()) {
                proofs.putIfAbsent(proven, row.line());
            } else if (date != null && date.isAmbiguous() && ambiguous == null) {
                ambiguous = row;
            }
        }
        if (proofs.size() == 2) {
            throw unsettled(
                    Collections.max(proofs.values()),
                    "Line " + proofs.get(DateOrder.DAY_FIRST) + " has the day first, and line "
                            + proofs.get(DateOrder.MONTH_FIRST) + " the month.");
        }
        String hint = Tidy.plain(header.textOf(Field.EXPIRES_AT));
        if (proofs.containsKey(DateOrder.MONTH_FIRST) || (proofs.isEmpty() && hint.matches(".*mm.dd.yy.*"))) {
            return DateOrder.MONTH_FIRST;
        }
        if (proofs.isEmpty() && ambiguous != null && !hint.matches(".*dd.mm.yy.*")) {
            throw unsettled(
                    ambiguous.line(),
                    "The date "
                            + Remark.quote(
                                    header.cell(ambiguous, Field.EXPIRES_AT).value())
                            + " is ambiguous: it may have the day or the month first, and no other date settles the order.");
        }
        return DateOrder.DAY_FIRST;
    }

    private static UnreadableFile unsettled(int line, String cause) {
        return new UnreadableFile(line, cause + " Set the option dateOrder to dmy or mdy.", "dateOrder");
    }
}
