package lango.bench.measures;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import lango.bench.load.Concentrator;
import lango.bench.load.LoadGenerator;
import lango.bench.load.Outcome;
import lango.bench.load.Subscriber;
import lango.bench.results.Report;
import lango.bench.results.Target;
import lango.bench.results.WrongResult;
import lango.bench.town.Town;
import lango.core.directory.Census;
import lango.core.store.Parallel;

/** The end of a power cut: the router restarts, and everyone who was online redials, while the sweep runs as usual. */
public final class Storm {
    static final int IN_FLIGHT = 64;
    private static final int ROUTEROS_TIME_OUT_MILLIS = 1100;

    private Storm() {}

    public static void measure(Setting setting) {
        Report report = setting.report();
        List<Subscriber> everyone = setting.everyone();
        report.heading("A restart, then a login and a Start from everyone, " + IN_FLIGHT + " in flight");
        try (Town town = setting.newTown("lango")) {
            town.populate(everyone, Setting.nextMonth(town));
            LoadGenerator generator = town.generator();
            Concentrator router = new Concentrator();
            generator.run(everyone, router::dial, Setting.IN_FLIGHT).flawless();
            town.settle();

            Outcome restart =
                    generator.run(List.of(router), Concentrator::restart, 1).flawless();
            Outcome storm = whileSweeping(town, () -> generator.run(everyone, router::dial, IN_FLIGHT));
            long calm = System.nanoTime();
            town.settle();

            report.figure("Accounting-On, ms", restart.accounting().median(), Target.under(ROUTEROS_TIME_OUT_MILLIS));
            report.figure("Until all are back, s", storm.seconds());
            report.figure("Then until the sweep has nothing left, s", (System.nanoTime() - calm) / 1e9);
            report.figure("Login, median ms", storm.logins().median());
            report.figure("Start, median ms", storm.accounting().median());
            report.figure("Login, p99 ms", storm.logins().percentile(99), Target.under(ROUTEROS_TIME_OUT_MILLIS));
            report.figure("Start, p99 ms", storm.accounting().percentile(99), Target.under(ROUTEROS_TIME_OUT_MILLIS));
            report.figure("Wrong answers", storm.wrong(), Target.atMost(0));
            report.figure("Unanswered requests", storm.lost(), Target.atMost(0));
            report.figure(
                    "Subscribers whose stored sessions differ from the router's",
                    misrecorded(town, router, everyone),
                    Target.atMost(0));
            WrongResult.unless(
                    storm.wrong() + storm.lost() > 0
                            || town.bean(Census.class).totals().online() == everyone.size(),
                    "The dashboard does not count everyone as online");
        }
    }

    private static Outcome whileSweeping(Town town, Supplier<Outcome> load) {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        ScheduledFuture<?> sweeps = timer.scheduleAtFixedRate(() -> town.run("sweep"), 0, 1, TimeUnit.MINUTES);
        try {
            Outcome outcome = load.get();
            WrongResult.unless(!sweeps.isDone(), "A sweep failed");
            return outcome;
        } finally {
            timer.shutdown();
        }
    }

    private static int misrecorded(Town town, Concentrator router, List<Subscriber> everyone) {
        return Collections.frequency(
                Parallel.map(
                        everyone,
                        who -> town.lineOf(who).sessions().stream()
                                .map(session -> session.handle().acctSessionId())
                                .toList()
                                .equals(router.sessionIdOf(who).stream().toList())),
                false);
    }
}
