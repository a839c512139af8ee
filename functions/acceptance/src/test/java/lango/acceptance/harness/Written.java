package lango.acceptance.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

public final class Written {
    private Written() {}

    /** An item's JSON as the table holds it, inflated if need be. Empty for an item that has none. */
    public static String json(Map<String, AttributeValue> item) {
        AttributeValue json = item.getOrDefault("json", AttributeValue.fromS(""));
        if (json.b() == null) {
            return json.s();
        }
        try (InputStream text = new InflaterInputStream(json.b().asInputStream())) {
            return new String(text.readAllBytes(), UTF_8);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
