package lango.acceptance.money;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lango.acceptance.harness.AwsStory;
import lango.acceptance.harness.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What staff take, charge and hand over at the counter. */
class CounterTest extends MoneyTest {

    private static final Map<String, Object> VAT_ADDED =
            Map.of("name", "VAT", "percent", 16, "included", false, "number", "P051");

    @Test
    void theForecastIsWhatThePaymentThenDoesAndASecondOneIsWarnedOf() {
        String login = expired();
        cash(login, 1000);
        advance(Duration.ofMinutes(16));
        assertThat(due(login, "?periods=3").get("shortfall").asText()).isEqualTo("3500");
        JsonNode forecast = forecast(login, "amount=4000&periods=3");
        assertThat(forecast.hasNonNull("justMade")).isFalse();

        String payment = pay(login, "4000", 3);

        assertThat(forecast.at("/outcome/paidUntil").asText())
                .isEqualTo(expiry(login))
                .isEqualTo("2027-04-10T09:16:00Z");
        assertThat(forecast.at("/outcome/balance").asText())
                .isEqualTo(balance(login))
                .isEqualTo("500");
        assertThat(forecast(login, "amount=4000").at("/justMade/id").asText()).isEqualTo(payment);

        api.post("/payments/" + payment + "/reversal", Map.of("note", "Mistake"))
                .ok();
        assertThat(List.of(balance(login), access(login))).containsExactly("1000", "isolated");
    }

    @Test
    void aRenewalTakesSeveralPeriodsInCashOrAllOrNoneFromTheBalance() {
        String login = expired();
        String route = "/connections/" + login + "/renewals";
        api.post(route, Map.of("periods", 2)).ok();
        assertThat(ledger(login)).containsExactly("payment 3000", "renewal -1500", "renewal -1500");

        adjust(login, "2000");
        assertRefused(api.post(route, Map.of("periods", 2, "method", "balance")), 409, "3000");
        assertRefused(api.post(route, Map.of("periods", 25)), 400, "between 1 and 24");
        assertThat(expiry(login)).isEqualTo(TWO_MONTHS_ON);
    }

    @Test
    void takingPaymentInBulkCountsCreditAndDebtAndIsSafeToRepeat() {
        List<String> logins = List.of(expired(), expired(), expired());
        adjust(logins.get(0), "2000");
        adjust(logins.get(1), "400");
        adjust(logins.get(2), "-300");

        for (int repeat = 0; repeat < 2; repeat++) {
            api.with("Idempotency-Key", "round")
                    .post("/connection-actions", Map.of("action", "take_payment", "logins", logins))
                    .ok();
        }

        assertThat(logins)
                .map(this::ledger)
                .containsExactly(
                        List.of("adjustment 2000", "renewal -1500"),
                        List.of("adjustment 400", "payment 1100", "renewal -1500"),
                        List.of("adjustment -300", "payment 1800", "renewal -1500"));
    }

    @Test
    void aPlanChangeCreditsWhatWasPaidAndTimeWithoutAPriceKeepsTodaysPrices() {
        String paid = expired();
        renew(paid);
        String given = subscriber(Map.of("expiresAt", ONE_MONTH_ON));
        api.put("/plans/" + plan, planWith(Map.of("price", "2500"))).ok();
        renew(paid);
        String cheaper = newPlan(Map.of("price", "800"));

        assertThat(changePlan(paid, plan)).isEqualTo("0");
        assertThat(changePlan(paid, cheaper)).as("1,500 and 2,500 were paid").isEqualTo("-2400");
        assertThat(changePlan(paid, newPlan(Map.of("price", "700")))).isEqualTo("-200");
        assertThat(changePlan(given, cheaper)).isEqualTo("-1700");
    }

    @Test
    void freeDaysDoNotMakeThePaidMonthWorthMore() {
        String login = expired();
        renew(login);
        change(login, Map.of("expiresAt", TWO_MONTHS_ON));
        api.put("/plans/" + plan, planWith(Map.of("price", "2500"))).ok();

        assertThat(changePlan(login, newPlan(Map.of("price", "800")))).isEqualTo("-2400");
    }

    @ParameterizedTest
    @CsvSource({"1, 2027-02-10T09:00:00Z", "10, 2027-02-17T09:00:00Z"})
    void thePromisedDaysThatWereUsedComeOffTheNextPeriod(int daysToPay, String paidUntil) {
        String login = expired();
        api.post("/connections/" + login + "/promises", Map.of("days", 3)).ok();
        assertThat(access(login)).isEqualTo("active");

        advance(Duration.ofDays(daysToPay));
        assertThat(access(login)).isEqualTo(daysToPay < 3 ? "active" : "isolated");
        renew(login);

        assertThat(expiry(login)).isEqualTo(paidUntil);
        assertThat(due(login, "").hasNonNull("promisedUntil")).isFalse();
    }

    @Test
    void aPromiseBeforeTheCutOffKeepsTheBillingDayAndOneThatCannotHelpIsRefused() {
        String login = subscriber(Map.of("expiresAt", "2027-01-11T00:00:00Z"));
        String route = "/connections/" + login + "/promises";
        api.post(route, Map.of("days", 14)).ok();
        api.post(route, Map.of("days", 14)).ok();
        assertRefused(api.post(route, Map.of("days", 3)), 400, "less than one period");
        advance(Duration.ofDays(20));
        renew(login);
        assertThat(expiry(login)).isEqualTo("2027-02-11T00:00:00Z");

        change(login, Map.of("standing", "suspended"));
        assertRefused(api.post(route, Map.of("days", 3)), 409, "would not bring");
    }

