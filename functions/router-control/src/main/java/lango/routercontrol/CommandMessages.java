package lango.routercontrol;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lango.core.commands.RouterCommand;
import lango.core.control.Enforcer;
import lango.core.control.Exporter;
import lango.core.store.Deadline;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries out the messages of the command queue, whichever queue that is. */
@Singleton
public final class CommandMessages {
    private static final Logger LOG = LoggerFactory.getLogger(CommandMessages.class);

    /** Under the function's time-out, with room for a call to a router that is under way and for {@link BackOff}. */
    private static final Duration TIME_FOR_ROUTERS = Duration.ofSeconds(15);

    /** After each of the queue's five tries. The last wait leads only to the dead-letter queue. */
    private static final List<Integer> WAIT_SECONDS = List.of(2, 4, 8, 16, 1);

    private final Enforcer enforcer;
    private final ObjectMapper json;
    private final Exporter exporter;

    CommandMessages(Enforcer enforcer, ObjectMapper json, Exporter exporter) {
        this.enforcer = enforcer;
        this.json = json;
        this.exporter = exporter;
    }

    public static Duration waitAfter(int tries) {
        return Duration.ofSeconds(WAIT_SECONDS.get(Math.min(tries, WAIT_SECONDS.size()) - 1));
    }

    /** Returns the messages that have to be tried again. */
    public <M> List<M> carryOut(List<M> messages, Function<M, String> bodyOf) {
        Map<M, RouterCommand> commands = new LinkedHashMap<>();
        messages.forEach(message -> read(bodyOf.apply(message)).ifPresent(command -> commands.put(message, command)));
        Set<RouterCommand> left = Deadline.within(TIME_FOR_ROUTERS, () -> carryOut(commands.values()));
        commands.values().removeAll(left);
        return messages.stream()
                .filter(message -> !commands.containsKey(message))
                .toList();
    }

    /** Exports come last: a disconnect must not wait for one. */
    private Set<RouterCommand> carryOut(Collection<RouterCommand> commands) {
        Set<RouterCommand> left = enforcer.carryOut(commands.stream()
                .filter(command -> !(command instanceof RouterCommand.Export))
                .toList());
        for (RouterCommand command : commands) {
            try {
                if (command instanceof RouterCommand.Export export) {
                    exporter.carryOut(export);
                }
            } catch (RuntimeException fault) {
                LOG.warn("The export of router {} broke off", command.router(), fault);
            }
        }
        return left;
    }

    /** One that cannot be read is tried again too: in the middle of a deployment, a newer version may have sent it. */
    private Optional<RouterCommand> read(String body) {
        try {
            return Optional.ofNullable(json.readValue(body, RouterCommand.class))
                    .filter(command -> command.router() != null);
        } catch (JsonProcessingException unreadable) {
            LOG.warn("A message is no command: {}", unreadable.getOriginalMessage());
            return Optional.empty();
        }
    }
}
