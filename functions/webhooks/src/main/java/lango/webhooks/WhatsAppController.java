package lango.webhooks;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import lango.core.channels.CloudApi;
import lango.core.problems.Require;
import lango.gateways.messages.WhatsAppReports;
import org.jspecify.annotations.Nullable;

/** The address at which Meta reports what became of each message. */
@Controller(CloudApi.WEBHOOK_PATH)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
final class WhatsAppController {

    private final WhatsAppReports reports;

    WhatsAppController(WhatsAppReports reports) {
        this.reports = reports;
    }

    @Get(headRoute = false)
    HttpResponse<?> verify(HttpRequest<?> request) {
        return Answers.text(() -> {
            reports.requireVerifyToken(
                    requireNonNullElse(request.getParameters().get("hub.verify_token"), ""));
            return Require.text("hub.challenge", request.getParameters().get("hub.challenge"), 200);
        });
    }

    @Post
    HttpResponse<?> receive(HttpHeaders headers, @Body byte @Nullable [] body) {
        return Answers.toBody(
                headers,
                body,
                webhook -> Answers.json(() -> {
                    reports.receive(webhook);
                    return "{}";
                }));
    }
}
