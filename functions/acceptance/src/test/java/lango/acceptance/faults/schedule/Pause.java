package lango.acceptance.faults.schedule;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** Time that is part of the story: an outage, a slow network, a subscriber between two clicks. */
public final class Pause {
    private Pause() {}

    public static void of(Duration length) {
        try {
            Thread.sleep(length.toMillis());
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    public static void upTo(Duration longest) {
        of(Duration.ofMillis(ThreadLocalRandom.current().nextLong(longest.toMillis())));
    }
}
