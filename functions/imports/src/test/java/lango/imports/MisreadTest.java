package lango.imports;

import static lango.imports.Reading.read;
import static lango.imports.Reading.row;
import static lango.imports.Reading.sample;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import lango.core.customers.Location;
import lango.core.customers.Standing;
import lango.core.importfile.Contact;
import lango.core.importfile.ImportFile;
import lango.core.importfile.Remark;
import lango.core.importfile.SubscriberRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ways in which real files were misread: each sample's own result, and then others of its kind. */
class MisreadTest {
    private static ImportFile misread(String name) {
        return read(sample("misread/" + name));
    }

    private static ImportFile withRules(String rules) {
        return read("""
                /ip pool add name=late ranges=172.30.0.2-172.30.0.254
                /ppp profile add name=P2 address-list=a,late remote-address=late rate-limit=1M/1M
                /ppp secret add name=u password=x profile=P2 service=pppoe
                /ppp secret add name=fixed password=x remote-address=10.0.0.9 service=pppoe
                /ip firewall address-list add list=late address=10.0.0.9
                /ip firewall filter
                """ + rules.replace(";", "\n"));
    }

    @Test
    void whomTheFirewallCutsOffComesInRestrictedAndSlow() {
        ImportFile file = misread("isolation-profile.rsc");

        assertThat(row(file, "fa-lancar").restricted()).isFalse();
        assertThat(row(file, "fa-nunggak").restricted()).isTrue();
        assertThat(row(file, "fa-nunggak").warnings().get(0)).contains("\"tunggakan\"", "firewall");
        assertThat(file.plans())
                .extracting(plan -> plan.terms().speed().toString())
                .containsExactly("5M/10M", "64k/64k");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | true  | add action=drop chain=forward src-address-list=late
            true  | true  | add action=reject chain=forward src-address-list=late protocol=tcp dst-port=!53,8080 dst-address=!10.1.1.1
            true  | false | add action=drop chain=forward src-address=172.30.0.0/24 out-interface-list=WAN
            false | false | add action=drop chain=forward src-address-list=late disabled=yes
            false | false | add action=drop chain=forward src-address-list=!late
            false | false | add action=drop chain=input src-address-list=late
            false | false | add action=drop chain=forward src-address-list=late protocol=tcp dst-port=25
            false | false | add action=drop chain=forward src-address-list=late out-interface=office
            false | false | add action=drop chain=forward src-address=172.16.0.0/12
            false | false | add action=accept chain=forward src-address-list=late;add action=drop chain=forward src-address-list=late
            """)
    void onlyARuleAgainstTheWholeWebIsACutOff(boolean byProfile, boolean byAddress, String rules) {
        ImportFile file = withRules(rules);

        assertThat(row(file, "u").restricted()).isEqualTo(byProfile);
        assertThat(row(file, "fixed").restricted()).isEqualTo(byAddress);
        assertThat(file.notes()).anyMatch(note -> note.contains("\"address-list\"") && note.contains("\"P2\""));
    }

    @Test
    void aProfileWithoutASpeedIsNamedAndSoIsEachOfItsUsers() {
        ImportFile file = read(
                "/ppp profile add name=open\n/ppp secret add name=a password=x profile=open\n/queue simple add name=a max-limit=1M/1M");

        assertThat(file.notes().toString()).contains("1 Gbit/s: \"open\"", "\"/queue simple\"");
        assertThat(row(file, "a").warnings()).singleElement().asString().contains("1 Gbit/s");
    }

    @Test
    void mikhmonsProfileSaysWhetherAndWhenTimeStarts() {
        assertThat(row(misread("mikhmon-never-expires.rsc"), "na-rina").knowsPaidTime())
                .isFalse();
        ImportFile unused = misread("mikhmon-empty-comment.rsc");
        assertThat(row(unused, "ea5521").isUnusedVoucher()).isTrue();
        assertThat(unused.plans().get(0).terms().period()).hasToString("PT3H");
        assertThat(row(read("Username,Password,Profile,Time Limit,Data Limit,Comment\nk1,k1,p,,,"), "k1")
                        .isUnusedVoucher())
                .isTrue();
    }

    @Test
    void aSettingThatIsNotCarriedOverIsNamedEvenIfLangoHasNeverHeardOfIt() {
        assertThat(misread("session-timeout.rsc").notes())
                .contains("The setting \"session-timeout\" is not imported. It is set for: \"sa-guest\".");
        ImportFile file = read("/ppp secret add name=a password=x caller-id=02:00:00:00:00:01 curfew=22h routes=\"\"");
        assertThat(row(file, "a").warnings())
                .containsExactly("These settings are not imported: \"caller-id\", \"curfew\".");
    }

    @Test
    void theDefaultProfileIsKnownByItsNewName() {
        ImportFile file = misread("renamed-default.rsc");

        assertThat(row(file, "ra-dodi").plan()).isEqualTo("ra-Umum");
        assertThat(file.plans().get(0).terms().speed()).hasToString("1M/2M");
        assertThat(row(read("/ppp profile set *0 name=Umum\n/ppp secret add name=a password=x profile=Umum"), "a")
                        .plan())
                .isNull();
    }

    @Test
    void salfanetsBlockIsSuspended() {
        assertThat(row(misread("status-word.xlsx"), "sw-ida").standing()).isEqualTo(Standing.SUSPENDED);
    }

    @Test
    void anEmptyAHiddenAndAMaskedPasswordEachGetTheirOwnAdvice() {
        assertThat(row(misread("blank-password.rsc"), "ba-7731").passwordAdvice())
                .contains("empty one on the router");
        assertThat(row(read("/ppp secret add name=a"), "a").passwordAdvice()).isNull();
        assertThat(read("/ppp secret add name=a password=*****")
                        .rejected()
                        .get(0)
                        .message())
                .contains("is masked");
    }

    @Test
    void loginsThatDifferInCaseAloneAreToldFromRepeats() {
        assertThat(misread("case-twins.rsc").rejected())
                .containsExactly(
                        new Remark(
                                6,
                                "The login \"ca-Yanto\" is a repeat of line 5: it differs only in case, which Lango ignores. Rename one of them."));
        assertThat(read("login,password\nab,x\nab,y").rejected().get(0).message())
                .endsWith("repeat of line 2.");
    }

    @ParameterizedTest
    @CsvSource({"Jatuh Tempo, 23, 2027-01-23", "Due Date, 10, 2027-01-10", "Hari Tagihan, tgl 5, 2027-02-05"})
    void aDueDayIsPaidThroughTheNextSuchDay(String header, String day, LocalDate through) {
        SubscriberRow row = row(read("Username,Password," + header + "\na,x," + day), "a");

        assertThat(row.expiresAt())
                .isEqualTo(
                        through.plusDays(1).atStartOfDay(Reading.MOMENT.zone()).toInstant());
        assertThat(row.expiryAssumed()).isTrue();
    }

    @Test
    void aSmallNumberUnderAnotherHeaderIsNotTakenForADay() {
        assertThat(row(misread("due-day.csv"), "dd-gilang").expiresAt()).isEqualTo("2027-01-23T21:00:00Z");
        assertThat(read("Username,Password,Masa Aktif\na,x,30")
                        .rejected()
                        .get(0)
                        .message())
                .contains("billingDay:");
    }

    @Test
    void aCustomersPlaceAndNotesComeAlong() {
        ImportFile file = read("""
                Username;Nama;Alamat;Desa;Catatan;Latitude;Longitude;Lokasi
                a;Sari;Jl. Mawar 1;Sukamaju;"Pagar biru
                Ada anjing";-6,2;106,8;
                b;Budi;;;;;;Depan masjid
                c;Cici;%s;;;;;https://maps.app.goo.gl/x
                """.formatted("é".repeat(200)));

        assertThat(row(file, "a").contact())
                .isEqualTo(new Contact(
                        null,
                        "Sari",
                        null,
                        null,
                        "Jl. Mawar 1",
                        "Sukamaju",
                        "Pagar biru\nAda anjing",
                        new Location(-6.2, 106.8)));
        assertThat(row(file, "b").contact().address()).isEqualTo("Depan masjid");
        assertThat(row(file, "c").contact().address()).hasSize(150);
        assertThat(row(file, "c").warnings()).hasSize(2);
        assertThat(row(read("/ppp secret add name=a password=x comment=\"Pak RT\""), "a")
                        .contact()
                        .notes())
                .isEqualTo("Pak RT");
    }
}
