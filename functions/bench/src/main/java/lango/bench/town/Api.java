package lango.bench.town;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import lango.bench.results.WrongResult;
import lango.core.secrets.RandomText;
import lango.core.secrets.Secret;

/** Calls Lango as an operator's script would. Any answer but a success ends the benchmark. */
public final class Api {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String base;
    private final Secret token;

    Api(URI url, Secret token) {
        this.base = url + "/api/v1";
        this.token = token;
    }

    public JsonNode get(String route) {
        return send(request(route));
    }

    public JsonNode send(String method, String route, Map<String, ?> body) {
        return sendText(method, route, JSON.valueToTree(body).toString());
    }

    JsonNode sendText(String method, String route, String body) {
        return send(request(route)
                .header("Idempotency-Key", RandomText.id())
                .method(method, HttpRequest.BodyPublishers.ofString(body)));
    }

    private HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(URI.create(base + route)).header("Authorization", "Bearer " + token.reveal());
    }

    JsonNode send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> answer = client.send(
                    request.header("Content-Type", "application/json")
                            .timeout(Duration.ofSeconds(30))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
            WrongResult.unless(
                    answer.statusCode() < 300, "Lango answered " + answer.statusCode() + " " + answer.body());
            return JSON.readTree(answer.body());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }
}
