package lango.imports;

import static lango.imports.Reading.read;
import static lango.imports.Reading.row;
import static lango.imports.Reading.sample;
import static org.assertj.core.api.Assertions.assertThat;

import lango.core.importfile.ImportFile;
import lango.core.importfile.PlanRow;
import lango.core.importfile.Source;
import org.junit.jupiter.api.Test;

class UserManagerTest {
    private final ImportFile file = read(sample("user-manager-7.rsc"));

    @Test
    void aProfileAndItsLimitationsMakeAPlanAndAUserWhoDiffersGetsAnother() {
        assertThat(file.source()).isEqualTo(Source.USER_MANAGER);
        assertThat(file.rejected()).isEmpty();
        assertThat(file.plans()).extracting(PlanRow::name).containsExactly("home", "week", "home 5M/10M x2");
        assertThat(file.plans().get(0).price()).hasToString("150000");
        assertThat(file.plans().get(0).terms())
                .extracting(terms -> terms.speed() + " " + terms.period() + " " + terms.dataLimitBytes())
                .isEqualTo("5M/10M P30D 1073741824");
        assertThat(file.plans().get(2).terms().pool()).isEqualTo("vip");
    }

    @Test
    void paidTimeIsThatOfTheProfileInUse() {
        assertThat(row(file, "mario").plan()).isEqualTo("home");
        assertThat(row(file, "mario").expiresAt()).isEqualTo("2027-02-08T05:56:06Z");
        assertThat(row(file, "mario").staticIp()).hasToString("10.9.0.5");
        assertThat(row(file, "v001").isUnusedVoucher()).isTrue();
        assertThat(row(file, "lapsed").unpaid()).isTrue();
        assertThat(row(file, "idle").unpaid()).isTrue();
        assertThat(row(file, "luigi").warnings().toString()).contains("does not say when its profile ends");
    }

    @Test
    void hoursAndDailyAllowancesAreNamedAndLimitNobody() {
        assertThat(file.plans().get(1).terms().dataLimitBytes()).isNull();
        assertThat(file.notes().toString())
                .contains("till-time", "reset-counters-interval", "transfer-limit", "caller-id");
    }

    @Test
    void inRouterOs6AProfileTakesTheSpeedOfItsNamesakeAndUsersNameNone() {
        ImportFile older = read(sample("misread/user-manager.rsc"));

        assertThat(older.subscribers())
                .extracting(row -> row.login() + " " + row.plan())
                .containsExactly("ua-tika null", "ua-umar null");
        assertThat(older.plans())
                .extracting(plan -> plan.terms().speed() + " " + plan.terms().period() + " " + plan.price())
                .containsExactly("3M/3M P1D 5000");
    }
}
