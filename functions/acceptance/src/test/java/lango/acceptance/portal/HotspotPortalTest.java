package lango.acceptance.portal;

import static lango.acceptance.harness.EndToEnd.newMac;
import static lango.acceptance.portal.Browser.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import lango.acceptance.harness.AwsStory;
import lango.acceptance.harness.Http;
import lango.acceptance.harness.Online;
import lango.core.orders.Order;
import lango.core.orders.Orders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HotspotPortalTest extends PortalEndToEnd {
    private static final String LOGIN_URL = "http://127.0.0.1/login";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://evil.example/login",
                "http://127.0.0.1@evil.example/login",
                "http://127.0.0.1.evil.example/login",
                "http://evil.example/127.0.0.1/login",
                "http://127.0.0.1/login?next=evil",
                "javascript://127.0.0.1/login"
            })
    void credentialsGoOnlyToARegisteredRouter(String loginUrl) {
        Map<String, String> body = Map.of("code", newVoucher(hotspotPlan()), "loginUrl", loginUrl);

        assertThat(refusalOf(browser.post("/hotspot-logins", body))).isEqualTo("UNKNOWN_ROUTER");
    }

    @Test
    void aChapRouterGetsTheAnswerToItsChallengeAndNotThePassword() {
        Map<String, Object> registration = router.registration();
        registration.put("hotspotHosts", List.of("WiFi.isp.example"));
        api.put("/routers/" + router.id(), registration).ok();
        String login = newConnection(hotspotPlan(), Map.of());

        String target = browser.post(
                        "/hotspot-logins",
                        Map.of(
                                "login",
                                login,
                                "password",
                                PASSWORD,
                                "loginUrl",
                                "http://wifi.isp.example/login",
                                "chapId",
                                "\\371",
                                "chapChallenge",
                                "\\000\\134\\377\\101".repeat(4)))
                .ok()
                .get("url")
                .asText();

        assertThat(target).startsWith("http://wifi.isp.example/login?").doesNotContain(PASSWORD);
        Map<String, Object> proof = Map.of(
                "CHAP-Challenge", HexFormat.of().parseHex("005cff41".repeat(4)),
                "CHAP-Password", HexFormat.of().parseHex("f9" + target.replaceAll(".*password=(\\w+).*", "$1")));
        assertThat(router.logIn(login, mac, proof).accepted()).isTrue();
    }

    @Test
    @AwsStory
    void aBoughtCodeIsShownOnlyOncePaidAndOnlyToItsBuyer() {
        JsonNode order = order(browser, "plan", hotspotPlan()).ok();
        assertThat(browser.visit().get("order")).isEqualTo(order.get("id"));
        assertThat(browser.visit().hasNonNull("pass")).isFalse();

        pay(order);

        String code = browser.visit().at("/pass/code").asText();
        assertThat(router.logIn(code, "", mac).accepted()).isTrue();
        Browser forger = new Browser(url, address, mac);
        assertThat(forger.visit().hasNonNull("pass")).isFalse();
        assertThat(refusalOf(forger.post("/hotspot-logins", Map.of("loginUrl", LOGIN_URL))))
                .isEqualTo("NO_PASS");
        assertThat(forger.get("/orders/" + order.get("id").asText()).text())
                .doesNotContainIgnoringCase(code.substring(6));
    }

    @Test
    void anOrderThatWasGivenUpIsStillHonouredAndOneNeverPaidLeavesNoConnection() {
        JsonNode late = order(browser, "plan", hotspotPlan()).ok();
        String never = order(neighbour(), "plan", hotspotPlan()).ok().get("id").asText();
        String unpaid = bean(Orders.class).get(never).destination().login().text();
        browser.send("DELETE", "/orders/" + never, "").ok();
        assertThat(bean(Orders.class).get(never).status())
                .as("another browser's")
                .isEqualTo(Order.Status.PENDING);

        browser.send("DELETE", "/orders/" + late.get("id").asText(), "").ok();
        pay(late);
        await().until(() -> browser.visit().at("/pass/active").asBoolean());
        advance(Duration.ofDays(30));
        sweep();

        assertThat(api.get("/connections/" + unpaid).status()).isEqualTo(404);
        assertThat(browser.visit().at("/pass/reason").asText()).isEqualTo("PLAN_EXPIRED");
    }

    @Test
    void onlyListedHotspotPlansAreSold() {
        String hidden = hotspotPlan();
        api.patch("/settings", Map.of("portal", Map.of("hiddenPlans", List.of(hidden))))
                .ok();

        for (String plan : List.of(hidden, newPlan(Map.of()), newPlan(Map.of("service", "hotspot", "price", "0")))) {
            assertThat(order(browser, "plan", plan).json().get("field").asText())
                    .isEqualTo("plan");
        }
    }

    @Test
    void wrongGuessesUnderAForgedMacBlockTheGuesserAndNotItsOwner() {
        String code = newVoucher(hotspotPlan());
        for (int guess = 1; guess <= 10; guess++) {
            assertThat(refusalOf(enter(browser, "WRONG" + guess))).isEqualTo("WRONG_CODE");
        }

        assertThat(refusalOf(enter(browser, "WRONG11"))).isEqualTo("DEVICE_BLOCKED");
        assertThat(refusalOf(enter(browser, code))).isEqualTo("DEVICE_BLOCKED");
        assertThat(refusalOf(order(browser, "plan", hotspotPlan()))).isEqualTo("DEVICE_BLOCKED");
        assertThat(router.logIn(code, code, mac).accepted()).isTrue();
        enter(neighbour(), newVoucher(hotspotPlan())).ok();

        JsonNode logged = api.get("/attempts?type=voucher&device="
                        + browser.visit().at("/block/device").asText())
                .ok()
                .get("items");
        assertThat(logged).hasSize(12);
        assertThat(logged.get(0).toString()).contains(mac, address, "Phone", "DEVICE_BLOCKED");
    }

    @Test
    void guessesFromEverNewDevicesAreStoppedWithoutLockingOutTheHotspot() {
        String login = newConnection();
        browser.signIn(login, PASSWORD).ok();
        Http cookieless = new Http(url + "/api/v1/portal").with("X-Forwarded-For", address);
        for (int guess = 0; guess < 200; guess++) {
            assertThat(cookieless
                            .post("/hotspot-logins", Map.of("code", "GUESS"))
                            .status())
                    .isEqualTo(403);
        }

        assertThat(cookieless.post("/hotspot-logins", Map.of("code", "GUESS")).status())
                .isEqualTo(429);
        browser.signIn(login, PASSWORD).ok();
        String code = newVoucher(hotspotPlan());
        assertThat(enter(neighbour(), code).ok().get("url").asText())
                .as("left to RADIUS")
                .contains("password=" + code);
    }

    @Test
    void aTrialIsGivenOncePerDeviceAndOnlyToItsOwnMac() {
        api.patch("/settings", Map.of("portal", Map.of("trialPlan", hotspotPlan())))
                .ok();
        String login = takeTrial(browser).ok().get("url").asText().replaceAll(".*username=([^&]+).*", "$1");

        assertThat(router.logIn(login, login, newMac()).accepted()).isFalse();
        assertThat(refusalOf(enter(neighbour(), login))).isEqualTo("WRONG_CODE");
        assertThat(router.logIn(login, login, mac).get("Session-Timeout")).isEqualTo("3600");
        advance(Duration.ofHours(1));

        assertThat(refusalOf(takeTrial(new Browser(url, address, mac)))).isEqualTo("NO_TRIAL");
        browser.claim(newMac());
        assertThat(refusalOf(takeTrial(browser))).isEqualTo("NO_TRIAL");
    }

    @Test
    void ordersAreLimitedForEachDevice() {
        String plan = hotspotPlan();
        for (int made = 0; made < 10; made++) {
            order(browser, "plan", plan).ok();
        }

        assertThat(order(browser, "plan", plan).status()).isEqualTo(429);
        order(neighbour(), "plan", plan).ok();
    }

    @Test
    void onePhoneIsPromptedFiveTimesHoweverItsNumberIsWritten() {
        api.patch("/settings", Map.of("currency", "KES")).ok();
        // Lango itself stands in for a provider that turns every prompt down.
        Map<String, Object> mpesa = Map.of(
                "consumerKey", "k", "consumerSecret", "s", "shortCode", "174379", "passkey", "p", "baseUrl", url);
        api.put("/gateways/mpesa", mpesa).ok();
        String plan = hotspotPlan();
        List<Integer> statuses = Stream.of(
                        "0799 000 111", "+254799000111", "254799000111", "0799000111", "0799-000-111", "799000111")
                .map(phone -> neighbour()
                        .post("/orders", Map.of("gateway", "mpesa", "plan", plan, "phone", phone))
                        .status())
                .toList();

        assertThat(statuses.indexOf(429)).as("%s", statuses).isEqualTo(5);
    }

    private static Http.Response takeTrial(Browser guest) {
        return guest.post("/hotspot-logins", Map.of("trial", true, "loginUrl", LOGIN_URL));
    }

    private static Http.Response enter(Browser guest, String code) {
        return guest.post("/hotspot-logins", Map.of("code", code, "loginUrl", LOGIN_URL));
    }

    @Test
    void aLostCodeComesBackByItsReceiptAndAHouseholdsPasswordNever() {
        JsonNode order = order(browser, "plan", hotspotPlan()).ok();
        Map<String, String> receipt = Map.of("receipt", order.get("id").asText().toLowerCase(Locale.ROOT));
        Browser other = neighbour();
        assertThat(refusalOf(other.post("/code-recoveries", receipt)))
                .as("unpaid")
                .isEqualTo("WRONG_RECEIPT");
        pay(order);

        other.post("/code-recoveries", receipt).ok();

        assertThat(other.visit().at("/pass/code").asText())
                .isNotEmpty()
                .isEqualTo(browser.visit().at("/pass/code").asText());
        assertThat(api.get("/voucher-sales").ok().get("byBatch").findValuesAsText("key"))
                .doesNotContain("(bought)");
        JsonNode bill = api.post(
                        "/orders", Map.of("gateway", "simulated", "login", newConnection(hotspotPlan(), Map.of())))
                .ok();
        pay(bill);
        assertThat(refusalOf(other.post(
                        "/code-recoveries", Map.of("receipt", bill.get("id").asText()))))
                .isEqualTo("WRONG_RECEIPT");
    }

    @Test
    void aTelevisionGetsInByItsAddressWithinItsVouchersLimit() {
        api.patch("/settings", Map.of("portal", Map.of("macLogin", true))).ok();
        String plan = newPlan(Map.of("service", "hotspot", "sessionLimit", 2));
        String code = newVoucher(plan);
        String television = newMac();
        Map<String, String> added = Map.of("code", code, "mac", television);
        router.connect(code, "", mac);

        browser.post("/devices", added).ok();
        Online watching = router.connect(television, "", television);

        assertThat(refusalOf(browser.post("/devices", Map.of("code", code, "mac", newMac()))))
                .isEqualTo("DEVICE_LIMIT");
        assertThat(refusalOf(neighbour().post("/devices", Map.of("code", newVoucher(plan), "mac", television))))
                .isEqualTo("DEVICE_TAKEN");
        browser.post("/device-removals", added).ok();
        router.awaitDisconnect(watching);
        assertThat(router.logIn(television, "", television).accepted()).isFalse();
    }
}
