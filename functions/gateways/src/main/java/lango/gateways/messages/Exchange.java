package lango.gateways.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import lango.core.channels.Undelivered;

/** One request to a message provider, and its answer. Redirects are not followed: they would carry the secret along. */
record Exchange(int status, String body) {
    static final Duration DEADLINE = Duration.ofSeconds(8);

    private static final int MAX_BODY_BYTES = 64 * 1024;
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @SuppressWarnings("UnusedException") // Its message can quote the URL, and the secret in it.
    static Exchange of(HttpRequest request) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        var answer = HTTP.sendAsync(
                request,
                HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk ->
                        chunk.filter(bytes -> body.size() < MAX_BODY_BYTES).ifPresent(body::writeBytes)));
        try {
            int status = answer.get(DEADLINE.toMillis(), TimeUnit.MILLISECONDS).statusCode();
            return new Exchange(status, body.toString(UTF_8));
        } catch (TimeoutException silence) {
            throw new Undelivered("No answer within " + DEADLINE.toSeconds() + " s", true, "");
        } catch (ExecutionException failure) {
            String cause =
                    requireNonNullElse(failure.getCause(), failure).getClass().getSimpleName();
            throw new Undelivered("It could not be reached (" + cause + ")", true, "");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Undelivered("Lango was stopping", true, "");
        } finally {
            answer.cancel(true);
        }
    }

    /** A missing node if the answer is not JSON, as a proxy's error page is not. */
    JsonNode json() {
        try {
            return JSON.readTree(body);
        } catch (JsonProcessingException other) {
            return JSON.missingNode();
        }
    }

    boolean succeeded() {
        return status / 100 == 2;
    }

    /** A refused key counts, since the operator may correct it before the next try. */
    boolean mayPass() {
        return status >= 500 || Set.of(401, 403, 408, 429).contains(status);
    }
}
