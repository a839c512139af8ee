package lango.acceptance.notices;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static java.util.Objects.requireNonNullElse;
import static lango.acceptance.harness.EndToEnd.newMac;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import lango.acceptance.harness.AwsStory;
import lango.acceptance.harness.Http;
import lango.core.alerts.Alerts;
import lango.core.dashboard.Concern;
import lango.core.dashboard.CutOffConcerns;
import lango.core.directory.Totals;
import lango.core.health.Channel;
import lango.core.health.Contact;
import lango.core.health.HealthLog;
import lango.core.links.Links;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.payments.Payment;
import lango.core.payments.Payments;
import lango.core.slips.Slips;
import lango.jobs.JobRunner;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Broadcasts, the owner's alerts, providers' presets and WhatsApp's reports. */
class TellingTest extends NoticeStory {

    private static final String NEWS = "Fibre cut,\nback by 15:00 {{name}}";
    private static final String APP_SECRET = "app-secret";

    private final String area = unique("Kibera");
    private final Http stranger = new Http(url);

    @AfterEach
    void stopEverything() {
        api.delete("/alerts");
        api.get("/broadcasts?current=true")
                .ok()
                .get("items")
                .forEach(broadcast -> stop(broadcast.get("id").asText()));
    }

    @Test
    @AwsStory
    void anAreaIsCountedThenToldAtThePaceAskedUntilItIsStopped() {
        useSms();
        for (int neighbour = 0; neighbour < 20; neighbour++) {
            api.post("/customers", Map.of("name", "Jirani", "area", area, "phone", "07330000" + (10 + neighbour)))
                    .ok();
        }
        api.post("/customers", Map.of("name", "No phone", "area", area)).ok();
        api.patch("/customers/" + customer, Map.of("area", area.toUpperCase(Locale.ROOT)))
                .ok();
        JsonNode reach = api.get("/broadcast-reach?area=" + area).ok();
        assertThat(List.of(
                        reach.get("customers").asInt(),
                        reach.get("byPhone").asInt(),
                        reach.get("byEmail").asInt()))
                .containsExactly(22, 21, 1);

        Http twice = api.with("Idempotency-Key", area);
        Map<String, Object> body = Map.of("text", NEWS, "area", area, "perMinute", 1);
        String id = twice.post("/broadcasts", body).ok().get("id").asText();
        assertThat(twice.post("/broadcasts", body).ok().get("id").asText()).isEqualTo(id);
        run("broadcasts");
        run("broadcasts");
        assertThat(progressOf(id)).isEqualTo("sending 1/21: 1 sent, 0 waiting, 0 failed");
        assertThat(texts())
                .containsExactly(
                        "Hello Amina, this is Mtandao with news about your internet:\n\n" + NEWS + "\n\nThank you.");

        nextMinute("broadcasts");
        assertThat(stranger.get("/api/v1/portal/visit")
                        .ok()
                        .at("/broadcasts/0/area")
                        .asText())
                .isEqualTo(area);
        stop(id);
        nextMinute("broadcasts");

        assertThat(progressOf(id)).isEqualTo("stopped 2/21: 2 sent, 0 waiting, 0 failed");
        assertThat(provider.getAllServeEvents()).hasSize(2);
        assertThat(shownAt("")).isEmpty();
    }

