package lango.acceptance.money;

import static lango.acceptance.harness.EndToEnd.newMac;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lango.acceptance.harness.AwsStory;
import lango.acceptance.harness.Online;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each agreement starts on 10 January 2027, with billing on the 1st and seven days to pay. */
class PostpaidTest extends MoneyTest {
    private String customer;
    private String login;

    @BeforeEach
    void agree() {
        plan = newPlan(Map.of("price", "3100", "dataLimitBytes", 1000));
        customer = newCustomer();
        login = subscriber(Map.of("customer", customer));
        api.put("/connections/" + login + "/postpaid", Map.of("billingDay", 1)).ok();
    }

    @Test
    @AwsStory
    void theFirstInvoiceIsProratedAndUnpaidPastItsDueDatePlusGraceIsIsolated() {
        api.patch("/settings", Map.of("graceDays", 2)).ok();
        assertThat(access(login)).isEqualTo("active");

        sweepAt("2027-02-01T00:00:00Z");
        assertThat(invoices()).containsExactly("2027-02-01 2200 open");
        assertThat(newest().get("dueDate").asText()).isEqualTo("2027-02-08");
        sweepAt("2027-02-10T23:59:59Z");
        assertThat(invoices()).containsExactly("2027-02-01 2200 overdue");
        assertThat(access(login)).isEqualTo("active");

        advance(Duration.ofSeconds(1));
        String mac = newMac();
        Online isolated = router.connect(login, PASSWORD, mac);
        assertThat(isolated.accept().get("Reply-Message")).isEqualTo("restricted: PLAN_EXPIRED");
        cash(login, 2000);
        assertThat(access(login)).isEqualTo("isolated");

        use(StandIn.STRIPE);
        Sale rest = order(login);
        assertThat(api.get("/orders/" + rest.reference()).ok().get("amount").asText())
                .isEqualTo("200");
        deliver(StandIn.STRIPE.pays(rest, 200));
        router.awaitDisconnect(isolated);
        assertThat(router.logIn(login, PASSWORD, mac).get("Mikrotik-Rate-Limit"))
                .isEqualTo("2M/10M");

        sweepAt("2027-03-01T00:00:00Z");
        assertThat(invoices()).containsExactly("2027-03-01 3100 open", "2027-02-01 2200 paid");
    }

    @Test
    void theCutOffComesEvenIfNoSweepEverIssuedTheInvoice() {
        setClock(Instant.parse("2027-02-09T00:00:00Z"));

        assertThat(access(login)).isEqualTo("isolated");
    }

    @Test
    void aBalancePaysAnInvoiceAsItIsIssuedAndLimitsStartAfreshOnTheBillingDay() {
        topUp(customer, 3000);
        router.connect(login, PASSWORD, newMac()).stop(60, 400, 0);
        await().until(() -> usedBytes(login) == 400);

        sweepAt("2027-02-01T00:00:00Z");

        assertThat(invoices()).containsExactly("2027-02-01 2200 paid");
        assertThat(balance(login)).isEqualTo("800");
        assertThat(expiry(login)).isEqualTo("2027-03-09T00:00:00Z");
        assertThat(usedBytes(login)).isZero();
    }

    @Test
    void missedBillingDaysAreEachInvoicedAndMoneyPaysTheOldestFirst() {
        sweepAt("2027-03-05T00:00:00Z");
        List<String> numbers =
                api.get("/invoices?login=" + login).ok().get("items").findValuesAsText("id");
        assertThat(Long.parseLong(numbers.get(0).substring(4)))
                .isEqualTo(Long.parseLong(numbers.get(1).substring(4)) + 1);

        cash(login, 2200);

        assertThat(invoices()).containsExactly("2027-03-01 3100 open", "2027-02-01 2200 paid");
        assertThat(api.get("/invoices?unpaid=true&limit=100").ok().get("items").findValuesAsText("id"))
                .contains(numbers.get(0))
                .doesNotContain(numbers.get(1));
        assertThat(expiry(login)).isEqualTo("2027-03-09T00:00:00Z");
    }

