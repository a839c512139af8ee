package lango.imports;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.importfile.ImportFile;
import lango.core.importfile.ImportReader;
import lango.core.importfile.ReadOptions;
import lango.core.importfile.UnreadableFile;
import lango.core.settings.Moment;
import lango.imports.database.JsonTables;
import lango.imports.database.SqlStatements;
import lango.imports.database.Tables;
import lango.imports.phpnuxbill.PhpNuxBill;
import lango.imports.radius.FreeRadius;
import lango.imports.routeros.RouterOsExport;
import lango.imports.rows.Rows;
import lango.imports.tables.SeparatedText;
import lango.imports.tables.Workbook;
import lango.imports.text.Decoding;
import lango.imports.text.Unpacked;

/** Unpacks and decodes a file, and hands it to the reader of its format. */
@Singleton
public final class AnyFormatReader implements ImportReader {
    private static final Set<String> TABLES = Stream.concat(PhpNuxBill.TABLES.stream(), FreeRadius.TABLES.stream())
            .collect(Collectors.toUnmodifiableSet());

    @Override
    public ImportFile read(byte[] file, ReadOptions options, Moment moment) {
        Rows rows = new Rows();
        Unpacked unpacked = Unpacked.from(file);
        if (unpacked.isWorkbook()) {
            return Workbook.read(unpacked.bytes(), options, moment, rows);
        }
        List<String> texts = unpacked.parts().stream()
                .map(part -> Decoding.textOf(part, options.encoding(), rows::noteGuessedEncoding))
                .toList();
        if (texts.size() > 1) {
            return SeparatedText.readRadiusTables(texts, options, moment, rows);
        }
        String text = texts.get(0);
        if (text.isBlank()) {
            throw new UnreadableFile("The file is empty.");
        }
        if (JsonTables.isJson(text)) {
            return fromDatabase(JsonTables.read(text, TABLES), options, moment, rows);
        }
        if (SqlStatements.isDump(text)) {
            return fromDatabase(SqlStatements.read(text, TABLES), options, moment, rows);
        }
        if (RouterOsExport.isOne(text)) {
            return RouterOsExport.read(text, moment, rows);
        }
        return SeparatedText.read(text, options, moment, rows);
    }

    /** PHPNuxBill can keep FreeRADIUS's tables beside its own, and fills them from its own. */
    private static ImportFile fromDatabase(Tables tables, ReadOptions options, Moment moment, Rows rows) {
        boolean hasRadius = FreeRadius.TABLES.stream().anyMatch(tables::has);
        if (hasRadius && PhpNuxBill.TABLES.stream().noneMatch(tables::has)) {
            return FreeRadius.read(tables, options, moment, rows);
        }
        if (hasRadius) {
            rows.note("FreeRADIUS's tables in this file are not imported, since PHPNuxBill's own say more.");
        }
        return PhpNuxBill.read(tables, moment, rows);
    }
}
