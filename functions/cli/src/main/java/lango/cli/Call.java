package lango.cli;

import static lango.cli.ApiClient.encoded;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request to the API. A null parameter or field is left out. */
public final class Call {
    private static final int PAGE = 100;

    private final ApiClient client;
    private final String path;
    private final Map<String, Object> query = new LinkedHashMap<>();
    private final ObjectNode body = ApiClient.JSON.createObjectNode();
    private @Nullable String idempotencyKey;

    public Call(ApiOptions api, String... segments) {
        this.client = api.connect();
        this.path = Stream.of(segments).map(segment -> "/" + encoded(segment)).collect(Collectors.joining());
    }

    public Call where(String name, @Nullable Object value) {
        if (value != null) {
            query.put(name, value);
        }
        return this;
    }

    public Call with(String field, @Nullable Object value) {
        if (value != null) {
            body.putPOJO(field, value);
        }
        return this;
    }

    /** For a merge patch, in which null takes a value away. */
    public Call clearing(List<String> fields) {
        fields.forEach(body::putNull);
        return this;
    }

    public Call once(@Nullable String key) {
        if (key != null && !key.matches("\\p{Graph}{1,255}")) {
            throw new Failure(Failure.Kind.USAGE, "The key must be 1 to 255 plain characters, without spaces.");
        }
        idempotencyKey = key;
        return this;
    }

    public JsonNode get() {
        return client.json(download());
    }

    public byte[] download() {
        return client.exchange(request());
    }

    /** Follows the cursor until the list ends or has {@code limit} items. */
    public ArrayNode list(int limit) {
        if (limit < 1) {
            throw new Failure(Failure.Kind.USAGE, "--limit must be at least 1.");
        }
        ArrayNode items = ApiClient.JSON.createArrayNode();
        String cursor = null;
        do {
            JsonNode page = where("limit", PAGE).where("cursor", cursor).get();
            page.path("items").valueStream().limit((long) limit - items.size()).forEach(items::add);
            cursor = page.path("next").textValue();
        } while (cursor != null && items.size() < limit);
        return items;
    }

    public JsonNode send(String method) {
        HttpRequest.Builder request = request()
                .header("Content-Type", "application/json")
                .method(
                        method,
                        method.equals("DELETE") ? BodyPublishers.noBody() : BodyPublishers.ofString(body.toString()));
        if (idempotencyKey != null) {
            request.header("Idempotency-Key", idempotencyKey);
        }
        return client.json(client.exchange(request));
    }

    private HttpRequest.Builder request() {
        String parameters = query.entrySet().stream()
                .map(parameter ->
                        parameter.getKey() + "=" + encoded(parameter.getValue().toString()))
                .collect(Collectors.joining("&"));
        return client.request(parameters.isEmpty() ? path : path + "?" + parameters);
    }
}
