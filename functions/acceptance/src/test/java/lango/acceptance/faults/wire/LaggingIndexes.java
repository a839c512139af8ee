package lango.acceptance.faults.wire;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import lango.acceptance.faults.schedule.Fault;
import lango.acceptance.faults.schedule.Pause;
import lango.acceptance.faults.schedule.Weather;
import lango.local.cloud.Provisioning;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.GetItemResponse;

/** Indexes as DynamoDB keeps them: in a copy that follows the table. The copy is a second dynalite. */
public final class LaggingIndexes implements Tap.Route, AutoCloseable {
    private final DynamoDbClient table;
    private final DynamoDbClient copy;
    private final URI copyUrl;
    private final Weather weather;
    private final Queue<Map<String, AttributeValue>> written = new ConcurrentLinkedQueue<>();
    private final ExecutorService thread = Executors.newSingleThreadExecutor();

    public LaggingIndexes(DynamoDbClient table, DynamoDbClient copy, URI copyUrl, Weather weather) {
        this.table = table;
        this.copy = copy;
        this.copyUrl = copyUrl;
        this.weather = weather;
        thread.execute(this::keepUp);
    }

    @Override
    public Answer answer(Call query) throws IOException {
        if (!haveCaughtUp()) {
            weather.strikes(Fault.INDEXES_LAG);
        }
        return query.sendTo(copyUrl);
    }

    public boolean haveCaughtUp() {
        return written.isEmpty();
    }

    /** Call after a write that may have taken effect. */
    void follow(Call write) {
        for (JsonNode item : write.json().findParents("pk")) {
            written.add(Map.of(
                    "pk", AttributeValue.fromS(item.at("/pk/S").asText()),
                    "sk", AttributeValue.fromS(item.at("/sk/S").asText())));
        }
    }

    private void keepUp() {
        while (!thread.isShutdown()) {
            if (haveCaughtUp() || weather.has(Fault.INDEXES_LAG) || !copied(written.element())) {
                Pause.of(Duration.ofMillis(20));
            } else {
                written.remove();
            }
        }
    }

    /** False while the store is down. */
    private boolean copied(Map<String, AttributeValue> key) {
        try {
            GetItemResponse found =
                    table.getItem(get -> get.tableName(Provisioning.TABLE).key(key));
            if (found.hasItem()) {
                copy.putItem(put -> put.tableName(Provisioning.TABLE).item(found.item()));
            } else {
                copy.deleteItem(delete -> delete.tableName(Provisioning.TABLE).key(key));
            }
            return true;
        } catch (SdkException down) {
            return false;
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
