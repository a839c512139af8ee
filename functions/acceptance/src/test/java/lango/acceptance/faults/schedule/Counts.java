package lango.acceptance.faults.schedule;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;

/** How often each thing of a kind has happened. */
public final class Counts<T extends Enum<T>> {
    private final Map<T, LongAdder> counts;

    public Counts(Class<T> kind) {
        counts = new EnumMap<>(kind);
        EnumSet.allOf(kind).forEach(each -> counts.put(each, new LongAdder()));
    }

    public void add(T happened) {
        counts.get(happened).increment();
    }

    public long of(T happened) {
        return counts.get(happened).sum();
    }

    public List<T> never() {
        return counts.keySet().stream().filter(each -> of(each) == 0).toList();
    }

    @Override
    public String toString() {
        return counts.toString();
    }
}
