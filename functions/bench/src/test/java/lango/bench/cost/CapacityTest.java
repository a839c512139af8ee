package lango.bench.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

class CapacityTest {
    private static Map<String, AttributeValue> item(int bytes, String dueAt) {
        Map<String, AttributeValue> item =
                new HashMap<>(Map.of("duePk", AttributeValue.fromS("due#1"), "dueSk", AttributeValue.fromS(dueAt)));
        item.put("json", AttributeValue.fromS("x".repeat(bytes - "json".length() - Capacity.bytesOf(item))));
        return item;
    }

    @Test
    void aWriteCostsAUnitForEachKilobyteOfTheLargerVersion() {
        assertThat(Capacity.toWrite(item(1024, "a"), item(1024, "a"))).isOne();
        assertThat(Capacity.toWrite(item(1025, "a"), item(100, "a"))).isEqualTo(2);
    }

    @Test
    void anIndexCostsAUnitToEnterAndOneToLeave() {
        assertThat(Capacity.toWrite(Map.of(), item(100, "a"))).isEqualTo(2);
        assertThat(Capacity.toWrite(item(100, "a"), item(100, "b"))).isEqualTo(3);
        assertThat(Capacity.toWrite(item(100, "a"), Map.of())).isEqualTo(2);
    }

    @Test
    void aReadCostsAUnitForEachFourKilobytesOrHalfThatIfItMayLag() {
        assertThat(Capacity.toRead(0, true)).isOne();
        assertThat(Capacity.toRead(4097, true)).isEqualTo(2);
        assertThat(Capacity.toRead(4096, false)).isEqualTo(0.5);
    }
}