    @Test
    void aRoutersOrPlansCustomerIsToldOnceAndOnlyTheySeeItInThePortal() {
        useSms();
        useEmail();
        String plan = newPlan(Map.of());
        String login = newConnection(plan, Map.of("customer", customer));
        newConnection(plan, Map.of("customer", customer));
        newConnection(plan, Map.of());
        router.connect(login, PASSWORD, newMac());
        run("sweep");
        assertThat(api.get("/broadcast-reach?plan=" + plan)
                        .ok()
                        .get("withoutCustomer")
                        .asInt())
                .isEqualTo(1);

        String byPlan = announce(Map.of("text", "Faster from Monday", "plan", plan, "channels", List.of("sms")));
        nextMinute("broadcasts");
        String byRouter = announce(Map.of("text", "Mast down", "router", router.id(), "hours", 1));
        nextMinute("broadcasts");

        assertThat(progressOf(byPlan)).isEqualTo("finished 1/1: 1 sent, 0 waiting, 0 failed");
        assertThat(progressOf(byRouter)).isEqualTo("finished 1/1: 2 sent, 0 waiting, 0 failed");
        assertThat(mail.getReceivedMessagesForDomain(email)).hasSize(1);
        String linked = "?pay=" + tokenIn(bean(Links.class).pay(new Login(login)));
        assertThat(shownAt("")).isEmpty();
        assertThat(shownAt("?router=" + router.id())).containsExactly("Mast down");
        assertThat(shownAt(linked)).containsExactly("Mast down", "Faster from Monday");
        advance(Duration.ofHours(1));
        assertThat(shownAt(linked)).containsExactly("Faster from Monday");
    }

