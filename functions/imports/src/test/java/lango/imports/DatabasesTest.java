package lango.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lango.imports.Reading.read;
import static lango.imports.Reading.row;
import static lango.imports.Reading.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lango.core.customers.Location;
import lango.core.customers.Standing;
import lango.core.importfile.Contact;
import lango.core.importfile.ImportFile;
import lango.core.importfile.SubscriberRow;
import org.junit.jupiter.api.Test;

/** FreeRADIUS's tables in each of their forms, and PHPNuxBill's in JSON. */
class DatabasesTest {
    private static final String MEMBERS = "username;groupname;priority\nani;Gold;1\n";
    private static final String GROUPS = "id;groupname;attribute;op;value\n1;Gold;Mikrotik-Rate-Limit;=;5M/20M\n";

    private final ImportFile dalo = read(sample("daloradius.sql"));

    @Test
    void aUserGetsTheirGroupsPlanAndTheirOwnDetails() {
        SubscriberRow hadi = row(dalo, "hadi");

        assertThat(hadi.password().reveal()).isEqualTo("0077");
        assertThat(hadi.expiresAt()).isEqualTo("2027-02-25T09:00:00Z");
        assertThat(hadi.staticIp()).hasToString("10.9.0.7");
        assertThat(hadi.warnings()).isEmpty();
        assertThat(hadi.contact())
                .isEqualTo(new Contact(
                        null, "Hadi Contoh", "0712000001", null, "Jl. Mawar 1", "Sukamaju", "Pagar biru", null));
        assertThat(dalo.plans())
                .extracting(plan -> plan.name() + ": " + plan.terms().speed() + " "
                        + plan.terms().pool())
                .containsExactly("Home: 2M/10M homes", "Home 20M/50M: 20M/50M homes");
    }

    @Test
    void whatCannotComeAlongIsSaidOnItsRow() {
        assertThat(row(dalo, "off").standing()).isEqualTo(Standing.SUSPENDED);
        assertThat(row(dalo, "off").plan()).isEqualTo("Home");
        assertThat(row(dalo, "fast").warnings().toString()).contains("Login-Time");
        assertThat(row(dalo, "hashed").password()).isNull();
        assertThat(row(dalo, "hashed").passwordAdvice()).contains("hash");
        assertThat(row(dalo, "plain").planAssumed()).isTrue();
        assertThat(row(dalo, "plain").sessionLimit()).isEqualTo(3);
        assertThat(row(read(sample("misread/radcheck.sql")), "rc-hadi").plan()).isNull();
    }

    @Test
    void postgresCopiesItsRowsAndTellsCapitalsApart() {
        ImportFile file = read(sample("postgres.sql"));

        assertThat(row(file, "hadi").password().reveal()).isEqualTo("a\\b");
        assertThat(file.rejected()).singleElement().asString().contains("only in case");
    }

    @Test
    void tablesInCsvComeAloneJoinedOrZipped() throws IOException {
        String checks = new String(sample("radcheck.csv"), UTF_8);
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(zipped)) {
            for (String table : List.of(MEMBERS, checks, GROUPS)) {
                zip.putNextEntry(new ZipEntry(table.length() + ".csv"));
                zip.write(table.getBytes(UTF_8));
            }
        }

        assertThat(row(read(checks), "hadi").plan()).isEqualTo("2M/10M");
        assertThat(row(read(checks.substring(checks.indexOf('\n'))), "ani")
                        .password()
                        .reveal())
                .isEqualTo("k22");
        assertThat(row(read(checks.replace(',', ';') + GROUPS + MEMBERS), "ani").plan())
                .isEqualTo("Gold");
        assertThat(row(read(zipped.toByteArray()), "ani").plan()).isEqualTo("Gold");
        assertThatThrownBy(() -> read(GROUPS)).hasMessageContaining("radcheck is missing");
    }

    @Test
    void phpNuxBillsBackupReadsLikeItsDump() {
        String backup = new String(sample("misread/nuxbill-json.json"), UTF_8)
                .replace(
                        "\"fullname\"",
                        "\"address\":\"RT 1\\/2 \\u00e9\",\"city\":\"Bogor\",\"district\":\"Ciawi\",\"coordinates\":\"-6.6,106.8\",\"fullname\"");
        ImportFile file = read(backup);

        SubscriberRow lukas = row(file, "j-lukas");
        assertThat(lukas.password().reveal()).isEqualTo("k24");
        assertThat(lukas.expiresAt()).isEqualTo("2027-02-20T02:30:00Z");
        assertThat(lukas.contact())
                .extracting(Contact::address, Contact::area, Contact::location)
                .containsExactly("RT 1/2 é, Bogor", "Ciawi", new Location(-6.6, 106.8));
        assertThat(file.plans().get(0).terms().speed()).hasToString("2M/8M");
        ImportFile respelled = read(
                backup.replace("timezone", "Timezone ").replace("Mbps", "mbps").replace(":8,", ":8.0,"));
        assertThat(respelled.subscribers()).isEqualTo(file.subscribers());
        assertThat(respelled.plans()).isEqualTo(file.plans());
        assertThatThrownBy(() -> read(backup.substring(0, backup.length() - 1))).hasMessageContaining("cut short");
    }
}
