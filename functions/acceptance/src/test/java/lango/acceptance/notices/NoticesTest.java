package lango.acceptance.notices;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.post;
import static com.github.tomakehurst.wiremock.client.WireMock.urlMatching;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lango.acceptance.harness.AtOnce;
import lango.acceptance.harness.AwsStory;
import lango.acceptance.harness.Http;
import lango.acceptance.harness.Samples;
import lango.core.announcements.Publishing;
import lango.core.events.Event;
import lango.core.events.Publish;
import lango.core.ledger.AccountId;
import lango.core.links.Links;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.orders.Intake;
import lango.core.payments.Cashier;
import lango.core.providers.OrderKey;
import lango.core.providers.Report;
import lango.jobs.BusEvents;
import lango.local.cloud.Backing;
import lango.local.payments.SimulatedProvider;
import lango.serve.parts.Parts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoticesTest extends NoticeStory {
    @Test
    @AwsStory
    void aSubscriberIsRemindedToldOfTheCutOffAndThanked() {
        useSms();
        String login = newOwnedConnection();
        advance(Duration.ofDays(7));
        sweep();
        advance(Duration.ofDays(3));
        sweep();
        renew(login);
        deliver();

        assertThat(texts()).hasSize(3);
        assertThat(texts().get(0))
                .startsWith("Hello Amina, this is Mtandao. Your internet (" + login
                        + ") ends on 20 January 2027 12:00. Pay KES 1,450 at " + url + "/portal/?pay=");
        assertThat(texts().get(1)).contains("is paused");
        assertThat(bean(Links.class).openPay(tokenIn(texts().get(1)))).contains(new Login(login));
        assertThat(texts().get(2)).contains("We received KES 1,450 on 20 January 2027 12:00");
        assertThat(notice("isolation", phone).get("text").asText())
                .as("for staff")
                .contains("at … to");
    }

    @Test
    void anInvoiceIsSentWithItsDueDate() {
        useSms();
        String login = newOwnedConnection();
        api.put("/connections/" + login + "/postpaid", Map.of("billingDay", 1, "dueDays", 10))
                .ok();
        setClock(Instant.parse("2027-02-01T09:00:00Z"));
        sweep();

        assertThat(texts()).singleElement().asString().contains("Invoice ", "due on 11 February 2027", "/portal/?pay=");
    }

    @Test
    void aBoughtCodeGoesToThePayersPhoneAndNoEventLeadsToIt() {
        useSms();
        api.put("/gateways/simulated", "{}").ok();
        String plan = newPlan(Map.of("name", "1 day", "service", "hotspot", "period", "PT24H"));
        String code = newVoucher(plan);
        String order = api.post("/orders", Map.of("login", code, "gateway", "simulated", "phone", phone))
                .ok()
                .get("id")
                .asText();
        Report paid = new Report.Paid(OrderKey.ofReference(order), Money.parse("15"), "KES", null);

        JsonNode received = published(
                        "payment.received",
                        () -> bean(Intake.class)
                                .accept(bean(SimulatedProvider.class).profile(), paid))
                .get(0);
        bean(Publishing.class)
                .run(Publish.of(
                        new Event.CodeBought(received.at("/data/payment").asText(), plan), now()));
        deliver();

        assertThat(received.toString()).doesNotContainIgnoringCase(order, code);
        assertThat(texts()).singleElement().asString().contains("Your Wi-Fi code for 1 day is " + code);
        assertThat(api.get("/notices?state=sent&limit=100").text()).doesNotContainIgnoringCase(code);
    }

    @Test
    void withTimersOnAnEventIsDeliveredWithoutASweep() {
        useSms();
        try (Parts trigger = new Parts()) {
            bean(Backing.class).deliverEvents(stack.beans(), trigger);
            renew(newOwnedConnection());

            await().until(() -> api.get("/notices?state=sent&customer=" + customer)
                            .ok()
                            .get("items")
                            .size()
                    == 1);
        }
    }

    @Test
    void aCustomersLanguageComesBeforeTheOperators() {
        useSms();
        api.patch("/settings", Map.of("operator", Map.of("language", "sw"))).ok();
        newIsolatedConnection();
        deliver();
        api.patch("/customers/" + customer, Map.of("language", "id")).ok();
        newIsolatedConnection();
        deliver();

        assertThat(texts().get(0)).startsWith("Habari Amina");
        assertThat(texts().get(1)).startsWith("Halo Amina").contains("KES 1.450");
    }

    @Test
    void anEventDeliveredTwentyTimesAtOnceIsOneNotice() {
        useSms();
        JsonNode event = published(customer, this::newIsolatedConnection).get(0);

        AtOnce.times(20, () -> bean(BusEvents.class).handle(Map.of("detail", event)));
        deliver();

        assertThat(texts()).hasSize(1);
        assertThat(notice("isolation", phone).get("state").asText()).isEqualTo("sent");
    }

    @Test
    void aFailingChannelIsTriedSixTimesAndHoldsUpNoPayment() {
        useSms();
        answer(aResponse().withStatus(503));
        String login = newOwnedConnection();
        renew(login);
        assertThat(connection(login).get("expiresAt").asText()).isEqualTo("2027-02-20T09:00:00Z");
        assertThat(texts()).as("within the payment's request").isEmpty();

        deliver();
        advance(Duration.ofHours(1));
        retryAfter(Duration.ZERO);
        assertThat(texts()).hasSize(1);
        IntStream.range(0, 7).forEach(round -> retryAfter(Duration.ofHours(4)));

        assertThat(texts()).hasSize(6);
        assertThat(notice("receipt", phone).get("state").asText()).isEqualTo("failed");
        assertThat(notice("receipt", phone).get("problem").asText()).isEqualTo("sms: The gateway answered 503");
    }

    @Test
    void aChannelThatRecoversSendsWhatWaited() throws IOException {
        useSms();
        answer(aResponse().withStatus(429));
        newIsolatedConnection();
        deliver();
        answer(okJson("{}"));
        letPass(Duration.ofMinutes(1));
        invokeJobs(Samples.event("schedule-notices"));

        assertThat(notice("isolation", phone).get("state").asText()).isEqualTo("sent");
        assertThat(notice("isolation", phone).get("tries").asInt()).isEqualTo(2);
    }

    @Test
    void nobodyWhoHasPaidIsToldThatTheyAreCutOff() {
        useSms();
        answer(aResponse().withStatus(503));
        String waiting = newIsolatedConnection();
        deliver();
        String late = newIsolatedConnection();
        provider.resetAll();
        answer(okJson("{}"));

        renew(waiting);
        renew(late);
        deliver();
        retryAfter(Duration.ofMinutes(1));

        assertThat(texts()).hasSize(2).allMatch(text -> text.contains("We received"));
        assertThat(notice("isolation", phone).get("state").asText()).isEqualTo("dropped");
    }

    @Test
    void nobodyIsAskedToPayWherePayingIsOfNoUse() {
        useSms();
        change(newOwnedConnection(), Map.of("standing", "suspended"));
        change(newOwnedConnection(), Map.of("autoRenew", true));
        bean(Cashier.class)
                .adjust(AccountId.ofCustomer(customer), Money.parse("1450"), "Opening balance", unique("open"));
        advance(Duration.ofDays(7));
        sweep();

        assertThat(texts()).isEmpty();
    }

    @Test
    void smsIsUsedOnlyWhenWhatsAppDoesNotTakeTheNotice() {
        useWhatsApp();
        useSms();
        newIsolatedConnection();
        deliver();
        assertThat(requests()).hasSize(1);
        assertThat(texts()).isEmpty();

        provider.stubFor(post(urlMatching(".*/messages"))
                .willReturn(aResponse().withStatus(404).withBody("{\"error\":{\"code\":132001}}")));
        renew(newOwnedConnection());
        deliver();

        assertThat(texts()).hasSize(1);
        assertThat(notice("receipt", phone).get("channel").asText()).isEqualTo("sms");
        assertThat(notice("receipt", phone).get("problem").asText()).contains("132001");
    }

    @Test
    void withoutAChannelForItANoticeCanBeReadInFullInLocalMode() {
        api.put("/notice-channels/sms", Map.of("secret", SECRET, "kinds", List.of("receipt"), "http", smsGateway()))
                .ok();
        api.put("/notice-channels/whatsapp-gateway", Map.of("secret", SECRET, "enabled", false, "http", smsGateway()))
                .ok();
        String login = newIsolatedConnection();
        deliver();

        JsonNode notice = notice("isolation", phone);
        assertThat(notice.get("state").asText()).isEqualTo("unsent");
        assertThat(bean(Links.class).openPay(tokenIn(notice.get("text").asText())))
                .contains(new Login(login));
        assertThat(requests()).isEmpty();
    }

    @Test
    void aNumberThatCannotBeDialledIsShownToStaff() {
        useSms();
        api.patch("/customers/" + customer, Map.of("phone", "0712 345")).ok();
        newIsolatedConnection();
        deliver();

        assertThat(notice("isolation", phone).get("problem").asText()).contains("must be a phone number in KE");
    }

    @Test
    void aVerificationLinkGoesOnlyToTheMailboxAndExpires() {
        useSms();
        bean(Publishing.class).run(Publish.of(new Event.VerificationRequested(customer), now()));
        deliver();

        String token = tokenIn(notice("verification", email).get("text").asText());
        Links links = bean(Links.class);
        assertThat(texts()).isEmpty();
        assertThat(links.openVerify(token)).contains(new Links.Mailbox(customer, email));
        assertThat(links.openPay(token)).as("for another purpose").isEmpty();
        assertThat(links.openVerify("A" + token.substring(1))).as("altered").isEmpty();
        assertThat(links.openVerify("")).isEmpty();
        advance(Duration.ofDays(3));
        assertThat(links.openVerify(token)).isEmpty();
    }

    @Test
    void aTemplateCanBePreviewedEditedAndReset() {
        useSms();
        String route = "/notice-templates/isolation/en";
        Map<String, String> words = Map.of("subject", "Off", "text", "{{name}}: pay {{amount}}");
        assertThat(api.post(route + "/previews", words).ok().get("text").asText())
                .isEqualTo("Amina: pay KES 1,450");
        assertThat(api.get(route).ok().get("edited").asBoolean()).isFalse();

        assertThat(api.put(route, words).ok().get("edited").asBoolean()).isTrue();
        api.patch("/customers/" + customer, Map.of("name", "$1 {{link}}")).ok();
        newIsolatedConnection();
        deliver();
        assertThat(texts()).containsExactly("$1 {{link}}: pay KES 1,450");

        api.delete(route).ok();
        assertThat(api.get("/notice-templates").ok().findValuesAsText("edited"))
                .hasSize(21)
                .containsOnly("false");
    }

    @ParameterizedTest
    @CsvSource({
        "isolation, Hello {{nmae}}, text may use only these placeholders",
        "isolation, Hello {{name}, text may use only these placeholders",
        "verification, Hello, text must contain {{link}}",
        "receipt, ' ', text must not be empty",
    })
    void aTemplateThatWouldNotWorkIsRefused(String kind, String text, String why) {
        Http.Response refusal = api.put("/notice-templates/" + kind + "/en", Map.of("subject", "Hello", "text", text));

        assertThat(refusal.status()).isEqualTo(400);
        assertThat(refusal.text()).contains(why);
    }

    private void retryAfter(Duration wait) {
        letPass(wait);
        api.post("/jobs/notices/runs", "").ok();
    }
}
