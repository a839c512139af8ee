package lango.acceptance.notices;

import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import lango.acceptance.harness.EndToEnd;
import lango.acceptance.harness.Http;
import lango.core.notices.Notice;
import lango.core.store.Facts;
import lango.core.store.Index;
import lango.core.store.Lists;
import lango.core.store.Query;
import lango.jobs.Triggers;
import lango.local.cloud.Backing;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** A Kenyan operator with one new customer, WireMock as its message providers and GreenMail as its mail server. */
abstract class NoticeStory extends EndToEnd {
    static final String SECRET = "s3cret&key";

    private static final AtomicInteger PHONES = new AtomicInteger(712_000_000);

    static WireMockServer provider;
    static GreenMail mail;

    final String phone = "+254" + PHONES.incrementAndGet();
    final String email = unique("amina") + "@home.example";
    String customer;

    @BeforeAll
    static void startProviders() {
        provider = new WireMockServer(
                WireMockConfiguration.options().bindAddress("127.0.0.1").dynamicPort());
        provider.start();
        mail = new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP).dynamicPort());
        mail.start();
        mail.setUser("billing@isp.example", "billing", SECRET);
    }

    @AfterAll
    static void stopProviders() {
        provider.stop();
        mail.stop();
    }

    @BeforeEach
    final void newOperatorAndCustomer() {
        deliver();
        provider.resetAll();
        answer(okJson("{\"status\":true}"));
        api.patch(
                        "/settings",
                        Map.of("currency", "KES", "timeZone", "Africa/Nairobi", "operator", Map.of("name", "Mtandao")))
                .ok();
        customer = api.post("/customers", Map.of("name", "Amina", "phone", "0" + phone.substring(4), "email", email))
                .ok()
                .get("id")
                .asText();
    }

    @AfterEach
    final void removeChannelsAndEdits() {
        calls.clear();
        api.get("/notice-channels")
                .ok()
                .get("items")
                .forEach(channel ->
                        api.delete("/notice-channels/" + channel.get("id").asText()));
        api.delete("/notice-templates/isolation/en").ok();
    }

    final void answer(ResponseDefinitionBuilder response) {
        provider.stubFor(any(anyUrl()).willReturn(response));
    }

    final String providerUrl() {
        return "http://127.0.0.1:" + provider.port();
    }

    final void useWhatsApp() {
        api.put(
                        "/notice-channels/whatsapp",
                        Map.of(
                                "secret",
                                SECRET,
                                "cloud",
                                Map.of("phoneNumberId", "106540352242922", "baseUrl", providerUrl())))
                .ok();
    }

    final Map<String, Object> smsGateway() {
        return new HashMap<>(
                Map.of("url", providerUrl() + "/sms?to={{phone}}&text={{text}}&key={{secret}}", "method", "GET"));
    }

    final void useSms() {
        api.put("/notice-channels/sms", Map.of("secret", SECRET, "http", smsGateway()))
                .ok();
    }

    final Map<String, Object> mailServer() {
        return new HashMap<>(Map.of(
                "host",
                "127.0.0.1",
                "port",
                mail.getSmtp().getPort(),
                "security",
                "none",
                "username",
                "billing",
                "from",
                "billing@isp.example"));
    }

    final void useEmail() {
        api.put("/notice-channels/email", Map.of("secret", SECRET, "smtp", mailServer()))
                .ok();
    }

    /** The customer's, with ten days left. */
    final String newOwnedConnection() {
        return newConnection(newPlan(Map.of("price", "1450")), Map.of("customer", customer));
    }

    /** Leaves its event on the bus, undelivered. */
    final String newIsolatedConnection() {
        String login = newOwnedConnection();
        change(login, Map.of("expiresAt", now().toString()));
        return login;
    }

    final void deliver() {
        bean(Backing.class).deliverWaitingEvents(stack.beans());
    }

    /** As Lambda would. */
    final void invokeJobs(String event) throws IOException {
        bean(Triggers.class).handle(Http.JSON.readValue(event, new TypeReference<Map<String, Object>>() {}));
    }

    /** The details of the events that name {@code subject}. Other tests' connections expire too. */
    final List<JsonNode> published(String subject, Runnable work) {
        return calls.during(work).stream()
                .filter(call -> call.is("publish"))
                .map(call ->
                        bean(ObjectMapper.class).valueToTree(call.subject()).toString())
                .filter(detail -> detail.contains('"' + subject + '"'))
                .map(Http::json)
                .toList();
    }

    /** What the providers were asked to send to the customer, oldest first. */
    final List<LoggedRequest> requests() {
        List<LoggedRequest> requests = new ArrayList<>();
        provider.getAllServeEvents().forEach(served -> requests.add(0, served.getRequest()));
        requests.removeIf(request -> !(request.getUrl() + request.getBodyAsString()).contains(phone.substring(1)));
        return requests;
    }

    final List<String> texts() {
        return requests().stream()
                .filter(request -> request.getUrl().startsWith("/sms"))
                .map(request -> request.queryParameter("text").firstValue())
                .toList();
    }

    final JsonNode notice(String kind, String to) {
        List<JsonNode> found = new ArrayList<>();
        api.get("/notices?customer=" + customer).ok().get("items").forEach(found::add);
        found.removeIf(notice -> !notice.get("kind").asText().equals(kind)
                || notice.get("to").asText().contains("@") != to.contains("@"));
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    static String tokenIn(String text) {
        return Pattern.compile("/portal/\\?\\w+=([\\w.-]+)")
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    /** Retries go by real time, so this brings each waiting notice's turn forward instead. */
    final void letPass(Duration wait) {
        for (Notice waiting : bean(Lists.class).all(Notice.class, Query.sharded(Index.LIST, "pending-notices"))) {
            bean(Facts.class)
                    .edit(
                            waiting.key(),
                            draft -> draft.set(
                                    waiting.withNextTryAt(waiting.nextTryAt().minus(wait))));
        }
    }
}
