package lango.webhooks;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.NotFound;
import lango.core.problems.Unavailable;
import lango.core.providers.ForgedWebhook;
import lango.core.providers.Webhook;
import lango.core.store.Deadline;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** How every webhook is read and answered, whoever sends it. */
final class Answers {

    private static final Logger LOG = LoggerFactory.getLogger(Answers.class);
    private static final int MAX_BODY_BYTES = 256 * 1024;

    /** Midtrans waits 15 s, which is the least of the providers. */
    private static final Duration TIME_ALLOWED = Duration.ofSeconds(13);

    private Answers() {}

    static HttpResponse<?> toBody(
            HttpHeaders headers, byte @Nullable [] body, Function<Webhook, HttpResponse<?>> receiver) {
        byte[] bytes = requireNonNullElse(body, new byte[0]);
        if (bytes.length > MAX_BODY_BYTES) {
            return refusal(HttpStatus.REQUEST_ENTITY_TOO_LARGE, "The body must be at most 256 KB");
        }
        Map<String, String> firstValues = new HashMap<>();
        headers.forEachValue(firstValues::putIfAbsent);
        return receiver.apply(new Webhook(firstValues, bytes));
    }

    static HttpResponse<?> json(Supplier<String> work) {
        return of(MediaType.APPLICATION_JSON_TYPE, work);
    }

    static HttpResponse<?> text(Supplier<String> work) {
        return of(MediaType.TEXT_PLAIN_TYPE, work);
    }

    private static HttpResponse<?> of(MediaType type, Supplier<String> work) {
        try {
            return HttpResponse.ok(Deadline.within(TIME_ALLOWED, work)).contentType(type);
        } catch (ForgedWebhook forged) {
            return refusal(HttpStatus.UNAUTHORIZED, forged.getMessage());
        } catch (InvalidInput malformed) {
            return refusal(HttpStatus.BAD_REQUEST, malformed.getMessage());
        } catch (Unavailable | Conflict | NotFound passing) {
            LOG.warn("A webhook is to be sent again: {}", passing.getMessage());
        } catch (RuntimeException fault) {
            LOG.error("A webhook failed", fault);
        }
        // Never 500, which Midtrans retries only once.
        return refusal(HttpStatus.SERVICE_UNAVAILABLE, "Send it again later");
    }

    private static HttpResponse<?> refusal(HttpStatus status, @Nullable String detail) {
        LOG.info("A webhook gets {}: {}", status.getCode(), detail);
        return HttpResponse.status(status)
                .contentType(MediaType.APPLICATION_JSON_PROBLEM_TYPE)
                .body(Map.of(
                        "title", status.getReason(), "status", status.getCode(), "detail", String.valueOf(detail)));
    }
}
