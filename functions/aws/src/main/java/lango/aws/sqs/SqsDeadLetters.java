package lango.aws.sqs;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.micronaut.context.annotation.Value;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Consumer;
import lango.core.commands.RouterCommand;
import lango.core.health.DeadLetters;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import software.amazon.awssdk.services.sqs.SqsClient;

@Singleton
public final class SqsDeadLetters implements DeadLetters {
    private static final Logger LOG = LoggerFactory.getLogger(SqsDeadLetters.class);

    private final SqsQueue queue;
    private final ObjectMapper json;

    public SqsDeadLetters(
            Provider<SqsClient> client,
            ObjectMapper json,
            @Value("${lango.queues.router-commands-dead-letters}") String url) {
        this.queue = new SqsQueue("The dead-letter queue", client, url);
        this.json = json;
    }

    @Override
    public int take(Consumer<RouterCommand> keeper) {
        return queue.take(message -> {
            try {
                Optional.ofNullable(json.readValue(message.body(), RouterCommand.class))
                        .ifPresent(keeper);
            } catch (JsonProcessingException unreadable) {
                LOG.error("Dropped message {}, which is no command", message.messageId(), unreadable);
            }
            return true;
        });
    }
}