    @Test
    void anInvoiceHasALineForEachPlanAtThePriceThatItBeganWith() {
        api.put("/plans/" + plan, planWith(Map.of("name", "<b>Home</b>", "price", "9999")))
                .ok();
        setClock(Instant.parse("2027-01-22T12:00:00Z"));
        change(login, Map.of("plan", newPlan(Map.of("price", "6200"))));
        assertRefused(api.patch("/connections/" + login, Map.of("plan", newPlan(Map.of("period", "P7D")))), 409, "P1M");

        sweepAt("2027-02-01T00:00:00Z");

        assertThat(newest().get("items").findValuesAsText("amount")).containsExactly("1200", "2000");
        assertThat(api.get("/invoices/" + newest().get("id").asText() + "/print")
                        .text())
                .contains("&lt;b&gt;Home&lt;/b&gt;", "10 Jan 2027 – 21 Jan 2027", "USD 3,200", "Unpaid");
    }

    @Test
    void aVoidInvoiceIsReversedInTheLedgerAndCutsNobodyOff() {
        sweepAt("2027-02-20T00:00:00Z");

        api.post("/invoices/" + newest().get("id").asText() + "/reversal", Map.of("note", "Outage"))
                .ok();

        assertThat(invoices()).containsExactly("2027-02-01 2200 void");
        assertThat(ledger(login)).containsExactly("invoice -2200", "reversal 2200");
        assertThat(access(login)).isEqualTo("active");
    }

    @Test
    void voidingAnInvoiceThatCameWithAConnectionLeavesTheCustomersOlderOneOpen() {
        String joined = joinedWithAnOpenInvoice();

        voidTheInvoiceOf(joined);

        assertThat(invoices()).containsExactly("2027-02-01 2200 overdue");
        assertThat(balance(login)).isEqualTo("-2200");
        assertThat(List.of(access(login), access(joined))).containsExactly("isolated", "active");
    }

    @Test
    void theMoneyOfAVoidInvoiceGoesToWhoeverWasChargedNotToTheNextOwner() {
        String joined = joinedWithAnOpenInvoice();
        change(joined, Map.of("customer", newCustomer()));

        voidTheInvoiceOf(joined);

        assertThat(List.of(balance(login), balance(joined))).containsExactly("-2200", "0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/postpaid"})
    void theLastDaysAreInvoicedWhenTheConnectionOrItsAgreementEnds(String what) {
        setClock(Instant.parse("2027-01-15T12:00:00Z"));

        assertThat(api.delete("/connections/" + login + what).status()).isBetween(200, 204);

        assertThat(invoices()).containsExactly("2027-01-15 500 open");
        assertThat(router.logIn(login, PASSWORD, newMac()).get("Mikrotik-Rate-Limit"))
                .isNotEqualTo("2M/10M");
    }

    @Test
    void prepaidTimeIsNotInvoicedAgainAndBillingDay31KeepsToMonthEnds() {
        customer = newCustomer();
        login = subscriber(Map.of("customer", customer, "expiresAt", "2027-01-31T00:00:00Z"));
        api.put("/connections/" + login + "/postpaid", Map.of("billingDay", 31, "dueDays", 0))
                .ok();

        sweepAt("2027-03-31T00:00:00Z");

        assertThat(invoices()).containsExactly("2027-03-31 3100 open", "2027-02-28 3100 overdue");
    }

    /** A connection that is invoiced while it has no customer, and then given to this one. */
    private String joinedWithAnOpenInvoice() {
        String joined = subscriber(Map.of());
        api.put("/connections/" + joined + "/postpaid", Map.of("billingDay", 1)).ok();
        sweepAt("2027-02-20T00:00:00Z");
        change(joined, Map.of("customer", customer));
        assertThat(balance(login)).isEqualTo("-4400");
        return joined;
    }

    private void voidTheInvoiceOf(String connection) {
        String invoice = api.get("/invoices?unpaid=true&limit=100")
                .ok()
                .get("items")
                .valueStream()
                .filter(unpaid -> unpaid.get("login").asText().equals(connection))
                .findFirst()
                .orElseThrow()
                .get("id")
                .asText();
        api.post("/invoices/" + invoice + "/reversal", Map.of("note", "Outage")).ok();
    }

    private void sweepAt(String time) {
        setClock(Instant.parse(time));
        sweep();
    }

    private JsonNode newest() {
        return api.get("/invoices?customer=" + customer).ok().at("/items/0");
    }

    private List<String> invoices() {
        List<String> invoices = new ArrayList<>();
        api.get("/invoices?customer=" + customer)
                .ok()
                .get("items")
                .forEach(invoice -> invoices.add(invoice.get("date").asText() + " "
                        + invoice.get("total").asText() + " "
                        + invoice.get("status").asText()));
        return invoices;
    }
}
