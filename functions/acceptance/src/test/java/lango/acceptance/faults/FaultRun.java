package lango.acceptance.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import lango.acceptance.faults.invariants.BytesCountedOnce;
import lango.acceptance.faults.invariants.Invariant;
import lango.acceptance.faults.invariants.PaymentsCreditedOnce;
import lango.acceptance.faults.invariants.SeatsNeverExceeded;
import lango.acceptance.faults.invariants.SessionsMatchDecisions;
import lango.acceptance.faults.records.Records;
import lango.acceptance.faults.rig.Rig;
import lango.acceptance.faults.rig.Tower;
import lango.acceptance.faults.schedule.Guard;
import lango.acceptance.faults.schedule.Schedule;
import lango.acceptance.faults.schedule.Weather;
import lango.acceptance.faults.town.Deed;
import lango.acceptance.faults.town.Town;

/** A town lives through a round of faults. Then Lango is left to settle, and is held to four invariants. */
final class FaultRun implements AutoCloseable {
    record Breach(Class<?> invariant, String login, String what) {
        @Override
        public String toString() {
            return "%n%s, %s: %s".formatted(invariant.getSimpleName(), login, what);
        }
    }

    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final int SWEEPS_TO_SETTLE = 4;
    /** The stale limit of two minutes, and the five between two runs of the reconciler. */
    private static final int MINUTES_TO_SETTLE = 7;

    private final Weather weather = new Weather();
    private final Records records = new Records();
    private final SeatsNeverExceeded seats = new SeatsNeverExceeded(records.seats(), records.deliveries());
    private final Rig rig;
    private final Town town;

    FaultRun(Path folder, long seed) throws IOException {
        rig = new Rig(folder, weather, records);
        town = new Town(rig, records.payments(), seed);
    }

    Rig rig() {
        return rig;
    }

    void breakOnPurpose(Set<Guard> guards) {
        weather.breakOnPurpose(guards);
    }

    /** On a slow machine the town lives on, until every fault has struck and every deed is done. */
    void play(Schedule schedule) {
        town.liveThrough(() -> {
            schedule.episodes().stream()
                    .map(episode -> CompletableFuture.runAsync(
                            () -> rig.suffer(episode),
                            CompletableFuture.delayedExecutor(
                                    episode.start().toMillis(),
                                    TimeUnit.MILLISECONDS,
                                    task -> new Thread(task).start())))
                    .toList()
                    .forEach(CompletableFuture::join);
            await().atMost(PATIENCE).untilAsserted(() -> {
                assertThat(weather.struck().never())
                        .as("faults that never struck")
                        .isEmpty();
                assertThat(town.deeds().never()).as("what the town never did").isEmpty();
            });
            weather.calm();
        });
    }

    /** The devices of each household will then race for its seats. */
    void hangUpEveryone() {
        for (Tower tower : rig.towers()) {
            tower.subscribers().online().forEach(tower.subscribers()::hangUp);
        }
        awaitQuiet();
    }

    /** The town lives without new faults, until it has paid, has hung up and has overfilled a plan. */
    void playUntilBreached() {
        long paidBefore = town.deeds().of(Deed.PAID_BY_PAYBILL);
        long stoppedBefore = town.deeds().of(Deed.STOP);
        town.liveThrough(() -> await().atMost(PATIENCE)
                .until(() -> town.deeds().of(Deed.PAID_BY_PAYBILL) > paidBefore
                        && town.deeds().of(Deed.STOP) > stoppedBefore
                        && breachesOf(seats).findAny().isPresent()));
    }

    List<Breach> settle() {
        awaitQuiet();

        List<Breach> breaches = new ArrayList<>(breachesOf(seats).toList());
        // These come before the routers say anything more, because a later record would make up for a lost one.
        breaches.addAll(lasting(
                SWEEPS_TO_SETTLE,
                () -> {},
                new PaymentsCreditedOnce(rig, records.payments()),
                new BytesCountedOnce(rig, records.accounting())));
        breaches.addAll(lasting(MINUTES_TO_SETTLE, this::letAMinutePass, new SessionsMatchDecisions(rig)));
        return breaches;
    }

    /** The breaches that outlast so many runs of Lango's jobs. */
    private List<Breach> lasting(int runs, Runnable between, Invariant... invariants) {
        for (int run = 1; ; run++) {
            rig.runJobs();
            awaitQuiet();
            // Until the last run, one breach is enough to know.
            List<Breach> breaches = Stream.of(invariants)
                    .flatMap(this::breachesOf)
                    .limit(run == runs ? Long.MAX_VALUE : 1)
                    .toList();
            if (breaches.isEmpty() || run == runs) {
                return breaches;
            }
            between.run();
        }
    }

    private void letAMinutePass() {
        rig.skip(Duration.ofMinutes(1));
        rig.towers().forEach(Tower::tick);
    }

    private void awaitQuiet() {
        await().atMost(PATIENCE).pollInterval(Duration.ofMillis(50)).until(rig::isQuiet);
    }

    private Stream<Breach> breachesOf(Invariant invariant) {
        return town.subscriptions().stream()
                .flatMap(subscription -> invariant.breachesBy(subscription).stream()
                        .map(what -> new Breach(invariant.getClass(), subscription.login(), what)));
    }

    long acknowledgedBytes() {
        return records.accounting().acknowledgedBytes();
    }

    String figures() {
        return """
                Faults that struck: %s
                The town: %s
                Bytes acknowledged: %d
                Seats shared with a session that Lango was told was over: %d
                """.formatted(
                        weather.struck(),
                        town.deeds(),
                        acknowledgedBytes(),
                        town.subscriptions().stream().flatMap(seats::crowdsOf).count());
    }

    @Override
    public void close() throws IOException {
        town.close();
        rig.close();
    }
}
