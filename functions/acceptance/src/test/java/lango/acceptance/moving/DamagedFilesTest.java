package lango.acceptance.moving;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import lango.acceptance.harness.Damage;
import lango.cli.Failure;
import lango.cli.transfer.ArchiveFile;
import lango.core.customers.Customer;
import lango.core.importfile.Contact;
import lango.core.importfile.ImportFile;
import lango.core.importfile.ReadOptions;
import lango.core.importfile.UnreadableFile;
import lango.core.settings.Moment;
import lango.core.settings.Settings;
import lango.imports.AnyFormatReader;
import lango.serve.parts.Home;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFilesTest {
    private static final Path SAMPLES = Home.path().resolve("functions/imports/src/test/resources");
    private static final Path WORKBOOK = SAMPLES.resolve("misread/status-word.xlsx");
    private static final Path ARCHIVE = Path.of("src/test/resources/archives/format-1-demo.lango");
    private static final Moment MOMENT = new Moment(Instant.parse("2027-01-10T09:00:00Z"), Settings.DEFAULT);

    /** A page of the report has to fit one item of the store. */
    private static final int LONGEST_MESSAGE = 2000;

    @TempDir
    Path folder;

    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.walk(SAMPLES)) {
            return files.filter(Files::isRegularFile)
                    .map(SAMPLES::relativize)
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void anImportIsReadOrRefused(Path sample) throws Exception {
        Damage.each(sample.toString(), Files.readAllBytes(SAMPLES.resolve(sample)), 25, DamagedFilesTest::read);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xl/worksheets/sheet1.xml", "xl/sharedStrings.xml", "xl/styles.xml", "xl/workbook.xml"})
    void soIsAWorkbookThatIsDamagedInside(String part) throws Exception {
        try (ZipFile sound = new ZipFile(WORKBOOK.toFile())) {
            Damage.each(part, sound.getInputStream(sound.getEntry(part)).readAllBytes(), 15, damaged -> {
                ByteArrayOutputStream workbook = new ByteArrayOutputStream();
                try (ZipOutputStream zip = new ZipOutputStream(workbook)) {
                    for (ZipEntry entry : Collections.list(sound.entries())) {
                        zip.putNextEntry(new ZipEntry(entry.getName()));
                        zip.write(
                                entry.getName().equals(part)
                                        ? damaged
                                        : sound.getInputStream(entry).readAllBytes());
                    }
                }
                read(workbook.toByteArray());
            });
        }
    }

    @Test
    void soIsAGzippedFile() throws Exception {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            Files.copy(SAMPLES.resolve("router.rsc"), gzip);
        }
        Damage.each("gzip", packed.toByteArray(), 50, DamagedFilesTest::read);
    }

    @Test
    void anArchiveGivesAllOfItsPagesUnchangedOrIsRefused() throws Exception {
        Path copy = Files.copy(ARCHIVE, folder.resolve("archive"));
        ArchiveFile archive = ArchiveFile.open(copy, () -> Archives.PASSPHRASE);
        List<JsonNode> whole = pagesOf(archive);

        Damage.each("archive", Files.readAllBytes(ARCHIVE), 30, damaged -> {
            Files.write(copy, damaged);
            try {
                assertThat(pagesOf(archive)).isEqualTo(whole);
            } catch (Failure refusal) {
                assertThat(refusal).hasMessageMatching(".*(damaged|cut short).*");
            }
        });
    }

    @Test
    void anArchiveWhoseLineNeverEndsIsRefusedBeforeItFillsTheMemory() throws IOException {
        Path endless = Files.writeString(folder.resolve("endless"), cheapHeader());
        try (RandomAccessFile sparse = new RandomAccessFile(endless.toFile(), "rw")) {
            sparse.setLength(3L << 30);
        }

        assertThatThrownBy(() -> pagesOf(ArchiveFile.open(endless, () -> "any")))
                .hasMessageContaining("damaged");
    }

    @Test
    void noDamageToAnArchivesHeaderGetsPastTheFirstPage() throws Exception {
        Path copy = folder.resolve("archive");
        Damage.each("header", cheapHeader().getBytes(UTF_8), 100, damaged -> {
            Files.write(copy, damaged);
            assertThatThrownBy(() -> pagesOf(ArchiveFile.open(copy, () -> "any")))
                    .isInstanceOf(Failure.class);
        });
    }

    private static String cheapHeader() throws IOException {
        return Files.readAllLines(ARCHIVE).get(0).replaceFirst("\"iterations\":\\d+", "\"iterations\":9") + "\n";
    }

    private static List<JsonNode> pagesOf(ArchiveFile archive) throws IOException {
        List<JsonNode> pages = new ArrayList<>();
        archive.forEachPage((page, number) -> pages.add(page));
        return pages;
    }

    private static void read(byte[] damaged) {
        List<String> said = new ArrayList<>();
        try {
            ImportFile file = new AnyFormatReader().read(damaged, ReadOptions.NONE, MOMENT);
            said.addAll(file.notes());
            file.rejected().forEach(remark -> said.add(remark.message()));
            file.subscribers().forEach(row -> said.addAll(row.warnings()));
            file.subscribers().stream()
                    .flatMap(row -> Stream.ofNullable(row.contact()))
                    .forEach(DamagedFilesTest::asCustomer);
        } catch (UnreadableFile refusal) {
            said.add(refusal.getMessage());
        }
        // The one note that lists a table's columns may be as long as they are many.
        said.removeIf(text -> text.startsWith("These columns are not imported"));
        assertThat(said).allMatch(text -> text.contains(" ") && text.length() < LONGEST_MESSAGE);
    }

    /** Throws for details that would reject the whole row. */
    private static Customer asCustomer(Contact contact) {
        return Customer.named("10000001", requireNonNullElse(contact.name(), "Sari"), MOMENT.now())
                .with()
                .address(contact.address())
                .area(contact.area())
                .notes(contact.notes())
                .build();
    }
}
