package lango.acceptance.faults.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import lango.acceptance.faults.records.Deliveries;
import lango.acceptance.faults.schedule.Fault;
import lango.acceptance.faults.schedule.Guard;
import lango.acceptance.faults.schedule.Pause;
import lango.acceptance.faults.schedule.Weather;
import lango.acceptance.harness.AtOnce;

/**
 * API Gateway: hands each request to any instance of the functions that is running.
 *
 * @param running includes an instance that is paused
 */
public record Gateway(Supplier<List<URI>> running, Weather weather, Deliveries deliveries) implements Tap.Route {
    @Override
    public Answer answer(Call call) {
        String path = call.uri().getPath();
        if (path.startsWith("/radius/")) {
            return radius(call);
        }
        return path.startsWith("/webhooks/") ? webhook(call) : invoke(call);
    }

    private Answer radius(Call call) {
        if (weather.isBroken(Guard.ACCOUNTING_STORED_FIRST) && call.body().contains("Acct-Terminate-Cause")) {
            return Answer.empty(204);
        }
        Instant began = Instant.now();
        Answer answer = invoke(call);
        deliveries.handled(call.body().getBytes(UTF_8), began);
        return answer;
    }

    private Answer webhook(Call call) {
        if (weather.strikes(Fault.WEBHOOK_DROPPED)) {
            return Answer.empty(504);
        }
        if (weather.strikes(Fault.WEBHOOK_DELAYED)) {
            Pause.upTo(Duration.ofSeconds(3));
        }
        if (weather.strikes(Fault.WEBHOOK_DUPLICATED)) {
            return AtOnce.results(2, () -> deliver(call)).stream()
                    .min(Comparator.comparing(Answer::status))
                    .orElseThrow();
        }
        return deliver(call);
    }

    private Answer deliver(Call webhook) {
        return weather.isBroken(Guard.PAYMENTS_STORED_FIRST) ? Answer.empty(200) : invoke(webhook);
    }

    private Answer invoke(Call call) {
        List<URI> instances = running.get();
        if (instances.isEmpty()) {
            return Answer.empty(503);
        }
        try {
            return call.sendTo(instances.get(ThreadLocalRandom.current().nextInt(instances.size())));
        } catch (IOException killed) {
            return Answer.empty(502);
        }
    }
}
