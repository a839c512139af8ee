package lango.acceptance.harness;

import java.util.concurrent.atomic.AtomicInteger;
import software.amazon.awssdk.core.SdkRequest;
import software.amazon.awssdk.core.exception.SdkClientException;
import software.amazon.awssdk.services.dynamodb.model.DynamoDbRequest;
import software.amazon.awssdk.services.eventbridge.model.PutEventsRequest;
import software.amazon.awssdk.services.sqs.model.SendMessageRequest;

/** A process that dies at one of its calls to AWS: that call and all later ones fail, until the work has returned. */
public record Crash(int call, boolean afterItTookEffect) {
    /** False if the work ended before it made that many calls. */
    public boolean during(SdkCalls sdk, Runnable work) {
        AtomicInteger calls = new AtomicInteger();
        sdk.before(
                request -> dieIf(counts(request) && calls.incrementAndGet() > (afterItTookEffect ? call : call - 1)));
        sdk.after(request -> dieIf(counts(request) && calls.get() == call));
        try {
            work.run();
        } finally {
            sdk.clear();
        }
        return calls.get() >= call;
    }

    /** The queues' readers run in this JVM too, and are no part of the work. */
    private static boolean counts(SdkRequest request) {
        return request instanceof DynamoDbRequest
                || request instanceof SendMessageRequest
                || request instanceof PutEventsRequest;
    }

    private static void dieIf(boolean due) {
        if (due) {
            throw SdkClientException.create("crashed");
        }
    }
}
