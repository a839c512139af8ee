package lango.imports.tables;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import lango.core.importfile.Column;
import lango.core.importfile.Field;
import lango.core.importfile.Remark;
import lango.core.importfile.Source;

/** What is assumed about a table, and which of its rows and columns are left out. */
final class TableNotes {
    private static final int MAX_NAMED = 30;

    private TableNotes() {}

    static List<String> of(Header header, List<TableRow> above, List<TableRow> body, ZoneId zone) {
        Source source = header.source();
        List<String> notes = new ArrayList<>();
        if (body.isEmpty()) {
            notes.add("There are no rows under the header at line " + header.line() + ".");
        }
        if (source == Source.PHPNUXBILL_CSV) {
            notes.add(source.passwordAdvice());
        }
        if (header.has(Field.EXPIRES_AT) || source == Source.MIKHMON) {
            notes.add("Dates are read in the time zone " + zone
                    + ". A date without a time is paid to the end of that day.");
        }
        if (!above.isEmpty()) {
            notes.add("These lines are above the header, and are not imported: "
                    + listed(above.stream()
                            .map(row -> String.valueOf(row.line()))
                            .toList()));
        }
        List<String> unused = header.columns().stream()
                .filter(column -> !isImported(column, source))
                .filter(column -> !column.header().isEmpty() || isFilled(column, body))
                .map(column -> column.header().isEmpty() ? "number " + column.number() : Remark.quote(column.header()))
                .toList();
        if (!unused.isEmpty()) {
            notes.add("These columns are not imported: " + String.join(", ", unused) + ".");
        }
        if (header.width() == TableRow.MAX_COLUMNS) {
            notes.add("Only the first " + TableRow.MAX_COLUMNS + " columns are read.");
        }
        if (source == Source.MIKHMON) {
            notes.add("Mikhmon's CSV does not say which profiles never expire. The router's export does.");
        }
        return notes;
    }

    /** PHPNuxBill's status is that of a recharge. */
    private static boolean isImported(Column column, Source source) {
        return column.field() != null && (column.field() != Field.STANDING || source != Source.PHPNUXBILL_CSV);
    }

    private static boolean isFilled(Column column, List<TableRow> body) {
        return body.stream().anyMatch(row -> !row.cell(column.number() - 1).isBlank());
    }

    private static String listed(List<String> names) {
        return names.stream().limit(MAX_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MAX_NAMED ? ", and more." : ".");
    }
}
