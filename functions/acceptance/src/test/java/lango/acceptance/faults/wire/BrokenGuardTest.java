package lango.acceptance.faults.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import lango.acceptance.faults.records.Deliveries;
import lango.acceptance.faults.schedule.Fault;
import lango.acceptance.faults.schedule.Guard;
import lango.acceptance.faults.schedule.Weather;
import org.junit.jupiter.api.Test;

/** A run with a broken guard has to fail by its invariant, and not because some fault never struck. */
class BrokenGuardTest {
    private final Weather weather = new Weather();

    @Test
    void webhooksAreAcknowledgedWithoutAnInstanceAndStillMeetTheirFaults() {
        List<Fault> faults = List.of(Fault.WEBHOOK_DROPPED, Fault.WEBHOOK_DUPLICATED);
        breakAndBring(faults);
        Gateway gateway = new Gateway(List::of, weather, new Deliveries());
        Call webhook = new Call("POST", URI.create("/webhooks/mpesa"), Map.of(), "{}");

        assertThat(Stream.of(webhook, webhook).map(gateway::answer).map(Answer::status))
                .containsExactly(504, 200);
        assertThat(weather.struck().never()).doesNotContainAnyElementsOf(faults);
    }

    @Test
    void commandsGoNowhereAndStillMeetTheirFaults() throws IOException {
        List<Fault> faults = List.of(Fault.COMMAND_DROPPED, Fault.COMMAND_DUPLICATED, Fault.COMMAND_DELAYED);
        breakAndBring(faults);
        Call command = new Call(
                "POST",
                URI.create("/"),
                Map.of("X-amz-target", List.of("AmazonSQS.SendMessage")),
                "{\"QueueUrl\": \"RouterCommands\"}");
        List<String> queues = new CopyOnWriteArrayList<>();

        try (Tap queue = new Tap(0, call -> {
            queues.add(call.json().get("QueueUrl").asText());
            return Answer.empty(200);
        })) {
            QueueRoute route = new QueueRoute(queue.url(), weather);
            route.answer(command);
            route.answer(command);
        }

        assertThat(queues).hasSize(3).containsOnly(QueueRoute.NOWHERE);
        assertThat(weather.struck().never()).doesNotContainAnyElementsOf(faults);
    }

    private void breakAndBring(List<Fault> faults) {
        weather.breakOnPurpose(EnumSet.allOf(Guard.class));
        faults.forEach(fault -> weather.bring(fault, Duration.ZERO));
    }
}
