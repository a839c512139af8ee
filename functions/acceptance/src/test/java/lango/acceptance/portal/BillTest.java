package lango.acceptance.portal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lango.acceptance.harness.AwsStory;
import lango.acceptance.harness.Http;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The bill before, during and after a payment. */
class BillTest extends PortalEndToEnd {

    private static final byte[] JPEG = {(byte) 0xFF, (byte) 0xD8, (byte) 0xFF, 0, (byte) 0xE0};

    @BeforeEach
    void offerTransfersAndPromises() {
        api.patch(
                        "/settings",
                        Map.of(
                                "operator", Map.of("country", "KE"),
                                "billing", Map.of("promiseDays", 3, "transfer", Map.of("details", "BCA 123"))))
                .ok();
    }

    @Test
    void aBillIsDueThenPendingInAnyBrowserThenPaidAndCanBePaidAhead() {
        String login = expired(Map.of());
        assertThat(stateOf(login)).isEqualTo("due");

        JsonNode order = order(neighbour(), "account", login).ok();
        assertThat(stateOf(login)).isEqualTo("pending");
        pay(order);

        assertThat(stateOf(login)).isEqualTo("paid");
        assertThat(bill(login).get("paidUntil").asText()).isEqualTo("2027-02-10T09:00:00Z");
        pay(order(browser, "account", login).ok());
        setClock(Instant.parse("2027-03-08T09:00:00Z"));
        assertThat(stateOf(login)).isEqualTo("due");
    }

    @Test
    void aPhoneNumberFindsTheBillAndNothingPersonalUnlessTwoShareIt() {
        String login = expired(Map.of("customer", customerWith("+254 711 000 191")));

        assertThat(bill("0711000191").toString()).contains("\"toPay\":\"15\"").doesNotContain(login, "S***", "Sari");

        expired(Map.of("customer", customerWith("0711-000-191")));
        assertThat(Browser.refusalOf(browser.post("/bills", Map.of("account", "0711000191"))))
                .isEqualTo("UNKNOWN_ACCOUNT");
    }

    @Test
    @AwsStory
    void aSlipWaitsForStaffWhoCanApproveItOnlyOnce() {
        String login = expired(Map.of());
        sendSlip(login, JPEG).ok();
        String id = slipsOf(login).get(0);
        assertThat(stateOf(login)).isEqualTo("checking");
        assertThat(api.get("/slips/" + id + "/photo").headers().firstValue("Content-Type"))
                .contains("image/jpeg");

        IntStream.range(0, 4)
                .parallel()
                .forEach(tap -> api.post("/slips/" + id + "/approval", "{}").ok());

        assertThat(api.get("/ledger?login=" + login).ok().findValuesAsText("amount"))
                .containsExactly("-15", "15");
        assertThat(stateOf(login)).isEqualTo("paid");
        assertThat(slipsOf(login)).isEmpty();
    }

    @Test
    void slipsAreBoundedAndARefusedOneIsSaidAndBuysNothing() {
        String login = expired(Map.of());
        assertThat(sendSlip(login, "<svg onload=1>".getBytes(UTF_8)).text()).contains("JPEG, PNG or WebP");
        assertThat(sendSlip(login, Arrays.copyOf(JPEG, 150_001)).text()).contains("150 KB");
        sendSlip(login, JPEG).ok();
        sendSlip(login, JPEG).ok();
        assertThat(sendSlip(login, JPEG).status()).isEqualTo(409);

        for (String id : slipsOf(login)) {
            api.delete("/slips/" + id).ok();
            assertThat(api.post("/slips/" + id + "/approval", "{}").status()).isEqualTo(404);
        }

        assertThat(stateOf(login)).isEqualTo("not_found");
    }

    @Test
    void aSubscriberGetsOnePromiseBetweenPayments() {
        String login = expired(Map.of());
        for (int tap = 0; tap < 2; tap++) {
            browser.post("/promises", Map.of("account", login)).ok();
        }
        assertThat(bill(login).get("promisedUntil").asText()).isEqualTo("2027-01-13T09:00:00Z");

        advance(Duration.ofDays(3));
        assertThat(browser.post("/promises", Map.of("account", login)).status()).isEqualTo(409);

        renew(login);
        advance(Duration.ofDays(28));
        assertThat(bill(login).get("promiseDays").asInt()).isEqualTo(3);
    }

    private String expired(Map<String, Object> fields) {
        Map<String, Object> all = new HashMap<>(fields);
        all.put("expiresAt", "2027-01-01T00:00:00Z");
        return newConnection(newPlan(Map.of()), all);
    }

    private String customerWith(String phone) {
        String customer = newCustomer();
        api.patch("/customers/" + customer, Map.of("phone", phone)).ok();
        return customer;
    }

    private JsonNode bill(String account) {
        return browser.post("/bills", Map.of("account", account)).ok();
    }

    private String stateOf(String account) {
        return bill(account).get("state").asText();
    }

    private Http.Response sendSlip(String login, byte[] photo) {
        return browser.post(
                "/slips", Map.of("account", login, "photo", Base64.getEncoder().encodeToString(photo)));
    }

    private List<String> slipsOf(String login) {
        return api.get("/slips")
                .ok()
                .get("items")
                .valueStream()
                .filter(slip -> slip.get("login").asText().equals(login))
                .map(slip -> slip.get("id").asText())
                .toList();
    }
}
