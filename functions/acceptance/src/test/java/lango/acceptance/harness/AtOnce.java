package lango.acceptance.harness;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import lango.core.store.Parallel;

/** Work that races, each piece on a thread of its own. A failure in any of them fails the caller. */
public final class AtOnce {
    private AtOnce() {}

    public static <T> List<T> results(int times, Supplier<T> work) {
        return Parallel.mapAtOnce(Collections.nCopies(times, work), Supplier::get);
    }

    public static void times(int times, Runnable work) {
        all(Collections.nCopies(times, work));
    }

    public static void all(List<Runnable> work) {
        Parallel.mapAtOnce(work, piece -> {
            piece.run();
            return piece;
        });
    }
}
