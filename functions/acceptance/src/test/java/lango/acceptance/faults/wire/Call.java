package lango.acceptance.faults.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lango.acceptance.harness.Http;

/** An HTTP request on its way through a {@link Tap}. */
public record Call(String method, URI uri, Map<String, List<String>> headers, String body) {
    private static final Pattern OF_ONE_HOP =
            Pattern.compile("(?i)connection|content-length|date|expect|host|keep-alive|transfer-encoding|upgrade");
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** Of a call to AWS, such as PutItem. */
    public String operation() {
        return headers.get("X-amz-target").get(0).replaceFirst(".*\\.", "");
    }

    public ObjectNode json() {
        return (ObjectNode) Http.json(body);
    }

    public Call with(JsonNode json) {
        return new Call(method, uri, headers, json.toString());
    }

    /** Waits for as long as the server is paused, and fails if it is dead. */
    public Answer sendTo(URI server) throws IOException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(server.resolve(uri)).method(method, HttpRequest.BodyPublishers.ofString(body));
        passedOn(headers).forEach((name, values) -> request.header(name, values.get(0)));
        try {
            HttpResponse<String> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
            return new Answer(response.statusCode(), passedOn(response.headers().map()), response.body());
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
            throw new IOException(closing);
        }
    }

    private static Map<String, List<String>> passedOn(Map<String, List<String>> headers) {
        Map<String, List<String>> kept = new HashMap<>(headers);
        kept.keySet().removeIf(OF_ONE_HOP.asMatchPredicate());
        return kept;
    }
}
