package lango.acceptance.faults.wire;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import lango.acceptance.faults.schedule.Fault;
import lango.acceptance.faults.schedule.Guard;
import lango.acceptance.faults.schedule.Pause;
import lango.acceptance.faults.schedule.Weather;

/** Between the functions and dynalite. */
public record StoreRoute(URI store, LaggingIndexes indexes, Weather weather) implements Tap.Route {
    private static final Answer THROTTLED = Answer.json(
            400,
            Map.of(
                    "__type", "com.amazonaws.dynamodb.v20120810#ProvisionedThroughputExceededException",
                    "message", "Throttled by the fault run"));

    /** The most that Lango allows any call. */
    private static final Duration TIME_OUT = Duration.ofSeconds(5);

    @Override
    public Answer answer(Call call) throws IOException {
        if (weather.strikes(Fault.STORE_THROTTLES)) {
            return THROTTLED;
        }
        if (call.operation().matches("(Put|Update|Delete|BatchWrite)Item")) {
            return write(weather.isBroken(Guard.CONDITIONAL_WRITES) ? unconditional(call) : call);
        }
        return call.json().has("IndexName") ? indexes.answer(call) : call.sendTo(store);
    }

    private Answer write(Call call) throws IOException {
        if (weather.strikes(Fault.WRITE_COMES_LATE)) {
            Pause.upTo(Duration.ofSeconds(3));
        }
        Answer answer;
        try {
            answer = call.sendTo(store);
        } finally {
            indexes.follow(call);
        }
        if (weather.strikes(Fault.WRITE_LOSES_ITS_ANSWER)) {
            // Time for another writer to come between this call and its repeat.
            Pause.upTo(Duration.ofMillis(300));
            throw new IOException("The answer is lost");
        }
        if (weather.strikes(Fault.WRITE_TIMES_OUT)) {
            Pause.of(TIME_OUT);
        }
        return answer;
    }

    private static Call unconditional(Call write) {
        // Time for a rival to read the same item.
        Pause.of(Duration.ofMillis(30));
        return write.with(write.json()
                .remove(List.of("ConditionExpression", "ExpressionAttributeNames", "ExpressionAttributeValues")));
    }
}
