package lango.webhooks;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import lango.core.orders.HeldWebhooks;
import lango.core.orders.Intake;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.NotFound;
import lango.core.problems.Unavailable;
import lango.core.providers.ForgedWebhook;
import lango.core.providers.Gateways;
import lango.core.providers.Webhook;
import lango.core.store.Deadline;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The routes that payment providers call. An answer of 200 means that the report is stored. */
@Controller("/webhooks/{name}/{token}")
@Consumes(MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
public final class WebhooksController {
    private static final Logger LOG = LoggerFactory.getLogger(WebhooksController.class);
    private static final int MAX_BODY_BYTES = 256 * 1024;

    /** Midtrans waits 15 s, which is the least of the providers. */
    private static final Duration TIME_ALLOWED = Duration.ofSeconds(13);

    private final Gateways gateways;
    private final Intake intake;
    private final HeldWebhooks held;

    WebhooksController(Gateways gateways, Intake intake, HeldWebhooks held) {
        this.gateways = gateways;
        this.intake = intake;
        this.held = held;
    }

    @Post
    HttpResponse<?> receive(String name, String token, HttpHeaders headers, @Body byte @Nullable [] body) {
        byte[] bytes = requireNonNullElse(body, new byte[0]);
        if (bytes.length > MAX_BODY_BYTES) {
            return refusal(HttpStatus.REQUEST_ENTITY_TOO_LARGE, "The body must be at most 256 KB");
        }
        Map<String, String> firstValues = new HashMap<>();
        headers.forEachValue(firstValues::putIfAbsent);
        Webhook webhook = new Webhook(firstValues, bytes);
        HttpResponse<?> response = answer(() -> intake.receive(gateways.addressedBy(name, token), webhook));
        if (response.status() == HttpStatus.SERVICE_UNAVAILABLE) {
            held.holdIfOnlyWord(name, token, webhook);
        }
        return response;
    }

    /** M-Pesa may ask before it takes a paybill payment. The body looks like a confirmation, but nothing is paid yet. */
    @Post("/validation")
    HttpResponse<?> validate(String name, String token) {
        return answer(() ->
                gateways.provider(gateways.addressedBy(name, token).provider()).acknowledgement());
    }

    private static HttpResponse<?> answer(Supplier<String> work) {
        try {
            return HttpResponse.ok(Deadline.within(TIME_ALLOWED, work)).contentType(MediaType.APPLICATION_JSON_TYPE);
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
