package lango.imports.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lango.core.importfile.ImportFile;
import lango.core.importfile.ReadOptions;
import lango.core.importfile.Source;
import lango.core.importfile.UnreadableFile;
import lango.core.settings.Moment;
import lango.imports.rows.Rows;
import lango.imports.text.Unpacked;
import org.jspecify.annotations.Nullable;

/** CSV, with whichever separator gives it the best header. */
public final class SeparatedText {
    private static final Pattern SEPARATOR_LINE =
            Pattern.compile("\\A\"?sep=([^\"\\n])\"?[,;\\t]*\\n", Pattern.CASE_INSENSITIVE);
    static final String TOO_MANY_CELLS =
            "The row has more cells than the header. Put quotes around a value that contains the separator.";

    private static final int SAMPLE_LENGTH = 100_000;

    /** Added as a last line. The library takes a quote that is never closed to the end, and would swallow this too. */
    private static final String END_MARK = "\uFFFF";

    private final String text;
    private final char separator;
    private int lastLine;

    private SeparatedText(String text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    public static ImportFile read(String file, ReadOptions options, Moment moment, Rows rows) {
        record Reading(SeparatedText table, Header header) {}
        List<SeparatedText> ways = waysToSplit(file);
        for (SeparatedText way : ways) {
            if (RadiusTables.startIn(way.firstRows())) {
                return RadiusTables.read(way.allRows(), options, moment, rows);
            }
        }
        Reading best = ways.stream()
                .flatMap(table ->
                        Header.among(table.firstRows(), options).map(header -> new Reading(table, header)).stream())
                .max(Comparator.comparing(Reading::header, Header.byLikelihood().thenComparingInt(Header::width)))
                .orElseThrow(() -> new UnreadableFile(0, "The file has no row that can be its header.", "headerLine"));
        try {
            return SubscriberTable.read(best.header(), best.table().rowsUnder(best.header()), options, moment, rows);
        } catch (CsvParseException malformed) {
            throw brokenQuote(best.table().lastLine + 1).because(malformed);
        }
    }

    /** Several files, each of which has one of FreeRADIUS's tables. */
    public static ImportFile readRadiusTables(List<String> files, ReadOptions options, Moment moment, Rows rows) {
        List<SeparatedText> tables = new ArrayList<>();
        for (String file : files.stream().filter(each -> !each.isBlank()).toList()) {
            tables.add(waysToSplit(file).stream()
                    .filter(way -> RadiusTables.hasHeaderIn(way.firstRows()))
                    .findFirst()
                    .orElseThrow(() -> new UnreadableFile(Unpacked.NOT_ONE_FILE
                            + " A zip of several may hold only FreeRADIUS's tables, each with its header.")));
        }
        return RadiusTables.read(tables.stream().flatMap(SeparatedText::allRows), options, moment, rows);
    }

    private static List<SeparatedText> waysToSplit(String file) {
        Matcher stated = SEPARATOR_LINE.matcher(file);
        boolean isStated = stated.find();
        String text = isStated ? file.substring(stated.end() - 1) : file;
        return (isStated ? stated.group(1) : ",;\t|")
                .chars()
                .mapToObj(separator -> new SeparatedText(text, (char) separator))
                .toList();
    }

    /** For tables of several widths. */
    private Stream<TableRow> allRows() {
        try {
            List<TableRow> all = rowsWith(record -> faultOf(record, Integer.MAX_VALUE, record.getFieldCount()))
                    .limit(ImportFile.MAX_ROWS + 1L)
                    .toList();
            Rows.requireWithinLimit(all.size());
            return all.stream();
        } catch (CsvParseException malformed) {
            throw brokenQuote(lastLine + 1).because(malformed);
        }
    }

    private List<TableRow> firstRows() {
        List<TableRow> first = new ArrayList<>();
        try {
            records(text.substring(0, Math.min(text.length(), SAMPLE_LENGTH)))
                    .map(record -> rowOf(record, null))
                    .filter(row -> row.filled() > 0)
                    .limit(Header.ROWS_SEARCHED)
                    .forEach(first::add);
        } catch (CsvParseException wrongSeparator) {
            // The rows before it may still hold the header.
        }
        return first;
    }

    private Stream<TableRow> rowsUnder(Header header) {
        // Mikhmon quotes nothing, so the commas in its comments spill into further cells.
        boolean mikhmon = header.source() == Source.MIKHMON;
        return rowsWith(record -> faultOf(record, mikhmon ? Integer.MAX_VALUE : header.width(), header.width()));
    }

    private Stream<TableRow> rowsWith(Function<CsvRecord, @Nullable String> fault) {
        return records(text + "\n" + END_MARK)
                .filter(record -> !record.getField(0).equals(END_MARK))
                .map(record -> {
                    int line = (int) record.getStartingLineNumber();
                    if (record.getField(record.getFieldCount() - 1).endsWith(END_MARK)) {
                        throw brokenQuote(line);
                    }
                    lastLine = line;
                    return rowOf(record, fault.apply(record));
                })
                .filter(row -> row.filled() > 0);
    }

    private @Nullable String faultOf(CsvRecord record, int mostCells, int width) {
        if (record.getFields().stream().skip(mostCells).anyMatch(field -> !field.isBlank())) {
            return TOO_MANY_CELLS;
        }
        boolean holdsRows = record.getFields().stream()
                .filter(field -> field.indexOf('\n') >= 0)
                .anyMatch(field -> field.chars()
                                        .filter(character -> character == separator)
                                        .count()
                                >= Math.max(width - 1, 1)
                        && field.lines()
                                .skip(1)
                                .anyMatch(line -> line.chars()
                                                .filter(character -> character == separator)
                                                .count()
                                        == width - 1));
        return holdsRows
                ? "A quote in this row is closed only in a later one, and the rows between were read as one cell."
                : null;
    }

    private static UnreadableFile brokenQuote(int line) {
        return new UnreadableFile(
                line,
                "At or just after line " + line + ", a cell starts with a quote that is not closed at its end.",
                null);
    }

    private Stream<CsvRecord> records(String content) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                // A tab counts as white space too, which would make empty cells vanish.
                .trimWhitespacesAroundQuotes(separator != '\t' && content.contains(separator + " \""))
                .ofCsvRecord(content)
                .stream();
    }

    private static TableRow rowOf(CsvRecord record, @Nullable String fault) {
        List<Cell> cells = record.getFields().stream()
                .limit(TableRow.MAX_COLUMNS)
                .map(field -> field.isEmpty() ? Cell.EMPTY : Cell.of(field))
                .toList();
        return new TableRow((int) record.getStartingLineNumber(), cells, fault);
    }
}
