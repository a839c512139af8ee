package lango.core.store;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads facts, and changes them one item at a time. What spans items is a {@link Task}. */
@Singleton
public final class Facts {
    /** What tasks may add to a request, which API Gateway ends at 30 s. The sweep finishes the rest. */
    private static final Duration FOLLOW_UP_TIME = Duration.ofSeconds(20);

    private final Table table;
    private final Codec codec;
    private final Outbox outbox;
    private final List<WriteRule> rules;
    private final Clock clock;

    public Facts(Table table, Codec codec, Outbox outbox, List<WriteRule> rules, Clock clock) {
        this.rules = rules;
        this.table = table;
        this.codec = codec;
        this.outbox = outbox;
        this.clock = clock;
    }

    public <T extends Fact> Optional<T> find(Key<T> key) {
        return latest(key).find();
    }

    /** Reads several facts in one call. */
    public Snapshot readAll(Collection<? extends Key<?>> keys) {
        return new Snapshot(table.getAll(keys.stream().map(Key::item).distinct().toList()));
    }

    /** Writes without reading first. False if the key is taken. */
    public boolean create(Fact fact, Task... then) {
        return create(fact.key(), fact, then);
    }

    private <T extends Fact> boolean create(Key<T> key, Fact fact, Task... then) {
        Draft<T> draft = draftOf(key, null);
        draft.set(key.type().cast(fact));
        Arrays.stream(then).forEach(draft::then);
        return commit(draft);
    }

    /** Runs {@code change} on the latest fact, as often as it takes to write with no other write in between. */
    public <T extends Fact, R> R update(Key<T> key, Function<Draft<T>, R> change) {
        return update(latest(key), change);
    }

    /** {@link #update}, for a change without a result. */
    public <T extends Fact> void edit(Key<T> key, Consumer<Draft<T>> change) {
        update(key, draft -> {
            change.accept(draft);
            return draft;
        });
    }

    /**
     * {@link #update} for a change that must not happen twice. Every later call with the same operation and key gets
     * the first one's result. A change that throws has not happened.
     */
    public <T extends Fact, R> R updateOnce(
            Key<T> key, String operation, Class<R> resultType, Function<Draft<T>, R> change) {
        return updateOnce(key, key.item(), operation, resultType, change);
    }

    /** @param subject under which the receipt is filed, for a change that another try may make to another item */
    public <T extends Fact, R> R updateOnce(
            Key<T> key, ItemKey subject, String operation, Class<R> resultType, Function<Draft<T>, R> change) {
        Key<Receipt> receiptKey = Receipt.key(subject, operation);
        return update(key, draft -> {
            // The receipt leaves the outbox only once it is filed, and leaving changes the version that this write
            // depends on. So it is seen in one place or the other, or this write fails.
            Optional<Receipt> earlier = receiptIn(draft, receiptKey);
            if (earlier.isPresent()) {
                return codec.decode(earlier.get().result(), resultType, subject);
            }
            R result = change.apply(draft);
            draft.then(new Receipt(subject, operation, codec.encode(result, subject)));
            return result;
        });
    }

    /** What {@link #updateOnce} returned for this operation, if it has happened. */
    public <R> Optional<R> resultOf(Key<?> key, ItemKey subject, String operation, Class<R> resultType) {
        return receiptIn(latest(key), Receipt.key(subject, operation))
                .map(receipt -> codec.decode(receipt.result(), resultType, subject));
    }

    private Optional<Receipt> receiptIn(Draft<?> draft, Key<Receipt> key) {
        return draft.pending(Receipt.class).stream()
                .filter(receipt -> receipt.key().equals(key))
                .findAny()
                .or(() -> find(key));
    }

    private <T extends Fact, R> R update(Draft<T> first, Function<Draft<T>, R> change) {
        Contention contention = new Contention();
        Draft<T> draft = first;
        while (true) {
            R result = change.apply(draft);
            if (!draft.needsWrite() || commit(draft)) {
                return result;
            }
            contention.backOff();
            draft = latest(first.key());
        }
    }

    private <T extends Fact> Draft<T> latest(Key<T> key) {
        return draftOf(key, table.get(key.item()).orElse(null));
    }

    private boolean commit(Draft<?> draft) {
        rules.forEach(rule -> rule.beforeWrite(draft));
        Draft.Write write = draft.write();
        String expected = draft.storedVersion();
        if (write.item().isEmpty()) {
            return expected == null || table.delete(write.item().key(), expected);
        }
        if (!table.put(write.item(), expected)) {
            return false;
        }
        Deadline.within(FOLLOW_UP_TIME, () -> outbox.carryOut(write.item(), write.immediate()));
        return true;
    }

    private <T extends Fact> Draft<T> draftOf(Key<T> key, @Nullable Item stored) {
        T value = stored == null ? null : stored.read(key.type(), codec, clock.instant());
        return new Draft<>(key, stored, value, codec);
    }

    /** Facts that were read together. */
    public final class Snapshot {
        private final Map<ItemKey, Item> items;
        private final Map<Key<?>, Optional<Fact>> decoded = new ConcurrentHashMap<>();

        private Snapshot(Map<ItemKey, Item> items) {
            this.items = items;
        }

        public <T extends Fact> Optional<T> find(Key<T> key) {
            return decoded.computeIfAbsent(
                            key,
                            first -> draftOf(key, items.get(key.item())).find().map(Fact.class::cast))
                    .map(key.type()::cast);
        }

        /** See {@link Draft#pending}. */
        public <K extends Task> List<K> pending(Key<?> key, Class<K> type) {
            return new Draft<>(key, items.get(key.item()), null, codec).pending(type);
        }

        /** {@link Facts#update}, whose first try needs no read. */
        public <T extends Fact, R> R update(Key<T> key, Function<Draft<T>, R> change) {
            return Facts.this.update(
                    new Draft<>(key, items.get(key.item()), find(key).orElse(null), codec), change);
        }
    }
}
