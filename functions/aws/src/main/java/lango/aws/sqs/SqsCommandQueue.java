package lango.aws.sqs;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.micronaut.context.annotation.Value;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import lango.core.commands.CommandQueue;
import lango.core.commands.RouterCommand;
import software.amazon.awssdk.services.sqs.SqsClient;

@Singleton
public final class SqsCommandQueue implements CommandQueue {
    private final SqsQueue queue;
    private final ObjectMapper json;

    public SqsCommandQueue(
            Provider<SqsClient> client, ObjectMapper json, @Value("${lango.queues.router-commands}") String url) {
        this.queue = new SqsQueue("The queue", client, url);
        this.json = json;
    }

    @Override
    public void send(RouterCommand command) {
        queue.send(json.valueToTree(command).toString());
    }
}
