package lango.bench.results;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

public final class Waiting {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final Duration PAUSE = Duration.ofMillis(1);

    private Waiting() {}

    /** @throws WrongResult after a minute */
    public static void until(String what, BooleanSupplier condition) {
        until(what, condition, PATIENCE, PAUSE);
    }

    /** For long work, which frequent looks would slow. */
    public static void atLength(String what, BooleanSupplier condition) {
        until(what, condition, PATIENCE.multipliedBy(10), PAUSE.multipliedBy(100));
    }

    private static void until(String what, BooleanSupplier condition, Duration patience, Duration pause) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            WrongResult.unless(System.nanoTime() - start < patience.toNanos(), "Waited in vain until " + what);
            LockSupport.parkNanos(pause.toNanos());
        }
    }
}
