package lango.aws.dynamodb;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lango.core.store.Item;
import lango.core.store.ItemKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

class ItemAttributesTest {
    private static Item holding(String json) {
        return new Item(
                new ItemKey("line#juma", "-"), "v1", new Item.Content("line", json, null, null, null, null), List.of());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 130, 100_000})
    void anItemOfAnySizeIsReadAsItWasWritten(int names) {
        Item item = holding("\"" + "Mũthoni ".repeat(names) + "\"");

        assertThat(ItemAttributes.itemFrom(ItemAttributes.of(item))).isEqualTo(item);
    }

    @Test
    void jsonIsDeflatedOnlyWhereItWouldCostASecondWriteUnit() {
        assertThat(ItemAttributes.of(holding("7".repeat(900))).get("json").s()).hasSize(900);
        assertThat(ItemAttributes.of(holding("7".repeat(1000))).get("json").b().asByteArray())
                .hasSizeLessThan(100);
    }

    @Test
    void largeJsonThatWasStoredAsTextStillOpens() {
        Item item = holding("7".repeat(5000));
        Map<String, AttributeValue> stored = new HashMap<>(ItemAttributes.of(item));
        stored.put("json", AttributeValue.fromS(item.content().json()));

        assertThat(ItemAttributes.itemFrom(stored)).isEqualTo(item);
    }
}
