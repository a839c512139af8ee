package lango.imports;

import jakarta.inject.Singleton;
import lango.core.importfile.ImportFile;
import lango.core.importfile.ImportReader;
import lango.core.importfile.ReadOptions;
import lango.core.importfile.UnreadableFile;
import lango.core.settings.Moment;
import lango.imports.phpnuxbill.PhpNuxBill;
import lango.imports.phpnuxbill.SqlDump;
import lango.imports.routeros.RouterOsExport;
import lango.imports.rows.Rows;
import lango.imports.tables.SeparatedText;
import lango.imports.tables.Workbook;
import lango.imports.text.Decoding;
import lango.imports.text.Unpacked;

/** Unpacks and decodes a file, and hands it to the reader of its format. */
@Singleton
public final class AnyFormatReader implements ImportReader {
    @Override
    public ImportFile read(byte[] file, ReadOptions options, Moment moment) {
        Rows rows = new Rows();
        Unpacked unpacked = Unpacked.from(file);
        if (unpacked.isWorkbook()) {
            return Workbook.read(unpacked.bytes(), options, moment, rows);
        }
        String text = Decoding.textOf(unpacked.bytes(), options.encoding(), rows::noteGuessedEncoding);
        if (text.isBlank()) {
            throw new UnreadableFile("The file is empty.");
        }
        if (SqlDump.isOne(text)) {
            return PhpNuxBill.read(text, moment, rows);
        }
        if (RouterOsExport.isOne(text)) {
            return RouterOsExport.read(text, moment, rows);
        }
        return SeparatedText.read(text, options, moment, rows);
    }
}
