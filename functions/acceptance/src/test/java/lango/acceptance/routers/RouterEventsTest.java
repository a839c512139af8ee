package lango.acceptance.routers;

import static org.assertj.core.api.Assertions.assertThat;

import com.amazonaws.services.lambda.runtime.events.SQSEvent;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import lango.acceptance.harness.Samples;
import lango.jobs.JobRunner;
import lango.local.simulator.SimulatedSession;
import lango.routercontrol.CommandBatches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples in events/, as Lambda would deliver them. */
class RouterEventsTest extends AtASimulatedRouter {
    private static final ObjectMapper LIKE_LAMBDA = JsonMapper.builder()
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
            .build();

    @Test
    void theQueuesSampleDisconnects() throws IOException {
        SimulatedSession session = dial(newConnection());
        holdBackCommands();
        suspend(session);
        String event = Samples.event("router-commands")
                .replace("ROUTER", towerId)
                .replace("LOGIN", session.userName())
                .replace("SESSION", commandFor(towerId, session).session());

        var response = bean(CommandBatches.class).handle(LIKE_LAMBDA.readValue(event, SQSEvent.class));

        assertThat(response.getBatchItemFailures()).isEmpty();
        awaitEnd(session);
    }

    @ParameterizedTest
    @ValueSource(strings = {"janitor", "reconciler", "dead-letters"})
    void eachSchedulesSampleNamesAJobThatRuns(String job) throws IOException {
        String named = LIKE_LAMBDA
                .readTree(Samples.event("schedule-" + job))
                .get("job")
                .asText();

        assertThat(named).isEqualTo(job);
        assertThat(bean(JobRunner.class).run(named).failed()).isZero();
    }
}
