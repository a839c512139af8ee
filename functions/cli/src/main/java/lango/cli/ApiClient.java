package lango.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.regex.Pattern;

/** Calls /api/v1, and turns whatever goes wrong into a {@link Failure}. */
public final class ApiClient {
    public static final ObjectMapper JSON = new ObjectMapper();

    private static final Pattern URL = Pattern.compile(
            "(https://[A-Za-z0-9.-]+|http://(127(\\.\\d{1,3}){3}|localhost))(:\\d{1,5})?(/[\\w.~-]+)*+/?");
    private static final Pattern TOKEN = Pattern.compile("\\p{Graph}+");
    private static final Duration TIME_LIMIT = Duration.ofSeconds(60);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String url;
    private final String token;

    ApiClient(String url, String token) {
        if (!URL.matcher(url).matches()) {
            throw new Failure(
                    Failure.Kind.USAGE, "The URL must be like https://lango.example.com; http is for loopback only.");
        }
        if (!TOKEN.matcher(token).matches()) {
            throw new Failure(Failure.Kind.USAGE, "The token must be one word of plain characters.");
        }
        this.url = url.replaceFirst("/$", "");
        this.token = token;
    }

    public String url() {
        return url;
    }

    /** As a path segment, or as a query parameter's value. */
    public static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    public JsonNode get(String path) {
        return json(exchange(request(path)));
    }

    /** @param body anything that Jackson can write */
    public JsonNode send(String method, String path, Object body) {
        return json(exchange(request(path)
                .header("Content-Type", "application/json")
                .method(method, BodyPublishers.ofString(JSON.valueToTree(body).toString()))));
    }

    /** @param path what follows /api/v1, already percent-encoded */
    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(url + "/api/v1" + path))
                .header("Authorization", "Bearer " + token)
                .timeout(TIME_LIMIT);
    }

    /** The body of a successful answer. */
    public byte[] exchange(HttpRequest.Builder request) {
        try {
            HttpResponse<byte[]> response = http.send(request.build(), BodyHandlers.ofByteArray());
            if (response.statusCode() / 100 != 2) {
                throw new Failure(Failure.Kind.ofHttpStatus(response.statusCode()), problemIn(response));
            }
            return response.body();
        } catch (IOException unreachable) {
            throw new Failure(
                    Failure.Kind.UNAVAILABLE,
                    "Cannot reach Lango at " + url + ": "
                            + requireNonNullElse(unreachable.getMessage(), "no connection"));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Failure(Failure.Kind.UNAVAILABLE, "Interrupted while waiting for Lango.");
        }
    }

    public JsonNode json(byte[] body) {
        try {
            return JSON.readTree(body);
        } catch (IOException notJson) {
            throw new Failure(Failure.Kind.REFUSED, "What answers at " + url + " is not Lango's API.");
        }
    }

    private String problemIn(HttpResponse<byte[]> response) {
        String bare = url + " answered with HTTP status " + response.statusCode() + ".";
        try {
            return JSON.readTree(response.body()).path("detail").asText(bare);
        } catch (IOException notAProblemDocument) {
            return bare;
        }
    }
}
