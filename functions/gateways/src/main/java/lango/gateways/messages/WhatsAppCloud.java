package lango.gateways.messages;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Set;
import lango.core.channels.Carrier;
import lango.core.channels.Channel;
import lango.core.channels.CloudApi;
import lango.core.channels.Endpoint;
import lango.core.channels.Undelivered;
import lango.core.wording.Message;

/**
 * Meta lets a business start a conversation only with a template that it has approved, so this sends the template's
 * name and its values. They go by name: if the two texts differ, Meta refuses rather than puts a sum where a date belongs.
 */
@Singleton
final class WhatsAppCloud implements Carrier {
    /** Meta repeats this field of a message in each report about it. */
    static final String REFERENCE = "biz_opaque_callback_data";

    private static final String API_VERSION = "v23.0";
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Meta's codes for downtime and rate limits, which it can send with status 400. */
    private static final Set<Integer> PASSING_CODES = Set.of(2, 4, 80_007, 130_429, 131_000, 131_016, 131_056);

    @Override
    public boolean serves(Endpoint endpoint) {
        return endpoint instanceof CloudApi;
    }

    @Override
    public void send(Channel channel, String to, Message message) {
        CloudApi cloud = requireNonNull(channel.cloud());
        URI url = URI.create(cloud.host() + "/" + API_VERSION + "/" + cloud.phoneNumberId() + "/messages");
        Exchange exchange = Exchange.of(HttpRequest.newBuilder(url)
                .header("Authorization", "Bearer " + channel.revealSecret())
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(bodyOf(cloud, to, message)))
                .build());
        if (!exchange.succeeded()) {
            int code = exchange.json().at("/error/code").asInt();
            throw new Undelivered(
                    "WhatsApp answered " + exchange.status() + (code == 0 ? "" : " with error " + code),
                    exchange.mayPass() || PASSING_CODES.contains(code),
                    Quotes.ofAnswer(exchange.body(), channel));
        }
    }

    private static String bodyOf(CloudApi cloud, String to, Message message) {
        ObjectNode body = JSON.createObjectNode()
                .put("messaging_product", "whatsapp")
                .put("to", to)
                .put("type", "template");
        if (message.reference() != null) {
            body.put(REFERENCE, message.reference());
        }
        ObjectNode template = body.putObject("template")
                .put("name", cloud.templatePrefix() + message.kind().id());
        template.putObject("language").put("code", message.language().tag());
        if (!message.values().isEmpty()) {
            ArrayNode parameters = template.putArray("components")
                    .addObject()
                    .put("type", "body")
                    .putArray("parameters");
            message.values()
                    .forEach((name, value) -> parameters
                            .addObject()
                            .put("type", "text")
                            .put("parameter_name", name)
                            .put("text", value));
        }
        return body.toString();
    }
}
