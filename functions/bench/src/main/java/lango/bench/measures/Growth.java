package lango.bench.measures;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import lango.bench.load.Concentrator;
import lango.bench.load.LoadGenerator;
import lango.bench.load.Outcome;
import lango.bench.load.Subscriber;
import lango.bench.results.Report;
import lango.bench.results.Samples;
import lango.bench.results.Target;
import lango.bench.results.WrongResult;
import lango.bench.town.Town;
import lango.core.schedule.Tally;
import lango.core.store.Parallel;

/** Whether ten times the subscribers slow a login or a sweep. Two installations take turns. */
public final class Growth {
    private static final int TIMES = 10;
    private static final Target FLAT = Target.atMost(1.3);

    private final Setting setting;
    private final Town town;
    private final int size;
    private final int batch;
    private final Instant start;
    private final LoadGenerator generator;
    private final Samples loginMillis = new Samples();
    private final Samples sweepSeconds = new Samples();

    private Growth(Setting setting, Town town, int size) {
        this.setting = setting;
        this.town = town;
        this.size = size;
        batch = setting.subscribers() / TIMES;
        start = town.now();
        town.holdClockAt(start);
        generator = town.generator();
        for (int round = 0; round <= setting.rounds(); round++) {
            town.populate(dueIn(round), endOf(round));
        }
        town.populate(Subscriber.range(firstNotDue(), size), Setting.nextMonth(town));
        town.settle();
    }

    public static void measure(Setting setting) {
        Report report = setting.report();
        report.heading(TIMES + " times the subscribers");
        try (Town smallTown = setting.newTown("small");
                Town largeTown = setting.newTown("large")) {
            Growth small = new Growth(setting, smallTown, setting.subscribers());
            Growth large = new Growth(setting, largeTown, TIMES * setting.subscribers());
            for (int round = 0; round <= setting.rounds(); round++) {
                small.take(round);
                large.take(round);
            }
            for (Growth each : List.of(small, large)) {
                report.median("One login at a time among " + each.size + ", median ms", each.loginMillis);
                report.median("A sweep of " + each.batch + " due among " + each.size + ", s", each.sweepSeconds);
            }
            report.figure("Login, large against small", large.loginMillis.median() / small.loginMillis.median(), FLAT);
            report.figure(
                    "Sweep, large against small", large.sweepSeconds.median() / small.sweepSeconds.median(), FLAT);
        }
    }

    /** Round 0 only warms up. */
    private void take(int round) {
        List<Subscriber> anyone = new Random(round)
                .ints(batch, firstNotDue(), size)
                .mapToObj(Subscriber::new)
                .toList();
        Outcome logins = generator.run(anyone, new Concentrator()::login, 1).flawless();

        town.holdClockAt(endOf(round));
        long began = System.nanoTime();
        Tally swept = town.run("sweep");
        double seconds = (System.nanoTime() - began) / 1e9;
        WrongResult.unless(
                swept.failed() == 0
                        && !Parallel.map(dueIn(round), who -> town.lineOf(who).cutOffAnnounced())
                                .contains(false),
                "The sweep did not cut off everyone who was due");
        if (round > 0) {
            loginMillis.add(logins.logins().median());
            sweepSeconds.add(seconds);
        }
    }

    private List<Subscriber> dueIn(int round) {
        return Subscriber.range(round * batch, (round + 1) * batch);
    }

    private Instant endOf(int round) {
        return start.plus(Duration.ofMinutes(round + 1L));
    }

    private int firstNotDue() {
        return (setting.rounds() + 1) * batch;
    }
}
