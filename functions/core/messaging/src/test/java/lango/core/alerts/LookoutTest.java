package lango.core.alerts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lango.core.contact.Language;
import lango.core.money.Money;
import lango.core.revenue.RevenueRow;
import lango.core.sales.SalesRow;
import lango.core.settings.Settings;
import lango.core.wording.Phrasing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookoutTest {

    private static final AlertWords WORDS =
            new AlertWords(new Phrasing(Language.EN, Settings.DEFAULT), "https://isp.example");

    private final List<Alert> told = new ArrayList<>();
    private Watch watch = Watch.BLANK;
    private Instant now = Instant.parse("2027-01-10T09:00:00Z");

    @Test
    void aRouterThatFlapsFiftyTimesIsOneOutage() {
        for (int flap = 0; flap < 50; flap++) {
            pass(2, Map.of("pasar", true));
            pass(5, Map.of("pasar", false));
        }
        assertThat(told).extracting(Alert::subject).containsExactly("Lango: Router pasar is down");

        pass(6, Map.of("pasar", false));

        assertThat(told)
                .hasSize(2)
                .last()
                .isEqualTo(
                        new Alert(
                                "Lango: Router pasar is back",
                                "pasar was down or unsteady from 10 January 2027 09:00 to 10 January 2027 14:45.\nhttps://isp.example/admin/routers"));
    }

    @Test
    void aRouterThatFailsEveryHalfHourIsSoonTakenForStillDown() {
        for (int flap = 0; flap < 50; flap++) {
            pass(5, Map.of("pasar", true));
            pass(25, Map.of("pasar", false));
        }

        assertThat(told)
                .extracting(Alert::subject)
                .containsExactly(
                        "Lango: Router pasar is down", "Lango: Router pasar is back", "Lango: Router pasar is down");
    }

    @Test
    void eachDaysPowerCutIsToldInFull() {
        for (int day = 0; day < 3; day++) {
            pass(60, Map.of("pasar", true));
            pass(11, Map.of("pasar", false));
            assertThat(told).hasSize(2 * day + 2);
            pass(23 * 60, Map.of("pasar", false));
        }
        assertThat(watch.outages()).isEmpty();
    }

    @Test
    void routersThatFailTogetherShareAShortMessageAndARemovedOneIsNeverBack() {
        pass(1, IntStream.range(0, 500).boxed().collect(Collectors.toMap(number -> "r" + number, number -> true)));
        pass(30, Map.of());

        assertThat(told).extracting(Alert::subject).containsExactly("Lango: 500 routers are down");
        assertThat(told.get(0).text()).hasSizeLessThan(4000).contains("And 485 more.");
    }

    @ParameterizedTest
    @CsvSource({
        "7, 06:59, 2027-01-08",
        "7, 07:00, 2027-01-09",
        "21, 20:59, 2027-01-09",
        "21, 21:00, 2027-01-10",
        "0, 00:00, 2027-01-09"
    })
    void theMorningsTakingsAreYesterdaysAndTheEveningsTodays(int hour, String time, LocalDate day) {
        AlertSettings wanted = new AlertSettings(null, null, "owner@isp.example", List.of(), hour, Language.EN);

        assertThat(wanted.takingsDayAt(ZonedDateTime.parse("2027-01-10T" + time + "+07:00")))
                .isEqualTo(day);
    }

    @Test
    void theTakingsAreEveryMethodsPaymentsAndTheVouchersSold() {
        LocalDate day = LocalDate.parse("2027-01-10");
        Alert takings = WORDS.takings(
                day,
                List.of(
                        new RevenueRow(day, "home", "cash", Money.parse("30"), 2),
                        new RevenueRow(day, null, "cash", Money.parse("5"), 1),
                        new RevenueRow(day, "home", "paystack", Money.parse("15"), 1)),
                List.of(new SalesRow(day, null, 10, Money.parse("20"), Money.parse("2"))));

        assertThat(takings.subject())
                .isEqualTo("Lango: Takings of 10 January 2027: USD 50 in payments, and USD 20 in vouchers");
        assertThat(takings.text().lines())
                .startsWith(
                        "Payments: 4", "Cash: USD 35", "Paystack: USD 15", "Vouchers (10): USD 20 (agents keep USD 2)");
    }

    @Test
    void everyLanguageHasEveryText() {
        assertThat(Language.values())
                .extracting(language -> ResourceBundle.getBundle(
                                "lango.core.alerts.alerts", Locale.forLanguageTag(language.tag()))
                        .keySet())
                .containsOnly(ResourceBundle.getBundle("lango.core.alerts.alerts", Locale.ENGLISH)
                        .keySet());
    }

    private void pass(int minutes, Map<String, Boolean> down) {
        for (int minute = 0; minute < minutes; minute++) {
            Lookout.Look look = Lookout.atRouters(watch, down, WORDS, now);
            watch = look.watch();
            told.addAll(look.alerts());
            now = now.plusSeconds(60);
        }
    }
}
