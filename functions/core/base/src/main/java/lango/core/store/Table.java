package lango.core.store;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The database. Reads by key are consistent. Every call throws {@code Unavailable} on a fault or past the {@link Deadline}. */
public interface Table {
    /** An index entry. Only the table's own order comes with the item. */
    record Entry(String order, ItemKey key, @Nullable Item item) {}

    /** @param last where to go on from; null at the end */
    record Scan(List<Item> items, @Nullable ItemKey last) {}

    Optional<Item> get(ItemKey key);

    Map<ItemKey, Item> getAll(Collection<ItemKey> keys);

    /** Writes if the stored version is {@code expected}, where null means no item. False if another write came first. */
    boolean put(Item item, @Nullable String expected);

    boolean delete(ItemKey key, String expected);

    /** Up to {@code limit} entries from {@code low} to {@code high} inclusive, and fewer only when there are no more. */
    List<Entry> range(Index index, String group, String low, String high, boolean descending, int limit);

    /** Up to {@code limit} items of all there are, in no useful order. For exports and {@link Backfill} only. */
    Scan scan(@Nullable ItemKey after, int limit);
}