    @Test
    void aGatewayThatSaysTooFastEndsTheTurnAndStoppingDropsWhatWaits() {
        useSms();
        answer(aResponse().withStatus(429));
        api.patch("/customers/" + customer, Map.of("area", area)).ok();
        api.post("/customers", Map.of("name", "Baraka", "area", area, "phone", "0733000099"))
                .ok();
        String id = announce(Map.of("text", NEWS, "area", area));
        run("broadcasts");
        assertThat(progressOf(id)).isEqualTo("sending 1/2: 0 sent, 1 waiting, 0 failed");

        stop(id);
        letPass(Duration.ofMinutes(1));
        run("notices");

        assertThat(progressOf(id)).isEqualTo("stopped 1/2: 0 sent, 0 waiting, 0 failed");
        assertThat(texts()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"text": " "}                            | text must not be empty
            {}                                       | text is required
            {"text": "x", "area": "a", "plan": "b"}  | only one of area, router and plan
            {"text": "x", "router": "nowhere"}       | router must be the id of a router
            {"text": "x", "channels": ["sms"]}       | channels must be set up and switched on
            {"text": "x", "inPortal": false}         | nobody would see it
            {"text": "x", "perMinute": 0}            | perMinute must be between 1 and 120
            """)
    void aBroadcastThatCannotWorkIsRefused(String body, String why) {
        Http.Response refusal = api.post("/broadcasts", body);

        assertThat(refusal.status()).isEqualTo(400);
        assertThat(refusal.text()).contains(why);
    }

    @Test
    @AwsStory
    void aMessageThatWhatsAppQueuedAndThenFailedGoesBySmsOnce() {
        useWhatsAppWithReports();
        useSms();
        newIsolatedConnection();
        deliver();
        String report = failureOfTheFirstMessage();

        assertThat(report(report, "another secret").status()).isEqualTo(401);
        assertThat(notice("isolation", phone).get("channel").asText()).isEqualTo("whatsapp");
        for (int delivery = 0; delivery < 2; delivery++) {
            report(report, APP_SECRET).ok();
            run("notices");
        }

        assertThat(requests()).hasSize(2);
        assertThat(texts()).hasSize(1);
        assertThat(notice("isolation", phone).get("channel").asText()).isEqualTo("sms");
    }

    @Test
    void withNoOtherChannelItShowsAsFailedInItsBroadcastAndOnTheDashboard() {
        useWhatsAppWithReports();
        api.patch("/customers/" + customer, Map.of("area", area)).ok();
        String id = announce(Map.of("text", NEWS, "area", area));
        runNow("broadcasts");
        assertThat(Http.json(requests().get(0).getBodyAsString()).findValuesAsText("text"))
                .contains("Fibre cut, back by 15:00 {{name}}");

        report(failureOfTheFirstMessage(), APP_SECRET).ok();
        run("notices");

        assertThat(notice("broadcast", phone).get("problem").asText()).contains("may not be on WhatsApp");
        assertThat(progressOf(id)).isEqualTo("finished 1/1: 0 sent, 0 waiting, 1 failed");
        assertThat(concerns()).contains("failed_notices");
    }

    @Test
    void metasHandshakeNeedsTheVerifyTokenWhichOutlastsAnEdit() {
        useWhatsAppWithReports();
        useWhatsApp();
        JsonNode webhook = api.get("/notice-channels/whatsapp").ok().get("webhook");
        String handshake = "/webhooks/whatsapp?hub.mode=subscribe&hub.challenge=1158201444&hub.verify_token=";

        assertThat(webhook.get("url").asText()).isEqualTo(url + "/webhooks/whatsapp");
        assertThat(stranger.get(handshake + webhook.get("verifyToken").asText()).text())
                .isEqualTo("1158201444");
        assertThat(stranger.get(handshake + "guess").status()).isEqualTo(401);
        assertThat(api.get("/notice-channels").text()).doesNotContain(APP_SECRET);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            fonnte          | {"status": true}                                            | sent    |
            fonnte          | {"Status": false, "reason": "token invalid"}                | pending | refused the token
            fonnte          | {"status": false, "reason": "target invalid"}               | failed  | did not take it
            wablas          | {"status": true}                                            | sent    |
            wablas          | {"status": false}                                           | pending | did not take it
            wablas          | <html>                                                      | failed  | did not take it
            africas-talking | {"SMSMessageData": {"Recipients": [{"statusCode": 101}]}}   | sent    |
            africas-talking | {"SMSMessageData": {"Recipients": [{"statusCode": 405}]}}   | pending | credit
            africas-talking | {"SMSMessageData": {"Recipients": [{"statusCode": 403}]}}   | failed  | status 403
            africas-talking | {"SMSMessageData": {"Recipients": []}}                      | pending | sender ID
            """)
    void aPresetSendsItsProvidersRequestAndReadsTheAnswer(
            String name, String answer, String state, @Nullable String problem) {
        record Wire(String channel, Map<String, String> fields, String path, String keyHeader, String form) {}
        String digits = phone.substring(1);
        Wire wire = switch (name) {
            case "fonnte" ->
                new Wire(
                        "whatsapp-gateway",
                        Map.of(),
                        "/send",
                        "Authorization",
                        "countryCode=0&message=A%26B&target=" + digits);
            case "wablas" ->
                new Wire(
                        "whatsapp-gateway",
                        Map.of("server", "https://Tegal.wablas.com/home"),
                        "/api/send-message",
                        "Authorization",
                        "message=A%26B&phone=" + digits);
            default ->
                new Wire(
                        "sms",
                        Map.of("username", "isp", "senderId", "NET"),
                        "/version1/messaging",
                        "apiKey",
                        "bulkSMSMode=1&from=NET&message=A%26B&to=%2B" + digits + "&username=isp");
        };
        Map<String, String> preset = new HashMap<>(wire.fields());
        preset.putAll(Map.of("provider", name, "baseUrl", providerUrl()));
        api.put("/notice-channels/" + wire.channel(), Map.of("secret", SECRET, "preset", preset))
                .ok();
        api.put("/notice-templates/isolation/en", Map.of("subject", "Off", "text", "A&B"))
                .ok();
        answer(okJson(answer));
        newIsolatedConnection();
        deliver();

        LoggedRequest request = requests().get(0);
        assertThat(List.of(request.getUrl(), request.getHeader(wire.keyHeader()), request.getBodyAsString()))
                .containsExactly(wire.path(), SECRET, wire.form());
        assertThat(notice("isolation", phone).get("state").asText()).isEqualTo(state);
        assertThat(notice("isolation", phone).path("problem").asText("")).contains(requireNonNullElse(problem, ""));
    }

