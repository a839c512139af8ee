package lango.imports.tables;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lango.core.importfile.ImportFile;
import lango.core.importfile.ReadOptions;
import lango.core.importfile.Remark;
import lango.core.importfile.UnreadableFile;
import lango.core.settings.Moment;
import lango.imports.rows.Rows;
import lango.imports.values.WrittenDate;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The first sheet of an XLSX file that has a header with a login. */
public final class Workbook {
    /** Excel keeps no more digits than this, and shows no more. */
    private static final MathContext EXCEL_DIGITS = new MathContext(15);

    private static final int DAYS_FROM_1900_TO_1904 = 1462;
    private static final int LAST_DAY = 2_958_465;
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.");
    private static final Pattern DATE_FORMAT = Pattern.compile("[dmyhDMYH]");

    private final ReadableWorkbook book;

    private Workbook(ReadableWorkbook book) {
        this.book = book;
    }

    public static ImportFile read(byte[] file, ReadOptions options, Moment moment, Rows rows) {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true))) {
            return new Workbook(book).read(options, moment, rows);
        } catch (UnreadableFile explained) {
            throw explained;
        } catch (IOException | RuntimeException damaged) {
            // The library reports bad XML with whatever exception it meets.
            throw new UnreadableFile("The workbook is damaged. Save it again, as .xlsx or CSV.").because(damaged);
        }
    }

    private ImportFile read(ReadOptions options, Moment moment, Rows rows) {
        Map<Sheet, Header> headers = new LinkedHashMap<>();
        List<Sheet> sheets = sheets(options.sheet());
        for (Sheet sheet : sheets) {
            try (Stream<TableRow> table = rowsOf(sheet)) {
                List<TableRow> first = table.limit(Header.ROWS_SEARCHED).toList();
                if (RadiusTables.startIn(first)) {
                    return RadiusTables.read(sheets.stream().flatMap(this::rowsOf), options, moment, rows);
                }
                Header.among(first, options).ifPresent(header -> headers.put(sheet, header));
            }
        }
        Map.Entry<Sheet, Header> chosen = headers.entrySet().stream()
                .max(Comparator.comparing(sheet -> sheet.getValue().isUsable()))
                .orElseThrow(() -> new UnreadableFile("The workbook is empty."));
        headers.keySet().stream()
                .filter(sheet -> !sheet.equals(chosen.getKey()))
                .forEach(sheet -> rows.note("The sheet " + Remark.quote(sheet.getName())
                        + " is not imported. The option sheet chooses it."));
        try (Stream<TableRow> table = rowsOf(chosen.getKey())) {
            return SubscriberTable.read(chosen.getValue(), table, options, moment, rows);
        }
    }

    private List<Sheet> sheets(@Nullable String name) {
        List<Sheet> sheets = book.getSheets()
                .filter(sheet -> name == null
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : sheet.getName().equalsIgnoreCase(name))
                .toList();
        if (sheets.isEmpty() && name != null) {
            throw new UnreadableFile(0, "The workbook has no sheet " + Remark.quote(name) + ".", "sheet");
        }
        return sheets;
    }

    private Stream<TableRow> rowsOf(Sheet sheet) {
        try {
            return sheet.openStream().map(this::rowOf).filter(row -> row.filled() > 0);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    private TableRow rowOf(Row row) {
        List<Cell> cells = IntStream.range(0, Math.min(row.getCellCount(), TableRow.MAX_COLUMNS))
                .mapToObj(index -> row.getOptionalCell(index).map(this::cellOf).orElse(Cell.EMPTY))
                .toList();
        return new TableRow(row.getRowNum(), cells, null);
    }

    private Cell cellOf(org.dhatim.fastexcel.reader.Cell cell) {
        if (cell.getType() == CellType.ERROR) {
            return new Cell(Cell.Kind.ERROR, "#");
        }
        if (!(cell.getValue() instanceof BigDecimal exact)) {
            return cell.getValue() == null
                    ? Cell.EMPTY
                    : new Cell(Cell.Kind.TEXT, cell.getValue().toString());
        }
        BigDecimal number = exact.round(EXCEL_DIGITS).stripTrailingZeros();
        if (number.precision() - number.scale() > EXCEL_DIGITS.getPrecision() || number.scale() > 30) {
            return new Cell(Cell.Kind.ERROR, "#");
        }
        String format = requireNonNullElse(cell.getDataFormatString(), "");
        if (isDate(cell.getDataFormatId(), format) && number.signum() >= 0 && number.doubleValue() <= LAST_DAY) {
            double days = number.doubleValue() + (book.isDate1904() ? DAYS_FROM_1900_TO_1904 : 0);
            return new Cell(Cell.Kind.DATE, WrittenDate.ofSerial(days).toString());
        }
        String digits = number.toPlainString();
        // The format 0000 shows 77 as 0077, which is what was typed.
        int zeros = format.matches("0{1,30}") && digits.matches("\\d+")
                ? Math.max(0, format.length() - digits.length())
                : 0;
        return new Cell(Cell.Kind.NUMBER, "0".repeat(zeros) + digits);
    }

    private static boolean isDate(@Nullable Integer formatId, String format) {
        boolean builtIn = formatId != null && formatId >= 14 && formatId <= 22;
        return builtIn
                || DATE_FORMAT
                        .matcher(FORMAT_LITERALS.matcher(format).replaceAll(""))
                        .find();
    }
}
