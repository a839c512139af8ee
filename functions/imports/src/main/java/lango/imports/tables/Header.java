package lango.imports.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lango.core.importfile.Column;
import lango.core.importfile.Field;
import lango.core.importfile.ReadOptions;
import lango.core.importfile.Remark;
import lango.core.importfile.Source;
import lango.core.importfile.UnreadableFile;
import lango.imports.text.Tidy;

/** Which column holds which field. */
final class Header {
    /** How many filled rows a title may take. */
    static final int ROWS_SEARCHED = 50;

    private final TableRow row;
    private final List<String> words;
    private final Map<Field, Integer> places = new EnumMap<>(Field.class);
    private final Set<Field> doubled = EnumSet.noneOf(Field.class);
    private final List<String> missing = new ArrayList<>();

    private Header(TableRow row, Map<Field, String> chosen) {
        this.row = row;
        this.words = row.cells().stream()
                .map(cell -> HeaderWords.wordOf(cell.text()))
                .toList();
        chosen.forEach(this::choose);
        Map<Field, Integer> ranks = new EnumMap<>(Field.class);
        for (int index = 0; index < words.size(); index++) {
            HeaderWords.Meaning meaning =
                    HeaderWords.meaningOf(words.get(index)).orElse(null);
            if (meaning == null || chosen.containsKey(meaning.field()) || places.containsValue(index)) {
                continue;
            }
            int best = ranks.getOrDefault(meaning.field(), Integer.MAX_VALUE);
            if (meaning.rank() == best) {
                doubled.add(meaning.field());
            } else if (meaning.rank() < best) {
                ranks.put(meaning.field(), meaning.rank());
                places.put(meaning.field(), index);
                doubled.remove(meaning.field());
            }
        }
        // A list copied from WinBox calls the login "Name".
        if (!has(Field.LOGIN)
                && has(Field.PASSWORD)
                && words.contains("profile")
                && isUnder(Field.NAME, "name")
                && !chosen.containsKey(Field.NAME)) {
            places.put(Field.LOGIN, places.remove(Field.NAME));
        }
    }

    /** The best of a table's first rows: the one with a login, the most known headers, and the most cells. */
    static Optional<Header> among(List<TableRow> first, ReadOptions options) {
        Integer line = options.headerLine();
        if (line != null && line == 0) {
            int width = first.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
            return Optional.of(
                    new Header(new TableRow(0, Collections.nCopies(width, Cell.EMPTY), null), options.columns()));
        }
        List<Header> candidates = first.stream()
                .filter(row -> line == null || row.line() == line)
                .map(row -> new Header(row, options.columns()))
                .toList();
        Optional<Header> recognised =
                candidates.stream().filter(header -> header.known() > 1).max(byLikelihood());
        // Failing that, the first row that is too wide for a title.
        long widest = candidates.stream()
                .mapToLong(header -> header.row.filled())
                .max()
                .orElse(0);
        return recognised.or(() -> candidates.stream()
                .filter(header -> header.row.filled() * 2 > widest)
                .findFirst());
    }

    static Comparator<Header> byLikelihood() {
        return Comparator.comparing(Header::isUsable)
                .thenComparingLong(Header::known)
                .thenComparingLong(header -> header.row.filled());
    }

    private void choose(Field field, String column) {
        int index =
                column.matches("\\d{1,3}") ? Integer.parseInt(column) - 1 : words.indexOf(HeaderWords.wordOf(column));
        if (column.isEmpty()) {
            return;
        }
        if (index < 0 || index >= words.size()) {
            missing.add(column);
        } else {
            places.put(field, index);
        }
    }

    private long known() {
        return words.stream()
                .filter(word -> HeaderWords.meaningOf(word).isPresent())
                .count();
    }

    boolean isUsable() {
        return has(Field.LOGIN) && missing.isEmpty();
    }

    void requireUsable() {
        if (!missing.isEmpty()) {
            throw unusable("The header at line " + line() + " has no column " + Remark.quote(missing.get(0)) + ".");
        }
        if (!has(Field.LOGIN)) {
            throw unusable(
                    "No column has a header for the login, such as Username. Name it with the option column, as in login:2,"
                            + " and set headerLine to 0 if the table has no header.");
        }
        for (Field field : doubled) {
            throw unusable(
                    "Two columns have the same header for " + field + ". Choose one with the option column, as in "
                            + field + ":" + (requireNonNull(places.get(field)) + 1) + ".");
        }
    }

    private UnreadableFile unusable(String message) {
        return new UnreadableFile(line(), message, "column");
    }

    int line() {
        return row.line();
    }

    int width() {
        return words.size();
    }

    boolean has(Field field) {
        return places.containsKey(field);
    }

    /** Whether the field's header is that word. */
    boolean isUnder(Field field, String word) {
        return has(field) && words.get(requireNonNull(places.get(field))).equals(word);
    }

    Cell cell(TableRow from, Field field) {
        Integer index = places.get(field);
        return index == null ? Cell.EMPTY : from.cell(index);
    }

    String textOf(Field field) {
        return cell(row, field).text();
    }

    /** Whether the file was typed with a space after each separator. */
    boolean isSpaced() {
        return width() > 1
                && !row.cell(0).text().startsWith(" ")
                && row.cells().stream().skip(1).allMatch(cell -> cell.text().startsWith(" "));
    }

    boolean isRepeatedBy(TableRow other) {
        return line() > 0
                && places.values().stream()
                        .allMatch(index ->
                                other.cell(index).text().equals(row.cell(index).text()));
    }

    List<Column> columns() {
        Map<Integer, Field> fields = new HashMap<>();
        places.forEach((field, index) -> fields.put(index, field));
        return IntStream.range(0, width())
                .mapToObj(index -> new Column(
                        index + 1,
                        words.get(index).isEmpty()
                                ? ""
                                : Tidy.text(row.cell(index).text()),
                        fields.get(index)))
                .toList();
    }

    Source source() {
        if (words.containsAll(List.of("timelimit", "datalimit", "comment"))) {
            return Source.MIKHMON;
        }
        if (!has(Field.PASSWORD)
                && (words.contains("namebp")
                        || words.containsAll(List.of("fullname", "phonenumber", "balance", "servicetype")))) {
            return Source.PHPNUXBILL_CSV;
        }
        return (words.contains("subscriptiontype") || words.contains("tipelangganan"))
                ? Source.SALFANET
                : Source.SPREADSHEET;
    }
}