    @Test
    @AwsStory
    void theOwnerHearsOnceOfARouterAPaymentAndTheTakings() {
        useEmail();
        useTelegram(Map.of("email", "owner@isp.example"));
        bean(HealthLog.class).note(router.id(), List.of(new Contact(Channel.RADIUS, null)));
        renew(newOwnedConnection());
        run("alerts");
        provider.resetRequests();
        advance(Duration.ofHours(1));

        bean(HealthLog.class).note(router.id(), List.of(new Contact(Channel.API, "No answer")));
        bean(Payments.class)
                .record(Payment.arrived(unique("mpesa"), "mpesa", Money.parse("700"), "KES", now())
                        .withFlag("Whose?"));
        nextMinute("alerts");
        nextMinute("alerts");
        bean(HealthLog.class).note(router.id(), List.of(new Contact(Channel.API, null)));
        nextMinute("alerts");
        advance(Duration.ofHours(18));
        nextMinute("alerts");
        nextMinute("alerts");

        assertThat(telegrams())
                .satisfiesExactly(
                        down -> assertThat(down).startsWith("Mtandao: Router " + router.id() + " is down"),
                        payment -> assertThat(payment)
                                .contains(
                                        "A payment needs you",
                                        "KES 700 · M-Pesa",
                                        url + "/admin/payments?flagged=true"),
                        back -> assertThat(back).contains(router.id() + " is back"),
                        takings -> assertThat(takings).contains("Takings of 10 January 2027: KES ", "Cash: KES "));
        assertThat(mail.getReceivedMessagesForDomain("owner@isp.example")).hasSizeGreaterThanOrEqualTo(4);
    }

    @Test
    void aTransferThatWaitsToBeCheckedNeedsStaff() {
        api.patch("/settings", Map.of("billing", Map.of("transfer", Map.of("details", "KCB 123"))))
                .ok();
        useTelegram(Map.of("kinds", List.of("payments")));
        String login = newIsolatedConnection();

        bean(Slips.class).send(new Login(login), "REF1", null, login);
        runNow("alerts");
        nextMinute("alerts");

        assertThat(telegrams())
                .singleElement()
                .asString()
                .contains("KES 1,450 · Bank transfer · " + login, "tab=transfers");
        assertThat(concerns()).contains("waiting_transfers");
        api.delete("/slips/" + bean(Slips.class).waiting().get(0).id()).ok();
    }

    @Test
    void anAlertWaitsForTelegramAndTheDashboardSaysSo() {
        useTelegram(Map.of("kinds", List.of("routers", "backups")));
        answer(aResponse().withStatus(502));
        bean(HealthLog.class).note(router.id(), List.of(new Contact(Channel.API, "No answer")));
        run("alerts");
        assertThat(concerns()).contains("failed_alerts");
        assertThat(api.get("/alerts").text()).contains("Telegram answered 502").doesNotContain("bot-key");

        provider.resetAll();
        answer(okJson("{\"ok\":true}"));
        nextMinute("alerts");
        assertThat(bean(Alerts.class).tellOfFailedBackup(false)).isTrue();

        assertThat(telegrams())
                .satisfiesExactly(
                        down -> assertThat(down).contains("is down"),
                        backup -> assertThat(backup).contains("The backup failed"));
        assertThat(concerns()).doesNotContain("failed_alerts");
    }

    @Test
    void withoutAChannelThePortalPromisesNothingAndStaffAreWarned() {
        newOwnedConnection();
        assertThat(promised()).isEqualTo("{\"code\":false,\"verification\":false}");
        assertThat(concerns()).contains("no_channel");

        useSms();

        assertThat(promised()).isEqualTo("{\"code\":true,\"verification\":false}");
        assertThat(concerns()).doesNotContain("no_channel");
    }

