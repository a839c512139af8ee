package lango.acceptance.faults.wire;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.ThreadLocalRandom;
import lango.acceptance.faults.schedule.Fault;
import lango.acceptance.faults.schedule.Guard;
import lango.acceptance.faults.schedule.Weather;

/** Between the functions and ElasticMQ. */
public record QueueRoute(URI queue, Weather weather) implements Tap.Route {
    /** Nobody reads it. A command that is dropped goes there, so that its sender gets a true receipt. */
    public static final String NOWHERE = "Nowhere";

    private static final String COMMANDS = "RouterCommands";

    @Override
    public Answer answer(Call call) throws IOException {
        String url = call.json().path("QueueUrl").asText();
        if (!call.operation().equals("SendMessage") || !url.endsWith(COMMANDS)) {
            return call.sendTo(queue);
        }
        Call lost = call.with(call.json().put("QueueUrl", url.replace(COMMANDS, NOWHERE)));
        if (weather.strikes(Fault.COMMAND_DROPPED)) {
            return lost.sendTo(queue);
        }
        Call send = weather.isBroken(Guard.COMMANDS_SENT_AGAIN) ? lost : call;
        if (weather.strikes(Fault.COMMAND_DUPLICATED)) {
            delayed(send, 0).sendTo(queue);
        }
        return (weather.strikes(Fault.COMMAND_DELAYED) ? delayed(send, 1) : send).sendTo(queue);
    }

    private static Call delayed(Call send, int leastSeconds) {
        return send.with(
                send.json().put("DelaySeconds", ThreadLocalRandom.current().nextInt(leastSeconds, 6)));
    }
}
