package lango.acceptance.faults.schedule;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** One round of a run: every fault once, about two at a time. The seed and the round's number settle when. */
public record Schedule(long seed, int round, List<Episode> episodes) {
    private static final int LATEST_START_MILLIS = 15_000;
    /** A JVM takes most of a round to start again. */
    private static final int LATEST_KILL_OF_A_JVM_MILLIS = 6000;

    private static final int SHORTEST_MILLIS = 500;
    private static final int LONGEST_MILLIS = 3000;

    public static Schedule of(long seed, int round) {
        Random random =
                new Random(new Random(seed).longs().skip(round).findFirst().orElseThrow());
        List<Episode> episodes = new ArrayList<>();
        for (Fault fault : Fault.values()) {
            boolean killsAJvm = fault == Fault.FUNCTIONS_KILLED || fault == Fault.QUEUE_KILLED;
            episodes.add(new Episode(
                    Duration.ofMillis(random.nextInt(killsAJvm ? LATEST_KILL_OF_A_JVM_MILLIS : LATEST_START_MILLIS)),
                    Duration.ofMillis(random.nextInt(SHORTEST_MILLIS, LONGEST_MILLIS)),
                    fault,
                    random.nextInt(2)));
        }
        episodes.sort(Comparator.comparing(Episode::start));
        return new Schedule(seed, round, List.copyOf(episodes));
    }

    @Override
    public String toString() {
        return episodes.stream()
                .map(Episode::toString)
                .collect(Collectors.joining("\n", "Seed %d, round %d:\n".formatted(seed, round), "\n"));
    }
}
