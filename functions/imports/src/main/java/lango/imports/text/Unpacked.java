package lango.imports.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import lango.core.importfile.ImportFile;
import lango.core.importfile.UnreadableFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A file without the gzip or zip around it. Sizes are counted while unpacking, since an archive can misstate them. */
public final class Unpacked {
    public static final String NOT_ONE_FILE =
            "This is neither an Excel workbook nor a zip of one file. Save it as .xlsx or CSV.";

    private static final int MAX_ENTRIES = 1000;

    private final List<byte[]> parts;
    private final boolean workbook;

    private Unpacked(byte[] bytes, boolean workbook) {
        this(List.of(bytes), workbook);
    }

    private Unpacked(List<byte[]> parts, boolean workbook) {
        this.parts = parts;
        this.workbook = workbook;
    }

    public static Unpacked from(byte[] file) {
        if (file.length > ImportFile.MAX_BYTES) {
            throw new UnreadableFile(ImportFile.TOO_LARGE);
        }
        if (startsWith(file, "d0cf11e0")) {
            throw new UnreadableFile(
                    "This is an old Excel file (.xls), or one with a password. Save it as .xlsx or CSV, without a password.");
        }
        try {
            if (startsWith(file, "1f8b")) {
                return new Unpacked(
                        limited(new GZIPInputStream(new ByteArrayInputStream(file)), ImportFile.MAX_BYTES), false);
            }
            return startsWith(file, "504b0304") ? unzipped(file) : new Unpacked(file, false);
        } catch (IOException damaged) {
            throw new UnreadableFile("The file is packed, and is damaged or cut short.").because(damaged);
        }
    }

    public byte[] bytes() {
        return parts.get(0);
    }

    /** More than one for a zip of CSV files. */
    public List<byte[]> parts() {
        return parts;
    }

    public boolean isWorkbook() {
        return workbook;
    }

    private static Unpacked unzipped(byte[] file) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            entries.removeIf(entry -> entry.isDirectory() || entry.getName().startsWith("__MACOSX/"));
            if (entries.size() == 1) {
                return new Unpacked(limited(zip.getInputStream(entries.get(0)), ImportFile.MAX_BYTES), false);
            }
            boolean isWorkbook =
                    entries.stream().anyMatch(entry -> entry.getName().startsWith("xl/"));
            boolean areTables = !entries.isEmpty()
                    && entries.stream()
                            .allMatch(entry ->
                                    entry.getName().toLowerCase(Locale.ROOT).endsWith(".csv"));
            if (entries.size() > MAX_ENTRIES || !(isWorkbook || areTables)) {
                throw new UnreadableFile(NOT_ONE_FILE);
            }
            List<byte[]> contents = new ArrayList<>();
            int allowed = ImportFile.MAX_BYTES;
            for (ZipArchiveEntry entry : isWorkbook ? Collections.list(zip.getEntries()) : entries) {
                contents.add(limited(zip.getInputStream(entry), allowed));
                allowed -= contents.get(contents.size() - 1).length;
            }
            return isWorkbook ? new Unpacked(file, true) : new Unpacked(contents, false);
        }
    }

    private static byte[] limited(InputStream packed, int allowed) throws IOException {
        try (packed) {
            byte[] content = packed.readNBytes(allowed + 1);
            if (content.length > allowed) {
                throw new UnreadableFile(ImportFile.TOO_LARGE);
            }
            return content;
        }
    }

    static boolean startsWith(byte[] file, String hex) {
        byte[] start = HexFormat.of().parseHex(hex);
        return file.length >= start.length && Arrays.equals(file, 0, start.length, start, 0, start.length);
    }
}
