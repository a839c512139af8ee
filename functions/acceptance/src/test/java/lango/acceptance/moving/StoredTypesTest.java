package lango.acceptance.moving;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lango.acceptance.harness.Http;
import lango.aws.json.StoredJson;
import lango.aws.secrets.Keyring;
import lango.aws.secrets.SecretSource;
import lango.core.imports.EntryPage;
import lango.core.secrets.Secret;
import lango.core.store.Codec;
import lango.core.store.Fact;
import lango.core.store.ItemKey;
import org.junit.jupiter.api.Test;

/**
 * Samples of every fact and task as format 1 stores it, with invented values. Operators' tables and archives hold the
 * like, so a line is never changed or removed. A new type gets a line: its stored name, its key if it is a fact, and its
 * stored JSON.
 */
class StoredTypesTest {
    private static final Path SAMPLES = Path.of("src/test/resources/archives/format-1-types.jsonl");
    private static final ItemKey HOLDER_OF_TASKS = new ItemKey("line#sari", "-");

    private final Codec codec = new StoredJson(new Keyring(new SecretSource() {
        @Override
        public Secret keys() {
            return new Secret("{\"1\": \"the key of the samples\"}");
        }

        @Override
        public Secret rootToken() {
            throw new AssertionError("Decoding needs no token");
        }
    }));

    @Test
    void everySampleDecodesWholeAndAFactKeepsItsKey() throws IOException {
        assertThat(samples()).isNotEmpty().allSatisfy(sample -> {
            ItemKey key = keyOf(sample);

            // The codec refuses a component, a subtype or a constant that the record no longer has.
            Object stored = codec.decode(
                    sample.get("json").toString(),
                    StoredTypes.named(sample.get("type").asText()),
                    key);

            assertThat(stored instanceof Fact fact ? fact.key().item() : HOLDER_OF_TASKS)
                    .isEqualTo(key);
        });
    }

    @Test
    void aPackedImportPageOpensToTheEntriesOfAPlainOne() throws IOException {
        List<EntryPage> pages = samples().stream()
                .filter(sample -> sample.get("type").asText().equals("import-page"))
                .map(sample -> codec.decode(sample.get("json").toString(), EntryPage.class, keyOf(sample)))
                .toList();
        EntryPage packed = pages.get(pages.size() - 1);

        assertThat(packed.entries()).isEmpty();
        assertThat(packed.unpacked(codec).entries())
                .isNotEmpty()
                .isEqualTo(pages.get(0).entries());
    }

    @Test
    void everyStoredTypeHasASample() throws IOException {
        assertThat(samples().stream().map(sample -> sample.get("type").asText()).distinct())
                .as("the types in %s, where a new one needs a line", SAMPLES)
                .containsAll(StoredTypes.BY_NAME.keySet());
    }

    private static ItemKey keyOf(JsonNode sample) {
        return sample.has("partition")
                ? new ItemKey(
                        sample.get("partition").asText(), sample.get("sort").asText())
                : HOLDER_OF_TASKS;
    }

    private static List<JsonNode> samples() throws IOException {
        return Files.readAllLines(SAMPLES).stream().map(Http::json).toList();
    }
}
