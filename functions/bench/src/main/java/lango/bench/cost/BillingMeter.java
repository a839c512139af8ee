package lango.bench.cost;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lango.core.store.ItemKey;
import software.amazon.awssdk.core.SdkRequest;
import software.amazon.awssdk.core.SdkResponse;
import software.amazon.awssdk.core.interceptor.Context;
import software.amazon.awssdk.core.interceptor.ExecutionAttributes;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.BatchGetItemRequest;
import software.amazon.awssdk.services.dynamodb.model.DeleteItemRequest;
import software.amazon.awssdk.services.dynamodb.model.GetItemRequest;
import software.amazon.awssdk.services.dynamodb.model.KeysAndAttributes;
import software.amazon.awssdk.services.dynamodb.model.PutItemRequest;
import software.amazon.awssdk.services.dynamodb.model.QueryRequest;
import software.amazon.awssdk.services.dynamodb.model.QueryResponse;
import software.amazon.awssdk.services.eventbridge.model.PutEventsRequest;
import software.amazon.awssdk.services.sqs.model.ReceiveMessageRequest;
import software.amazon.awssdk.services.sqs.model.SendMessageRequest;

/** Counts Lango's calls as AWS would bill them. It must see a table from its first write, to know what each replaces. */
public final class BillingMeter implements ExecutionInterceptor {
    /** Sent, then received and deleted around an invocation of router-control. */
    private static final Use COMMAND = new Use(1, 1, 0, 0, 0, 3, 0);
    /** Published, then handed to an invocation of jobs. */
    private static final Use EVENT = new Use(1, 1, 0, 0, 0, 0, 1);

    private final Map<List<AttributeValue>, Map<String, AttributeValue>> table = new HashMap<>();
    private Use counted = Use.NOTHING;

    /** What has been used since the last call. */
    public synchronized Use take() {
        Use taken = counted;
        counted = Use.NOTHING;
        return taken;
    }

    public synchronized int bytesOf(ItemKey key) {
        return Capacity.bytesOf(
                stored(Map.of("pk", AttributeValue.fromS(key.partition()), "sk", AttributeValue.fromS(key.sort()))));
    }

    @Override
    public synchronized void afterExecution(Context.AfterExecution call, ExecutionAttributes attributes) {
        counted = counted.plus(useOf(call.request(), call.response()));
    }

    /** A write whose condition fails is billed too. */
    @Override
    public synchronized void onExecutionFailure(Context.FailedExecution call, ExecutionAttributes attributes) {
        if (call.request() instanceof PutItemRequest put) {
            counted = counted.plus(Use.write(Capacity.toWrite(stored(put.item()), stored(put.item()))));
        }
    }

    private Use useOf(SdkRequest request, SdkResponse response) {
        if (request instanceof GetItemRequest get) {
            return Use.read(1, toRead(get.key(), get.consistentRead()));
        } else if (request instanceof BatchGetItemRequest batch) {
            KeysAndAttributes wanted = batch.requestItems().values().iterator().next();
            return Use.read(
                    wanted.keys().size(),
                    wanted.keys().stream()
                            .mapToDouble(key -> toRead(key, wanted.consistentRead()))
                            .sum());
        } else if (request instanceof QueryRequest query && response instanceof QueryResponse page) {
            int bytes = page.items().stream().mapToInt(Capacity::bytesOf).sum();
            return Use.read(
                    query.indexName() == null ? page.count() : 0, Capacity.toRead(bytes, query.consistentRead()));
        } else if (request instanceof PutItemRequest put) {
            return write(put.item(), put.item());
        } else if (request instanceof DeleteItemRequest delete) {
            return write(delete.key(), Map.of());
        } else if (request instanceof ReceiveMessageRequest receive) {
            // A long poll is the trigger's, which goes by real time.
            return receive.waitTimeSeconds() == null ? new Use(0, 1, 0, 0, 0, 1, 0) : Use.NOTHING;
        }
        return request instanceof SendMessageRequest
                ? COMMAND
                : request instanceof PutEventsRequest ? EVENT : Use.NOTHING;
    }

    private double toRead(Map<String, AttributeValue> key, boolean consistently) {
        return Capacity.toRead(Capacity.bytesOf(stored(key)), consistently);
    }

    private Use write(Map<String, AttributeValue> key, Map<String, AttributeValue> item) {
        Use use = Use.write(Capacity.toWrite(stored(key), item));
        table.put(keyOf(key), item);
        return use;
    }

    private Map<String, AttributeValue> stored(Map<String, AttributeValue> key) {
        return table.getOrDefault(keyOf(key), Map.of());
    }

    private static List<AttributeValue> keyOf(Map<String, AttributeValue> item) {
        return List.of(requireNonNull(item.get("pk")), requireNonNull(item.get("sk")));
    }
}
