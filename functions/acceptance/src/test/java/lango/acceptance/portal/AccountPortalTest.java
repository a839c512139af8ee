package lango.acceptance.portal;

import static lango.acceptance.portal.Browser.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import lango.acceptance.harness.Http;
import lango.core.links.Links;
import lango.core.net.Login;
import lango.core.orders.Orders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccountPortalTest extends PortalEndToEnd {
    private static final String OWN_PASSWORD = "my own password";

    private String plan;
    private String customer;
    private String login;

    @BeforeEach
    void subscribe() {
        plan = newPlan(Map.of());
        customer = api.post(
                        "/customers",
                        Map.of("name", "Sari Dewi", "phone", "+254712345678", "email", "sari@isp.example"))
                .ok()
                .get("id")
                .asText();
        login = newConnection(plan, Map.of("customer", customer));
    }

    @Test
    void aTypedNameRevealsOnlyAMaskedNameTheAmountAndWhetherItIsPaid() {
        for (String account : List.of(login.toUpperCase(Locale.ROOT), customer)) {
            JsonNode bill = browser.post("/bills", Map.of("account", account)).ok();
            assertThat(bill.valueStream().filter(value -> !value.isNull()).map(JsonNode::asText))
                    .containsExactly("S*** D***", "15", "paid", "15", "2027-01-20T09:00:00Z", "0", "true");
        }
        String order = order(browser, "account", customer).ok().get("id").asText();

        assertThat(bean(Orders.class).get(order).phone())
                .as("what the provider's page could show")
                .isNull();
        assertThat(refusalOf(browser.post("/bills", Map.of("account", newVoucher(plan)))))
                .isEqualTo("UNKNOWN_ACCOUNT");
        assertThat(refusalOf(browser.post("/bills", Map.of("link", "forged")))).isEqualTo("BAD_LINK");
    }

    @Test
    void lookUpsAreLimitedForEachDevice() {
        for (int made = 0; made < 15; made++) {
            browser.post("/bills", Map.of("account", login)).ok();
        }

        assertThat(browser.post("/bills", Map.of("account", login)).status()).isEqualTo(429);
        neighbour().post("/bills", Map.of("account", login)).ok();
    }

    @Test
    void aCustomerNumberPaysForTheConnectionThatHasRunOut() {
        String expired = newConnection(plan, Map.of("customer", customer, "expiresAt", START.toString()));

        pay(order(browser, "account", customer).ok());

        assertThat(connection(expired).get("access").asText()).isEqualTo("active");
    }

    @Test
    void aPayLinkSaysWhyAndAPaymentLiftsNoSuspension() {
        change(login, Map.of("standing", "suspended"));
        String link = bean(Links.class).pay(new Login(login)).replaceAll(".*=", "");
        assertThat(browser.post("/bills", Map.of("link", link))
                        .ok()
                        .at("/details/reason")
                        .asText())
                .isEqualTo("SUSPENDED");

        JsonNode order = order(browser, "link", link).ok();
        pay(order);

        assertThat(progressOf(order)).isEqualTo("restricted");
    }

    @Test
    void aConnectionsPasswordOpensTheAccountUntilItHasItsOwn() {
        Browser lodger = neighbour();
        lodger.signIn(login, PASSWORD).ok();
        browser.signIn(login, PASSWORD).ok();

        browser.post("/account/password", Map.of("password", OWN_PASSWORD)).ok();

        assertThat(browser.get("/account").ok().at("/customer/id").asText()).isEqualTo(customer);
        assertThat(lodger.get("/account").status()).isEqualTo(401);
        assertThat(refusalOf(lodger.signIn(login, PASSWORD))).isEqualTo("WRONG_PASSWORD");
        assertThat(refusalOf(browser.post("/account/password", Map.of("current", "wrong", "password", "12345678"))))
                .isEqualTo("WRONG_PASSWORD");
        lodger.signIn(customer, OWN_PASSWORD).ok();
        lodger.send("DELETE", "/session", "").ok();
        assertThat(lodger.get("/account").status()).isEqualTo(401);
    }

    @Test
    void aLinkFromStaffSetsThePasswordOnce() {
        String token = api.post("/customers/" + customer + "/sign-in-links", "")
                .ok()
                .get("url")
                .asText()
                .replaceAll(".*=", "");
        assertThat(browser.post("/joins", Map.of("token", token, "password", "short"))
                        .status())
                .isEqualTo(400);

        browser.post("/joins", Map.of("token", token, "password", OWN_PASSWORD)).ok();

        assertThat(refusalOf(neighbour().post("/joins", Map.of("token", token, "password", "stolen link"))))
                .isEqualTo("BAD_LINK");
        neighbour().signIn(login, OWN_PASSWORD).ok();
    }

    @Test
    void signInWorksOnlyFromTheAllowedAddresses() {
        api.patch("/customers/" + customer + "/sign-in", Map.of("allowedAddresses", List.of(address, "192.0.2.0/24")))
                .ok();
        browser.signIn(login, PASSWORD).ok();

        browser.moveTo("198.51.100.7");
        assertThat(browser.get("/account").status()).isEqualTo(401);
        assertThat(refusalOf(browser.signIn(login, PASSWORD))).isEqualTo("WRONG_ADDRESS");
        browser.moveTo("192.0.2.9");
        browser.get("/account").ok();
    }

    @Test
    void guessesAtOneNameAreLimitedButNotForItsOwnersDevice() {
        browser.signIn(login, PASSWORD).ok();
        Map<String, String> guess = Map.of("login", login, "password", "guess");
        for (int made = 0; made < 20; made++) {
            assertThat(new Browser(url, newAddress(), mac)
                            .post("/hotspot-logins", guess)
                            .status())
                    .isEqualTo(403);
        }

        assertThat(neighbour().signIn(login, "guess").status()).isEqualTo(429);
        browser.signIn(login, PASSWORD).ok();
    }

    @Test
    void noCustomerCanReadOrChangeAnothersData() {
        renew(login);
        String postpaid = newConnection(plan, Map.of("customer", customer));
        api.put("/connections/" + postpaid + "/postpaid", Map.of("billingDay", 25))
                .ok();
        advance(Duration.ofDays(16));
        sweep();
        browser.signIn(login, PASSWORD).ok();
        List<String> documents = Stream.of("/account/receipts", "/account/invoices")
                .map(list ->
                        list + "/" + browser.get(list).ok().at("/items/0/id").asText("missing"))
                .toList();
        JsonNode before = connection(login);

        Browser other = neighbour();
        other.signIn(newConnection(plan, Map.of("customer", newCustomer())), PASSWORD)
                .ok();

        for (String document : documents) {
            assertThat(browser.get(document).text()).contains("Sari Dewi");
            assertThat(other.get(document).status()).isEqualTo(404);
            assertThat(neighbour().get(document).status()).isEqualTo(401);
        }
        String route = "/account/connections/" + login;
        assertThat(List.of(
                        other.post(route + "/renewals", "{}"),
                        other.post(route + "/top-ups", Map.of("code", newVoucher(plan))),
                        other.send("PUT", route + "/auto-renewal", Map.of("autoRenew", true)),
                        other.send("PUT", route + "/password", Map.of("password", OWN_PASSWORD)),
                        order(other, "login", login)))
                .extracting(Http.Response::status)
                .containsOnly(404);
        assertThat(other.get("/account/connections").ok().get("items")).hasSize(1);
        assertThat(connection(login)).isEqualTo(before);
    }

    @Test
    void aConnectionIsClaimedOnceAndOnlyWithItsCode() {
        String boxed = newConnection(plan, Map.of("claimable", true));
        String code = connection(boxed).get("claimCode").asText().toLowerCase(Locale.ROOT);
        browser.signIn(login, PASSWORD).ok();
        assertThat(refusalOf(browser.post("/account/claims", Map.of("login", boxed, "code", "WRONG"))))
                .isEqualTo("WRONG_CLAIM");

        browser.post("/account/claims", Map.of("login", boxed, "code", code)).ok();

        assertThat(connection(boxed).get("access").asText()).isEqualTo("active");
        assertThat(refusalOf(neighbour()
                        .post(
                                "/sign-ups",
                                Map.of("login", boxed, "code", code, "name", "Late", "password", OWN_PASSWORD))))
                .isEqualTo("WRONG_CLAIM");
    }

    @Test
    void aVerificationLinkProvesOnlyTheAddressThatItWasSentTo() {
        String token = bean(Links.class)
                .verify(new Links.Mailbox(customer, "sari@isp.example"))
                .replaceAll(".*=", "");
        browser.signIn(login, PASSWORD).ok();
        browser.post("/account/verification", Map.of("email", "other@isp.example"))
                .ok();

        assertThat(refusalOf(browser.post("/verifications", Map.of("token", token))))
                .isEqualTo("BAD_LINK");
    }
}