    @Test
    void manyWhoAreCutOffNeedStaffButAFewDoNot() {
        CutOffConcerns cutOffs = bean(CutOffConcerns.class);
        assertThat(cutOffs.among(new Totals(0, 1, 0, 5, 0, List.of())))
                .containsExactly(new Concern(Concern.Kind.MANY_ISOLATED, 5));
        assertThat(cutOffs.among(new Totals(0, 95, 0, 5, 0, List.of()))).isEmpty();

        change(newConnection(newPlan(Map.of("onExpiry", "reject")), Map.of()), Map.of("expiresAt", now().toString()));

        assertThat(cutOffs.among(new Totals(0, 1, 0, 0, 50, List.of())))
                .containsExactly(new Concern(Concern.Kind.MANY_REJECTED, 50));
    }

    private String announce(Map<String, Object> body) {
        return api.post("/broadcasts", body).ok().get("id").asText();
    }

    private void stop(String id) {
        api.post("/broadcasts/" + id + "/stop", "").ok();
    }

    private String progressOf(String id) {
        JsonNode broadcast = api.get("/broadcasts/" + id).ok();
        return "%s %s/%s: %s sent, %s waiting, %s failed"
                .formatted(Stream.of("stage", "done", "recipients", "sent", "waiting", "failed")
                        .map(name -> broadcast.findValue(name).asText())
                        .toArray());
    }

    private List<String> shownAt(String query) {
        return stranger.get("/api/v1/portal/visit" + query)
                .ok()
                .path("broadcasts")
                .findValuesAsText("text");
    }

    private String promised() {
        return stranger.get("/api/v1/portal/visit").ok().get("sends").toString();
    }

    private List<String> concerns() {
        return api.get("/dashboard").ok().get("attention").findValuesAsText("kind");
    }

    private void run(String job) {
        bean(JobRunner.class).run(job);
    }

    /** As staff do, with less time than a schedule gives. */
    private void runNow(String job) {
        api.post("/jobs/" + job + "/runs", "{}").ok();
    }

    private void nextMinute(String job) {
        advance(Duration.ofMinutes(1));
        run(job);
    }

    private void useWhatsAppWithReports() {
        Map<String, String> cloud = Map.of("phoneNumberId", "106540352242922", "baseUrl", providerUrl());
        api.put("/notice-channels/whatsapp", Map.of("secret", SECRET, "appSecret", APP_SECRET, "cloud", cloud))
                .ok();
    }

    private String failureOfTheFirstMessage() {
        return """
                {"object": "whatsapp_business_account", "entry": [{"id": "1", "changes": [{"field": "messages", "value": {
                  "statuses": [{"id": "wamid.1", "status": "failed", "errors": [{"code": 131026}]},
                               {"id": "wamid.2", "status": "failed", "errors": [{"code": 131026}], "biz_opaque_callback_data": %s}]}}]}]}
                """.formatted(Http.json(requests().get(0).getBodyAsString()).get("biz_opaque_callback_data"));
    }

    private Http.Response report(String body, String key) {
        return stranger.with(
                        "X-Hub-Signature-256",
                        "sha256=" + new HmacUtils(HmacAlgorithms.HMAC_SHA_256, key).hmacHex(body))
                .post("/webhooks/whatsapp", body);
    }

    private void useTelegram(Map<String, Object> more) {
        answer(okJson("{\"ok\":true}"));
        Map<String, Object> body = new HashMap<>(more);
        body.putAll(Map.of("botToken", "123:bot-key", "chatId", "4711", "baseUrl", providerUrl()));
        api.put("/alerts", body).ok();
    }

    /** Oldest first. */
    private List<String> telegrams() {
        List<String> texts = new ArrayList<>();
        provider.getAllServeEvents().stream()
                .map(served -> served.getRequest())
                .filter(request -> request.getUrl().equals("/bot123:bot-key/sendMessage"))
                .forEach(request -> texts.add(
                        0, Http.json(request.getBodyAsString()).get("text").asText()));
        return texts;
    }
}
