package lango.acceptance.notices;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.tomakehurst.wiremock.http.Fault;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lango.acceptance.harness.Http;
import lango.core.channels.Channels;
import lango.core.links.Links;
import lango.core.net.Login;
import lango.core.settings.Deployment;
import lango.core.store.Facts;
import lango.core.store.Lists;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelsTest extends NoticeStory {
    private static final String AWKWARD_NAME = "Ng'ang'a \"&to=1\" \\ 100% + é";

    @Test
    void whatsAppIsOnOnceConfiguredAndSendsAnApprovedTemplateWithNamedValues() {
        useWhatsApp();
        String login = newIsolatedConnection();
        deliver();

        LoggedRequest request = requests().get(0);
        JsonNode body = Http.json(request.getBodyAsString());
        assertThat(request.getUrl()).isEqualTo("/v23.0/106540352242922/messages");
        assertThat(request.getHeader("Authorization")).isEqualTo("Bearer " + SECRET);
        assertThat(body.get("to").asText()).isEqualTo(phone);
        assertThat(body.at("/template/name").asText()).isEqualTo("lango_isolation");
        assertThat(body.at("/template/language/code").asText()).isEqualTo("en");
        assertThat(body.findValuesAsText("parameter_name"))
                .containsExactly("name", "operator", "login", "amount", "link");
        assertThat(body.findValuesAsText("text")).startsWith("Amina", "Mtandao", login, "KES 1,450");
    }

    @ParameterizedTest
    @CsvSource({"131056, pending", "132001, failed"})
    void whatsAppIsTriedAgainAfterARateLimitButNotForAMissingTemplate(int code, String state) {
        useWhatsApp();
        answer(aResponse().withStatus(400).withBody("{\"error\":{\"code\":" + code + "}}"));
        newIsolatedConnection();
        deliver();

        assertThat(notice("isolation", phone).get("state").asText()).isEqualTo(state);
    }

    @Test
    void aNameStaysTextInAUrlAFormAndJson() {
        api.patch("/customers/" + customer, Map.of("name", AWKWARD_NAME)).ok();
        String send = providerUrl() + "/send";

        LoggedRequest get = sentThrough(smsGateway());
        LoggedRequest form = sentThrough(Map.of(
                "url",
                send,
                "method",
                "POST",
                "encoding",
                "form",
                "body",
                "To={{phone}}&Body={{text}}",
                "username",
                "AC1"));
        LoggedRequest json = sentThrough(Map.of(
                "url",
                send,
                "method",
                "POST",
                "encoding",
                "json",
                "body",
                "{\"to\": \"{{digits}}\", \"text\": \"{{text}}\"}",
                "headers",
                Map.of("X-Key", "Key {{secret}}")));

        assertThat(get.queryParameter("to").values()).containsExactly(phone);
        assertThat(get.queryParameter("key").firstValue()).isEqualTo(SECRET);
        assertThat(get.queryParameter("text").firstValue()).contains(AWKWARD_NAME);
        assertThat(Stream.of(form.getBodyAsString().split("&", -1)).map(field -> URLDecoder.decode(field, UTF_8)))
                .satisfiesExactly(
                        to -> assertThat(to).isEqualTo("To=" + phone),
                        body -> assertThat(body).contains(AWKWARD_NAME));
        assertThat(form.getHeader("Authorization")).isEqualTo("Basic QUMxOnMzY3JldCZrZXk=");
        assertThat(Http.json(json.getBodyAsString()).get("to").asText()).isEqualTo(phone.substring(1));
        assertThat(Http.json(json.getBodyAsString()).get("text").asText()).contains(AWKWARD_NAME);
        assertThat(json.getHeader("X-Key")).isEqualTo("Key " + SECRET);
    }

    @Test
    void mailArrivesWithANameInItsSubjectAndNoHeaderOfTheirs() throws MessagingException, IOException {
        useEmail();
        api.put("/notice-templates/isolation/en", Map.of("subject", "For {{name}}", "text", "Pay at\n{{link}}"))
                .ok();
        api.patch("/customers/" + customer, Map.of("name", "Zoë\u2028Bcc: other@home.example"))
                .ok();
        api.patch("/settings", Map.of("operator", Map.of("name", "Mtandao, \"Ltd\" <é>")))
                .ok();
        String login = newIsolatedConnection();
        deliver();

        MimeMessage received = mail.getReceivedMessagesForDomain(email)[0];
        assertThat(received.getSubject()).isEqualTo("For Zoë Bcc: other@home.example");
        assertThat(received.getAllRecipients()).containsExactly(new InternetAddress(email));
        assertThat(received.getFrom()).containsExactly(new InternetAddress("billing@isp.example"));
        assertThat(((InternetAddress) received.getFrom()[0]).getPersonal()).isEqualTo("Mtandao, \"Ltd\" <é>");
        assertThat(bean(Links.class).openPay(tokenIn(received.getContent().toString())))
                .contains(new Login(login));
        assertThat(api.put("/notice-templates/isolation/en", Map.of("subject", "A\r\nBcc: b@home.example", "text", "x"))
                        .status())
                .isEqualTo(400);
    }

    @Test
    void aTestSaysWhyMailWasNotSent() {
        useEmail();
        assertThat(test("email", email).get("sent").asBoolean()).isTrue();

        api.put("/notice-channels/email", Map.of("secret", "mistyped", "smtp", mailServer()))
                .ok();
        assertThat(test("email", email).get("problem").asText()).contains("refused the username or password");

        Map<String, Object> withoutTls = mailServer();
        withoutTls.put("security", "starttls");
        api.put("/notice-channels/email", Map.of("secret", SECRET, "smtp", withoutTls))
                .ok();
        assertThat(test("email", email).get("problem").asText()).contains("STARTTLS is required");
    }

    @Test
    void aTestShowsTheGatewaysAnswerWithoutTheSecret() {
        Map<String, Object> gateway = smsGateway();
        gateway.put("successText", "\"status\":true");
        api.put("/notice-channels/sms", Map.of("secret", SECRET, "http", gateway))
                .ok();
        assertThat(test("sms", phone).get("sent").asBoolean()).isTrue();

        answer(okJson("{\"status\":false,\"reason\":\"unknown key " + SECRET + "\"}"));
        assertThat(test("sms", phone).get("problem").asText())
                .contains("lacks the successText", "unknown key ********");

        answer(aResponse().withFault(Fault.EMPTY_RESPONSE));
        assertThat(test("sms", phone).get("problem").asText()).startsWith("It could not be reached");
    }

    @Test
    void aSecretIsNeverReturnedAndIsKeptOnlyForTheSameHost() {
        useSms();
        api.put("/notice-channels/sms", Map.of("http", smsGateway())).ok();
        test("sms", phone);
        assertThat(requests().get(0).queryParameter("key").firstValue()).isEqualTo(SECRET);
        assertThat(api.get("/notice-channels").text())
                .contains("\"hasSecret\":true")
                .doesNotContain("s3cret");

        Map<String, Object> elsewhere = smsGateway();
        elsewhere.put("url", providerUrl().replace("127.0.0.1", "localhost") + "/?{{phone}}{{text}}{{secret}}");
        assertThat(api.put("/notice-channels/sms", Map.of("http", elsewhere)).text())
                .contains("secret is required");
    }

    @ParameterizedTest
    @CsvSource({
        "url, https://{{text}}.example/{{phone}}, must be a URL",
        "method, get, 'must be one of GET, POST'",
        "url, https://sms.example/?to={{phone}}, must contain {{text}}",
        "url, https://sms.example/?to={{number}}, may use only these placeholders",
        "method, POST, is required for POST",
    })
    void aGatewayThatWouldNotWorkIsRefused(String field, String value, String why) {
        Map<String, Object> gateway = smsGateway();
        gateway.put(field, value);
        Http.Response refusal = api.put("/notice-channels/sms", Map.of("secret", SECRET, "http", gateway));

        assertThat(refusal.status()).isEqualTo(400);
        assertThat(refusal.text()).contains(why);
    }

    @Test
    void standInsAndPlainTextAreForLocalModeOnly() {
        useWhatsApp();
        useSms();
        useEmail();
        Channels deployed = new Channels(bean(Facts.class), bean(Lists.class), List.of(), new Deployment(url, false));

        assertThat(deployed.all())
                .hasSize(3)
                .allSatisfy(channel ->
                        assertThatThrownBy(() -> deployed.save(channel)).hasMessageContaining("in local mode"));
    }

    private LoggedRequest sentThrough(Map<String, Object> gateway) {
        api.put("/notice-channels/whatsapp-gateway", Map.of("secret", SECRET, "http", gateway))
                .ok();
        provider.resetRequests();
        newIsolatedConnection();
        deliver();
        return requests().get(0);
    }

    private JsonNode test(String channel, String to) {
        return api.post("/notice-channels/" + channel + "/tests", Map.of("to", to))
                .ok();
    }
}
