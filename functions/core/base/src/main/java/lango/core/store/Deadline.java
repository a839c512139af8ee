package lango.core.store;

import java.time.Duration;
import java.util.function.Supplier;

/** The elapsed time that the current thread's work may take. Calls to the store and the queue fail rather than pass it. */
public final class Deadline {
    private static final ThreadLocal<Long> END_NANOS = new ThreadLocal<>();

    private Deadline() {}

    /** An inner deadline never extends an outer one. */
    public static <T> T within(Duration allowed, Supplier<T> work) {
        Long outer = END_NANOS.get();
        END_NANOS.set(System.nanoTime() + left(allowed).toNanos());
        try {
            return work.get();
        } finally {
            END_NANOS.set(outer);
        }
    }

    /** The time that the next call may take, which is at most {@code limit}. */
    public static Duration left(Duration limit) {
        Long end = END_NANOS.get();
        return end == null ? limit : Duration.ofNanos(Math.min(limit.toNanos(), end - System.nanoTime()));
    }

    public static boolean hasLeft(Duration needed) {
        return left(needed).equals(needed);
    }

    public static boolean hasPassed() {
        return left(Duration.ofSeconds(1)).toMillis() <= 0;
    }

    /** What a job keeps back for its last step: {@code wanted}, or half of a time so short that it would do nothing. */
    public static Duration reserve(Duration wanted) {
        return hasLeft(wanted.plusSeconds(10)) ? wanted : left(wanted).dividedBy(2);
    }
}
