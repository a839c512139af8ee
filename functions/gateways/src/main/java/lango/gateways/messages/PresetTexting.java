package lango.gateways.messages;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lango.core.channels.Carrier;
import lango.core.channels.Channel;
import lango.core.channels.Endpoint;
import lango.core.channels.Preset;
import lango.core.channels.Undelivered;
import lango.core.contact.Phone;
import lango.core.wording.Message;

/** Fonnte, Wablas and Africa's Talking each take a form, and report most refusals in the body of a 2xx. */
@Singleton
final class PresetTexting implements Carrier {

    /** Processed, sent and queued. */
    private static final Set<Integer> TAKEN_BY_AFRICAS_TALKING = Set.of(100, 101, 102);

    /** A wrong sender ID and no credit, which the operator can mend, and trouble on the way to the network. */
    private static final Set<Integer> PASSING_AT_AFRICAS_TALKING = Set.of(402, 405, 407, 500, 501);

    @Override
    public boolean serves(Endpoint endpoint) {
        return endpoint instanceof Preset;
    }

    @Override
    public void send(Channel channel, String to, Message message) {
        Preset preset = requireNonNull(channel.preset());
        String digits = new Phone(to).digits();
        switch (preset.provider()) {
            case FONNTE -> sendByFonnte(channel, digits, message.text());
            case WABLAS -> sendByWablas(channel, digits, message.text());
            case AFRICAS_TALKING -> sendByAfricasTalking(channel, preset, to, message.text());
        }
    }

    private static void sendByFonnte(Channel channel, String digits, String text) {
        // Without countryCode=0, Fonnte takes every number for an Indonesian one.
        Answer answer =
                post(channel, "/send", "Authorization", Map.of("target", digits, "message", text, "countryCode", "0"));
        if (answer.json().path("status").asBoolean()) {
            return;
        }
        String reason = answer.json().path("reason").asText().toLowerCase(Locale.ROOT);
        if (reason.contains("token")) {
            throw answer.refusal("Fonnte refused the token", true);
        }
        if (reason.contains("quota")) {
            throw answer.refusal("The quota at Fonnte is used up", true);
        }
        if (reason.contains("disconnected")) {
            throw answer.refusal("Your phone is disconnected from Fonnte", true);
        }
        throw answer.refusal("Fonnte did not take it", false);
    }

    private static void sendByWablas(Channel channel, String digits, String text) {
        Answer answer = post(channel, "/api/send-message", "Authorization", Map.of("phone", digits, "message", text));
        JsonNode status = answer.json().path("status");
        if (!status.asBoolean()) {
            // Its reasons are not documented. After a plain "false" nothing was sent, so another try does no harm.
            throw answer.refusal("Wablas did not take it", status.isBoolean());
        }
    }

    private static void sendByAfricasTalking(Channel channel, Preset preset, String phone, String text) {
        Map<String, String> form = new HashMap<>(Map.of(
                "username", requireNonNull(preset.username()), "to", phone, "message", text, "bulkSMSMode", "1"));
        if (preset.senderId() != null) {
            form.put("from", preset.senderId());
        }
        Answer answer = post(channel, "/version1/messaging", "apiKey", form);
        JsonNode recipients = answer.json().at("/SMSMessageData/Recipients");
        if (recipients.isEmpty()) {
            throw answer.refusal("Africa's Talking did not take it. Check the sender ID", recipients.isArray());
        }
        int code = recipients.path(0).path("statusCode").asInt();
        if (!TAKEN_BY_AFRICAS_TALKING.contains(code)) {
            throw answer.refusal(
                    code == 405
                            ? "The credit at Africa's Talking is used up"
                            : "Africa's Talking answered with status " + code,
                    PASSING_AT_AFRICAS_TALKING.contains(code));
        }
    }

    private record Answer(JsonNode json, String quoted) {
        Undelivered refusal(String reason, boolean passing) {
            return new Undelivered(reason, passing, quoted);
        }
    }

    private static Answer post(Channel channel, String path, String keyHeader, Map<String, String> form) {
        String body = new TreeMap<>(form)
                .entrySet().stream()
                        .map(field -> field.getKey() + "=" + Quotes.forUrl(field.getValue()))
                        .collect(Collectors.joining("&"));
        Exchange exchange =
                Exchange.of(HttpRequest.newBuilder(URI.create(channel.endpoint().host() + path))
                        .header(keyHeader, channel.revealSecret())
                        .header("Accept", "application/json")
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build());
        Answer answer = new Answer(exchange.json(), Quotes.ofAnswer(exchange.body(), channel));
        if (!exchange.succeeded()) {
            throw answer.refusal("The gateway answered " + exchange.status(), exchange.mayPass());
        }
        return answer;
    }
}
