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
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            WrongResult.unless(System.nanoTime() - start < PATIENCE.toNanos(), "Waited in vain until " + what);
            LockSupport.parkNanos(PAUSE.toNanos());
        }
    }
}
