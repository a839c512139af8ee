package lango.webhooks;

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
import lango.core.orders.HeldWebhooks;
import lango.core.orders.Intake;
import lango.core.providers.Gateways;
import org.jspecify.annotations.Nullable;

/** The routes that payment providers call. An answer of 200 means that the report is stored. */
@Controller("/webhooks/{name}/{token}")
@Consumes(MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
public final class WebhooksController {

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
        return Answers.toBody(headers, body, webhook -> {
            HttpResponse<?> response = Answers.json(() -> intake.receive(gateways.addressedBy(name, token), webhook));
            if (response.status() == HttpStatus.SERVICE_UNAVAILABLE) {
                held.holdIfOnlyWord(name, token, webhook);
            }
            return response;
        });
    }

    /** M-Pesa may ask before it takes a paybill payment. The body looks like a confirmation, but nothing is paid yet. */
    @Post("/validation")
    HttpResponse<?> validate(String name, String token) {
        return Answers.json(() ->
                gateways.provider(gateways.addressedBy(name, token).provider()).acknowledgement());
    }
}
