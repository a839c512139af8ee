package lango.bench.results;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/** A reading that is taken while the JIT compiler is at work measures the compiler, and slows the yardstick too. */
public final class WarmUp {
    private static final double QUIET_SHARE = 0.15;

    private WarmUp() {}

    /** Repeats {@code pass} until the compiler was nearly idle during one. False if {@code longest} ran out first. */
    public static boolean by(Duration longest, Runnable pass) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long end = System.nanoTime() + longest.toNanos();
        do {
            long began = System.nanoTime();
            long compiled = compiler.getTotalCompilationTime();
            pass.run();
            if (compiler.getTotalCompilationTime() - compiled < QUIET_SHARE * (System.nanoTime() - began) / 1e6) {
                return true;
            }
        } while (System.nanoTime() - end < 0);
        return false;
    }
}