    @Test
    @AwsStory
    void aReceiptHasEveryLineOfThePriceInTheSubscribersLanguageBehindALinkThatNeedsNoSignIn() {
        api.patch(
                        "/settings",
                        Map.of(
                                "billing", Map.of("tax", VAT_ADDED),
                                "operator", Map.of("name", "Desa <Net>", "address", "Jl. Mawar 3", "country", "ID")))
                .ok();
        String customer = newCustomer();
        api.patch("/customers/" + customer, Map.of("language", "id", "phone", "0812 3456 7001"))
                .ok();
        String login = subscriber(Map.of("customer", customer));
        setTariff(login);
        api.post("/connections/" + login + "/charges", Map.of("name", "Pasang", "amount", "500"))
                .ok();
        assertThat(due(login, "").get("amount").asText())
                .as("(1500 - 150 + 250 + 500) + 16%")
                .isEqualTo("2436");

        JsonNode sharing =
                api.get("/payments/" + pay(login, "2500", 1) + "/sharing").ok();

        String link = sharing.get("link").asText();
        assertThat(sharing.get("whatsApp").asText()).startsWith("https://wa.me/6281234567001?text=Desa%20%3CNet%3E");
        String page = new Http(link).get("").text();
        assertThat(page)
                .containsPattern("Kuitansi R-\\d{6}")
                .contains(
                        "Desa &lt;Net&gt;",
                        "Jl. Mawar 3",
                        "NPWP P051",
                        "10 Jan 2027 09:00 – 10 Feb 2027 09:00",
                        "Diskon",
                        "VAT 16%");
        assertThat(sumsOn(page)).containsExactly("1.500", "-150", "250", "256", "500", "80", "64", "2.500");
        assertThat(new Http(link + "x").get("").status()).isEqualTo(403);
    }

    @Test
    void anInvoiceProratesExtrasAndTheDiscountAndAsksOnlyForWhatIsLeft() {
        api.patch("/settings", Map.of("billing", Map.of("tax", VAT_ADDED))).ok();
        String login = postpaid(1);
        setTariff(login);
        api.post("/connections/" + login + "/charges", Map.of("name", "Installation", "amount", "500"))
                .ok();
        setClock(Instant.parse("2027-02-01T00:00:00Z"));
        sweep();
        cash(login, 1000);

        JsonNode invoice = invoices(login).get(0);
        assertThat(invoice.get("items").findValuesAsText("amount"))
                .containsExactly("1064.52", "-106.45", "177.42", "500", "261.68");
        assertThat(invoice.get("total").asText()).isEqualTo("1897.17");
        assertThat(List.of(invoice.get("owed"), due(login, "").get("amount")))
                .map(JsonNode::asText)
                .containsOnly("897.17");
        assertThat(sumsOn(api.get("/invoices/" + invoice.get("id").asText() + "/print?paper=58mm")
                        .text()))
                .endsWith("1,897.17", "1,000", "897.17");
        assertThat(forecast(login, "amount=897.17").at("/outcome/paidUntil").asText())
                .isEqualTo("2027-03-09T00:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({"true, -4500", "false, -1000"})
    void suspendedDaysAreInvoicedOnlyWithBillSuspended(boolean billSuspended, String balance) {
        api.patch("/settings", Map.of("billing", Map.of("billSuspended", billSuspended)))
                .ok();
        setClock(Instant.parse("2027-04-01T00:00:00Z"));
        String login = postpaid(1);
        setClock(Instant.parse("2027-04-11T12:00:00Z"));
        change(login, Map.of("standing", "suspended"));
        setClock(Instant.parse("2027-06-21T12:00:00Z"));
        change(login, Map.of("standing", "active"));
        setClock(Instant.parse("2027-07-01T00:00:00Z"));
        sweep();

        assertThat(balance(login)).isEqualTo(balance);
        assertThat(invoices(login)).hasSize(billSuspended ? 3 : 2);
    }

    @Test
    void aLineThatWasSuspendedForWholeMonthsOwesNothingAndIsOnlineWhenActivated() {
        api.patch("/settings", Map.of("billing", Map.of("billSuspended", false)))
                .ok();
        String login = postpaid(10);
        change(login, Map.of("standing", "suspended"));
        advance(Duration.ofDays(100));

        change(login, Map.of("standing", "active"));

        assertThat(List.of(balance(login), access(login))).containsExactly("0", "active");
    }

    private String postpaid(int billingDay) {
        String login = expired();
        api.put("/connections/" + login + "/postpaid", Map.of("billingDay", billingDay))
                .ok();
        return login;
    }

    private JsonNode invoices(String login) {
        return api.get("/invoices?login=" + login).ok().get("items");
    }

    private void setTariff(String login) {
        api.put(
                        "/connections/" + login + "/tariff",
                        Map.of("discountPercent", "10", "extras", List.of(Map.of("name", "Router", "amount", "250"))))
                .ok();
    }

    private String pay(String login, String amount, int periods) {
        return api.post("/payments", Map.of("login", login, "amount", amount, "periods", periods))
                .ok()
                .get("id")
                .asText();
    }

    private JsonNode forecast(String login, String query) {
        return api.get("/connections/" + login + "/forecast?" + query).ok();
    }

    private String changePlan(String login, String to) {
        return api.post("/connections/" + login + "/plan-changes", Map.of("plan", to))
                .ok()
                .get("charge")
                .asText();
    }

    private static List<String> sumsOn(String page) {
        return Pattern.compile("<td>USD ([^<]+)</td>")
                .matcher(page)
                .results()
                .map(sum -> sum.group(1))
                .toList();
    }
}
