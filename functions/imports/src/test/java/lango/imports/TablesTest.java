package lango.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lango.imports.Reading.read;
import static lango.imports.Reading.row;
import static lango.imports.Reading.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lango.core.customers.Standing;
import lango.core.importfile.Column;
import lango.core.importfile.Contact;
import lango.core.importfile.DateOrder;
import lango.core.importfile.Field;
import lango.core.importfile.ImportFile;
import lango.core.importfile.ReadOptions;
import lango.core.importfile.Remark;
import lango.core.importfile.Source;
import lango.core.importfile.SubscriberRow;
import lango.core.importfile.UnreadableFile;
import lango.core.money.Money;
import lango.core.settings.Moment;
import lango.core.settings.Settings;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class TablesTest {
    @Test
    void aSpreadsheetIsReadAsItsOwnerSeesIt() {
        ImportFile file = read(sample("spreadsheet.csv"));

        assertThat(row(file, "sari01").password().reveal()).isEqualTo("0123/29");
        assertThat(row(file, "sari01").contact().name()).isEqualTo("Sari Żak");
        assertThat(row(file, "sari01").expiresAt()).isEqualTo("2027-01-25T21:00:00Z");
        assertThat(row(file, "otieno").expiresAt()).isEqualTo("2027-02-03T21:00:00Z");
        assertThat(file.rejected())
                .containsExactly(
                        new Remark(
                                7,
                                "The login \"SARI01\" is a repeat of line 4: it differs only in case, which Lango ignores. Rename one of them."));
    }

    @Test
    void salfanetsExportKeepsStatusAddressAndBillingDay() {
        ImportFile file = read(sample("salfanet.csv"));

        assertThat(file.source()).isEqualTo(Source.SALFANET);
        assertThat(row(file, "budi").staticIp()).hasToString("10.20.0.7");
        assertThat(row(file, "dewi").billingDay()).isEqualTo(20);
        assertThat(row(file, "dewi").restricted())
                .as("a payment must bring her back")
                .isFalse();
        assertThat(row(file, "eko").standing()).isEqualTo(Standing.SUSPENDED);
        assertThat(row(file, "eko").autoIsolation()).isFalse();
        assertThat(row(file, "budi").contact())
                .extracting(Contact::address, Contact::area, Contact::location)
                .doesNotContainNull();
        assertThat(file.notes()).anyMatch(note -> note.contains("not imported: \"router\", \"createdAt\""));
    }

    @Test
    void salfanetsTemplateIsReadUnderItsIndonesianHeaders() {
        ImportFile file = read(sample("salfanet-template.csv"));
        SubscriberRow rina = row(file, "rina");

        assertThat(file.source()).isEqualTo(Source.SALFANET);
        assertThat(rina.password().reveal()).isEqualTo("00123");
        assertThat(rina.contact())
                .isEqualTo(
                        new Contact(null, "Rina Wijaya", "081200000021", null).at("Jl. Anggrek 4", null, null, null));
        assertThat(rina.expiresAt()).isEqualTo("2027-02-03T21:00:00Z");
        assertThat(rina.staticIp()).hasToString("10.20.0.21");
        assertThat(row(file, "agus").billingDay()).isEqualTo(15);
        assertThat(row(file, "agus").autoIsolation()).isFalse();
    }

    @Test
    void linesAboveTheHeaderAndColumnsWithoutOneAreNamedAsLeftOut() {
        ImportFile file = read("Daftar\nearly,secret,,\nlogin,password,,\na,x,,RT 03\n");

        assertThat(file.notes())
                .containsExactly(
                        "These lines are above the header, and are not imported: 1, 2.",
                        "These columns are not imported: number 4.");
    }

    @Test
    void aStatusIsLeftOutOnlyOfPhpNuxBillsOwnCsvAndTheReportSaysSo() {
        ImportFile own = read("username,namebp,status\na,Home,off\n");
        ImportFile alike = read("Username,Full Name,Phone Number,Balance,Status\na,Sari,,0,suspended\n");

        assertThat(row(own, "a").standing()).isNull();
        assertThat(own.notes()).contains("These columns are not imported: \"status\".");
        assertThat(row(alike, "a").standing()).isEqualTo(Standing.SUSPENDED);
    }

    @Test
    void theQuoteThatKeepsALoginFromBeingAFormulaIsNotPartOfIt() {
        assertThat(read("login,password\n'+254700000002,'+1\n").subscribers())
                .containsExactly(SubscriberRow.of(2, "+254700000002", "'+1"));
    }

    @Property(seed = "8", tries = 500)
    void howeverItIsSavedAPasswordStaysAsTyped(
            @ForAll("passwords") String password,
            @ForAll("encodings") String encoding,
            @ForAll @IntRange(max = 2) int separator,
            @ForAll @IntRange(max = 3) int top,
            @ForAll @IntRange(max = 2) int lineEnd) {
        String mark = List.of(",", ";", "\t").get(separator);
        String text = List.of("", "sep=" + mark + "\n", "Daftar, per 1 Januari; baru\n\n", mark + mark + "\n")
                        .get(top)
                + String.join(mark, "USER NAME *", "Kata_Sandi", " Nama Lengkap\n")
                + String.join(mark, "sari", "\"" + password.replace("\"", "\"\"") + "\"", "Zoë Müller\n") + mark + mark
                + "\n";

        ImportFile file = read(
                text.replace("\n", List.of("\n", "\r\n", "\r").get(lineEnd)).getBytes(Charset.forName(encoding)));

        assertThat(row(file, "sari").password().reveal()).isEqualTo(password);
        assertThat(row(file, "sari").contact().name()).isEqualTo("Zoë Müller");
        assertThat(file.rejected()).isEmpty();
    }

    @Provide
    Arbitrary<String> passwords() {
        return Arbitraries.strings()
                .withChars("007aB ,;\t\"'-€é")
                .ofMinLength(1)
                .ofMaxLength(12);
    }

    @Provide
    Arbitrary<String> encodings() {
        return Arbitraries.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252");
    }

    @Test
    void datesThatNothingSettlesAskForTheirOrder() {
        String table = "login,password,expiresAt\na,x,03/02/2027\n";

        assertThatThrownBy(() -> read(table)).hasMessageContainingAll("03/02/2027", "dateOrder");
        assertThatThrownBy(() -> read(table + "b,x,25/01/2027\nc,x,01/25/2027"))
                .hasMessageContainingAll("Line 3", "line 4", "dateOrder");
        assertThat(row(read(table, ReadOptions.NONE.withDateOrder(DateOrder.MONTH_FIRST)), "a")
                        .expiresAt())
                .isEqualTo("2027-03-02T21:00:00Z");
    }

    @Test
    void threeDigitsAfterAPointAreAmbiguousOnlyWhereTheCurrencyHasThreeDecimals() {
        String table = "login;password;saldo\na;x;150.000\n";
        Moment jordan = new Moment(Reading.MOMENT.now(), Settings.DEFAULT.withCurrency(Currency.getInstance("JOD")));

        assertThat(row(read(table), "a").balance()).hasToString("150000");
        assertThatThrownBy(() -> new AnyFormatReader().read(table.getBytes(UTF_8), ReadOptions.NONE, jordan))
                .hasMessageContaining("decimalMark");
    }

    @Test
    void unknownHeadersAreMappedByNameOrNumber() {
        String table = "Kode,Kunci,Nama\na,007,Sari\n";
        ReadOptions mapped =
                ReadOptions.NONE.withColumns(Map.of(Field.LOGIN, "kode", Field.PASSWORD, "2", Field.NAME, ""));

        assertThatThrownBy(() -> read(table))
                .isInstanceOfSatisfying(
                        UnreadableFile.class,
                        refused -> assertThat(refused.columns())
                                .extracting(Column::header)
                                .containsExactly("Kode", "Kunci", "Nama"));
        assertThat(read(table, mapped).subscribers()).containsExactly(SubscriberRow.of(2, "a", "007"));
        assertThat(read(
                                "a;007\n",
                                ReadOptions.NONE
                                        .withHeaderLine(0)
                                        .withColumns(Map.of(Field.LOGIN, "1", Field.PASSWORD, "2")))
                        .subscribers())
                .containsExactly(SubscriberRow.of(1, "a", "007"));
    }

    @Test
    void badRowsAreRejectedWithTheirLinesAndABadPhoneOnlyWarns() {
        ImportFile file = read("""
                login,password,phone,expires
                a,x,8.12E+10,
                b,x,,31/02/2027
                c,x,y,,shifted
                login,password,phone,expires
                ,x,,
                """);

        assertThat(file.rejected()).extracting(Remark::line).containsExactly(3, 4, 5, 6);
        assertThat(row(file, "a").warnings()).singleElement().asString().contains("rounded");
    }

    @Test
    void whatASpreadsheetAddsToNumbersAndNamesRejectsNobody() {
        SubscriberRow row = row(
                read("login;password;name;billing;billingDay;dataLimit\na;20.0;Sari\u0007;postpaid;20.0;1.048.576\n"),
                "a");

        assertThat(List.of(row.password().reveal(), row.contact().name(), row.billingDay(), row.dataLimitBytes()))
                .isEqualTo(List.of("20.0", "Sari", 20, 1_048_576L));
    }

    @Test
    void paddingAndADecimalPointAreNotPartOfALoginOrACustomersNumber() {
        SubscriberRow row = row(
                read("login,password,customerId,name,billing,billingDay\nsari\0,x,10000001.0,Sari,postpaid,\n"),
                "sari");

        assertThat(row.contact().reference()).isEqualTo("10000001");
        assertThat(row.billingDay()).as("a missing day is not made up").isNull();
        assertThat(row.warnings()).singleElement().asString().contains("no billing day");
    }

    @Test
    void aGuessedCodePageIsAWarningOnEachRowThatItCouldLockOut() {
        Charset polish = Charset.forName("windows-1250");
        byte[] table = "login,password,name\na,żubr,Ala\nb,x,Żak\n".getBytes(polish);

        ImportFile guessed = read(table);
        ImportFile stated = new AnyFormatReader().read(table, ReadOptions.NONE.withEncoding(polish), Reading.MOMENT);

        assertThat(row(guessed, "a").warnings()).singleElement().asString().contains("option encoding");
        assertThat(row(guessed, "b").warnings()).isEmpty();
        assertThat(row(stated, "a").password().reveal()).isEqualTo("żubr");
        assertThat(row(stated, "a").warnings()).isEmpty();
    }

    @Test
    void aQuoteThatIsNeverClosedHidesNoRows() {
        assertThatThrownBy(() -> read("login,password,note\na,x,\"open\nb,y,\n"))
                .hasMessageContainingAll("line 2", "quote");
        assertThatThrownBy(() -> read("login,password\na,\"x\"y\n")).hasMessageContainingAll("line 2", "quote");
    }

    @Test
    void aWorkbookKeepsItsZerosAndDates() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Petunjuk").value(0, 0, "Isi lembar berikutnya");
            Worksheet sheet = book.newWorksheet("Data");
            List<String> headers = List.of("Username", "Password", "Expired", "Saldo");
            headers.forEach(header -> sheet.value(1, headers.indexOf(header), header));
            sheet.value(2, 0, 1001);
            sheet.value(2, 1, 77);
            sheet.style(2, 1).format("0000").set();
            sheet.value(2, 2, LocalDate.of(2027, 2, 3));
            sheet.style(2, 2).format("dd/mm/yyyy").set();
            sheet.value(2, 3, 1450.1);
            sheet.value(3, 0, "b");
            sheet.value(3, 1, LocalDate.of(2029, 1, 23));
            sheet.style(3, 1).format("mm/yy").set();
        }

        ImportFile file = read(bytes.toByteArray());

        assertThat(file.subscribers())
                .containsExactly(SubscriberRow.of(3, "1001", "0077")
                        .withExpiresAt(Instant.parse("2027-02-03T21:00:00Z"))
                        .withBalance(Money.parse("1450.10")));
        assertThat(file.rejected()).singleElement().asString().contains("line=4", "turned into a date");
    }

    @Test
    void aPackedFileIsUnpackedUpToTheLimit() throws IOException {
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(workbook)) {
            for (String name : List.of("xl/a.xml", "xl/b.xml")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(new byte[ImportFile.MAX_BYTES / 2 + 1]);
            }
        }

        assertThat(read(gzip(sample("salfanet.csv"))).subscribers()).hasSize(3);
        assertThatThrownBy(() -> read(gzip(new byte[ImportFile.MAX_BYTES + 1]))).hasMessageContaining("50 MB");
        assertThatThrownBy(() -> read(workbook.toByteArray())).hasMessageContaining("50 MB");
    }

    private static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(content);
        }
        return packed.toByteArray();
    }
}
