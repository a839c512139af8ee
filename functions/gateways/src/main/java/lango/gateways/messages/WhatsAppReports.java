package lango.gateways.messages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Optional;
import lango.core.channels.Channel;
import lango.core.channels.ChannelId;
import lango.core.channels.Channels;
import lango.core.notices.Bounces;
import lango.core.problems.InvalidInput;
import lango.core.providers.ForgedWebhook;
import lango.core.providers.Webhook;
import lango.core.secrets.Secret;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;

/** Reads Meta's status webhook. Its 2xx to a message meant only "queued", and a failure is reported here. */
@Singleton
public final class WhatsAppReports {

    private static final ObjectMapper JSON = new ObjectMapper();

    private final Channels channels;
    private final Bounces bounces;

    WhatsAppReports(Channels channels, Bounces bounces) {
        this.channels = channels;
        this.bounces = bounces;
    }

    /** Meta asks once, when the address is entered, whether it is meant to call it. */
    public void requireVerifyToken(String offered) {
        if (whatsApp()
                .flatMap(Channel::verifyToken)
                .filter(token -> token.matches(offered))
                .isEmpty()) {
            throw new ForgedWebhook("The verify token is wrong");
        }
    }

    /** Whatever else Meta reports here, such as a subscriber's reply, is ignored. */
    public void receive(Webhook webhook) {
        requireSignature(webhook);
        for (JsonNode statuses : parse(webhook.body()).findValues("statuses")) {
            for (JsonNode status : statuses) {
                if (status.path("status").asText().equals("failed")) {
                    bounces.note(
                            status.path(WhatsAppCloud.REFERENCE).asText(),
                            reasonFor(status.at("/errors/0/code").asInt()));
                }
            }
        }
    }

    private void requireSignature(Webhook webhook) {
        Secret appSecret = whatsApp()
                .map(Channel::appSecret)
                .orElseThrow(() -> new ForgedWebhook("The WhatsApp channel has no app secret"));
        String expected =
                "sha256=" + new HmacUtils(HmacAlgorithms.HMAC_SHA_256, appSecret.reveal()).hmacHex(webhook.body());
        if (!new Secret(expected).matches(webhook.header("X-Hub-Signature-256"))) {
            throw new ForgedWebhook("The signature is wrong");
        }
    }

    private Optional<Channel> whatsApp() {
        return channels.find(ChannelId.WHATSAPP);
    }

    @SuppressWarnings("UnusedException") // Its message quotes the body, which can hold a subscriber's words.
    private static JsonNode parse(byte[] body) {
        try {
            return JSON.readTree(body);
        } catch (IOException malformed) {
            throw new InvalidInput("The body must be JSON");
        }
    }

    private static String reasonFor(int code) {
        return switch (code) {
            case 131_026 -> "WhatsApp could not deliver it. The number may not be on WhatsApp";
            case 131_031 -> "Meta has locked your WhatsApp account";
            case 131_042 -> "Meta could not bill your WhatsApp account";
            default -> "WhatsApp gave up with error " + code;
        };
    }
}
