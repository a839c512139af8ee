package lango.aws.sqs;

import jakarta.inject.Provider;
import java.util.List;
import java.util.function.Predicate;
import lango.aws.clients.AwsCall;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.Message;

/**
 * One queue, whose calls are held to the deadline.
 *
 * @param title what a failure calls it
 * @param client is made on first use: most requests need no queue
 */
record SqsQueue(String title, Provider<SqsClient> client, String url) {
    void send(String body) {
        AwsCall.to(
                title,
                limits -> client.get()
                        .sendMessage(send ->
                                send.overrideConfiguration(limits).queueUrl(url).messageBody(body)));
    }

    /**
     * Deletes each message for which {@code finish} is true, and returns how many there were in all. A short poll may
     * miss some of SQS's servers. What it misses is there for the next run.
     */
    int take(Predicate<Message> finish) {
        List<Message> messages = AwsCall.to(
                        title,
                        limits -> client.get()
                                .receiveMessage(receive -> receive.overrideConfiguration(limits)
                                        .queueUrl(url)
                                        .maxNumberOfMessages(10)))
                .messages();
        messages.stream().filter(finish).forEach(this::delete);
        return messages.size();
    }

    private void delete(Message message) {
        AwsCall.to(
                title,
                limits -> client.get()
                        .deleteMessage(delete -> delete.overrideConfiguration(limits)
                                .queueUrl(url)
                                .receiptHandle(message.receiptHandle())));
    }
}
