package lango.core.imports;

import java.time.Instant;
import java.util.List;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;
import org.jspecify.annotations.Nullable;

/**
 * Entries that wait their turn. They hold passwords, so a page is deleted as soon as it is done, or when it is due.
 *
 * @param packed in place of {@code entries}: the stored JSON of this page with them, gzipped and in Base64
 */
@Unaudited
@StoredAs("import-page")
public record EntryPage(
        String importId,
        int number,
        List<Entry> entries,
        @Nullable String packed,
        Instant dueAt) implements Fact {
    static Key<EntryPage> key(String importId, int number) {
        return Key.of(EntryPage.class, "import-page#" + importId + "#" + number);
    }

    @Override
    public Key<EntryPage> key() {
        return key(importId, number);
    }
}
