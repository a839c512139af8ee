package lango.imports.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lango.core.importfile.ImportFile;
import lango.core.importfile.ReadOptions;
import lango.core.problems.InvalidInput;
import lango.core.settings.Moment;
import lango.imports.database.Tables;
import lango.imports.radius.FreeRadius;
import lango.imports.rows.Rows;
import lango.imports.text.Tidy;

/** FreeRADIUS's tables as CSV or sheets, one after another. Each is known by its header. */
final class RadiusTables {
    private static final Set<String> OPERATORS = Set.of(":=", "==", "=", "+=");
    private static final List<String> USUAL_COLUMNS = List.of("id", "username", "attribute", "op", "value");

    private final Tables tables = new Tables();
    private final Rows rows;
    private String table = "";
    private List<String> columns = List.of();
    private boolean spaced;

    private RadiusTables(Rows rows) {
        this.rows = rows;
    }

    static boolean startIn(List<TableRow> first) {
        return first.stream()
                .anyMatch(row -> tableUnder(wordsOf(row))
                                .filter(RadiusTables::isUnmistakable)
                                .isPresent()
                        || isBareCheck(row));
    }

    static boolean hasHeaderIn(List<TableRow> first) {
        return first.stream().anyMatch(row -> tableUnder(wordsOf(row)).isPresent());
    }

    static ImportFile read(Stream<TableRow> all, ReadOptions options, Moment moment, Rows rows) {
        RadiusTables reader = new RadiusTables(rows);
        all.forEach(reader::take);
        return FreeRadius.read(reader.tables, options, moment, rows);
    }

    private void take(TableRow row) {
        List<String> words = wordsOf(row);
        Optional<String> headed = tableUnder(words);
        if (headed.isPresent()) {
            table = headed.get();
            columns = words;
            spaced = row.cell(1).text().startsWith(" ");
            return;
        }
        if (table.isEmpty() && isBareCheck(row)) {
            table = FreeRadius.USERS;
            columns = USUAL_COLUMNS;
        }
        rows.attempt(row.line(), () -> tables.add(table, new Tables.Row(row.line(), columns, valuesOf(row))));
    }

    private List<String> valuesOf(TableRow row) {
        if (table.isEmpty()) {
            throw new InvalidInput("This line is under no header of a table of FreeRADIUS.");
        }
        if (row.fault() != null) {
            throw new InvalidInput(row.fault());
        }
        if (row.cells().stream().skip(columns.size()).anyMatch(cell -> !cell.isBlank())) {
            throw new InvalidInput(SeparatedText.TOO_MANY_CELLS);
        }
        Cell value = row.cell(Math.max(0, columns.indexOf("value")));
        boolean isPassword =
                row.cells().stream().anyMatch(cell -> Tidy.plain(cell.text()).endsWith("-password"));
        if (value.kind() == Cell.Kind.ERROR || (isPassword && value.kind() == Cell.Kind.DATE)) {
            throw new InvalidInput("The spreadsheet has changed this value. Import the CSV file as it was exported.");
        }
        return row.cells().stream()
                .map(cell ->
                        (spaced && cell.text().startsWith(" ")) ? cell.text().substring(1) : cell.text())
                .map(text -> (text.equals("NULL") || text.equals("\\N")) ? "" : text)
                .toList();
    }

    /** The check and the reply tables have the same columns, and are read alike. */
    private static Optional<String> tableUnder(List<String> words) {
        if (words.containsAll(List.of("attribute", "value"))) {
            return words.contains("groupname")
                    ? Optional.of(FreeRadius.GROUPS)
                    : Optional.of(FreeRadius.USERS).filter(users -> words.contains("username"));
        }
        if (words.containsAll(List.of("username", "groupname")) && !words.contains("password")) {
            return Optional.of(FreeRadius.MEMBERS);
        }
        return Optional.of(FreeRadius.PEOPLE)
                .filter(people -> words.containsAll(List.of("username", "firstname", "lastname")));
    }

    /** An ordinary list of subscribers can have the headers of the other two. */
    private static boolean isUnmistakable(String table) {
        return table.equals(FreeRadius.USERS) || table.equals(FreeRadius.GROUPS);
    }

    /** A row of radcheck, in a file without a header. */
    private static boolean isBareCheck(TableRow row) {
        return OPERATORS.contains(row.cell(3).text().strip())
                && row.cell(2).text().strip().matches("\\w{1,30}(-\\w{1,30}){1,5}|Expiration");
    }

    private static List<String> wordsOf(TableRow row) {
        return row.cells().stream().map(cell -> HeaderWords.wordOf(cell.text())).toList();
    }
}
