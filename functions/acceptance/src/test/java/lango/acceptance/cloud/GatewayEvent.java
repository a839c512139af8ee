package lango.acceptance.cloud;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import lango.acceptance.harness.Http;
import lango.bench.lambda.LambdaProcess;

/** A request as CloudFront and API Gateway hand it to a function. */
final class GatewayEvent {
    static final String ORIGIN_SECRET = "from-cloudfront";
    static final String VIEWER = "203.0.113.7";
    static final String EDGE = "198.51.100.1";

    record Answer(JsonNode payload) {
        int status() {
            return payload.get("statusCode").asInt();
        }

        String text() throws IOException {
            String body = payload.path("body").asText();
            if (!payload.path("isBase64Encoded").asBoolean()) {
                return body;
            }
            assertThat(payload.at("/headers/content-encoding").asText()).isEqualTo("gzip");
            InputStream zipped = new ByteArrayInputStream(Base64.getDecoder().decode(body));
            return new String(new GZIPInputStream(zipped).readAllBytes(), UTF_8);
        }

        JsonNode ok() throws IOException {
            assertThat(status()).as(text()).isBetween(200, 299);
            return Http.json(text());
        }
    }

    private final ObjectNode event = Http.JSON.createObjectNode().put("version", "2.0");

    GatewayEvent(String method, String target) {
        URI uri = URI.create(target);
        event.put("rawPath", uri.getPath()).put("rawQueryString", requireNonNullElse(uri.getRawQuery(), ""));
        event.putObject("requestContext")
                .putObject("http")
                .put("method", method)
                .put("sourceIp", EDGE);
        event.putObject("headers")
                .put("host", "abc.execute-api.example")
                .put("x-lango-origin", ORIGIN_SECRET)
                .put("x-lango-viewer", VIEWER)
                .put("x-lango-path", uri.getRawPath());
    }

    GatewayEvent header(String name, String value) {
        event.withObject("/headers").put(name, value);
        return this;
    }

    GatewayEvent cookies(String... cookies) {
        event.putPOJO("cookies", cookies);
        return this;
    }

    GatewayEvent json(Object body) {
        event.put("body", Http.JSON.valueToTree(body).toString());
        return header("content-type", "application/json");
    }

    GatewayEvent bytes(String contentType, byte[] body) {
        event.put("body", Base64.getEncoder().encodeToString(body)).put("isBase64Encoded", true);
        return header("content-type", contentType);
    }

    Answer sendTo(LambdaProcess function) {
        return new Answer(function.invoke(toString()));
    }

    @Override
    public String toString() {
        return event.toString();
    }
}
