package lango.bench.cost;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

/** DynamoDB's rules for turning items' sizes into capacity units. */
final class Capacity {
    private static final int WRITE_UNIT_BYTES = 1024;
    private static final int READ_UNIT_BYTES = 4096;
    private static final List<String> INDEXES = List.of("list", "lookup", "due");

    private Capacity() {}

    static int bytesOf(Map<String, AttributeValue> item) {
        return item.entrySet().stream()
                .mapToInt(attribute -> attribute.getKey().getBytes(UTF_8).length + bytesOf(attribute.getValue()))
                .sum();
    }

    private static int bytesOf(AttributeValue value) {
        return switch (value.type()) {
            case S -> value.s().getBytes(UTF_8).length;
            case B -> value.b().asByteArrayUnsafe().length;
            case N -> (value.n().length() + 1) / 2 + 1;
            case L ->
                3 + value.l().stream().mapToInt(element -> 1 + bytesOf(element)).sum();
            case M -> 3 + value.m().size() + bytesOf(value.m());
            default -> throw new IllegalArgumentException("Lango stores no " + value.type());
        };
    }

    /** A missing item costs as much as a small one. */
    static double toRead(int bytes, boolean consistently) {
        return unitsOf(bytes, READ_UNIT_BYTES) * (consistently ? 1 : 0.5);
    }

    /** An empty map is no item. The indexes hold keys only, so each costs a unit to enter and one to leave. */
    static int toWrite(Map<String, AttributeValue> before, Map<String, AttributeValue> after) {
        int units = unitsOf(Math.max(bytesOf(before), bytesOf(after)), WRITE_UNIT_BYTES);
        for (String index : INDEXES) {
            List<AttributeValue> from = placeIn(index, before);
            List<AttributeValue> to = placeIn(index, after);
            units += from.equals(to) ? 0 : (from.isEmpty() ? 0 : 1) + (to.isEmpty() ? 0 : 1);
        }
        return units;
    }

    private static List<AttributeValue> placeIn(String index, Map<String, AttributeValue> item) {
        return Stream.of("Pk", "Sk")
                .flatMap(part -> Stream.ofNullable(item.get(index + part)))
                .toList();
    }

    private static int unitsOf(int bytes, int unit) {
        return Math.max(1, (bytes + unit - 1) / unit);
    }
}
