package lango.bench.measures;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import lango.bench.load.Concentrator;
import lango.bench.load.Exchange;
import lango.bench.load.LoadGenerator;
import lango.bench.load.Outcome;
import lango.bench.load.Subscriber;
import lango.bench.peer.RlmSql;
import lango.bench.results.Processors;
import lango.bench.results.Report;
import lango.bench.results.Samples;
import lango.bench.results.Target;
import lango.bench.results.Waiting;
import lango.bench.results.WrongResult;
import lango.bench.town.Office;
import lango.bench.town.ServeProcess;
import lango.core.secrets.Secret;
import lango.local.parts.Ports;

/** {@code lango serve} beside rlm_sql, on the same disk. The two take turns, so that a busy spell slows both. */
public final class Race implements AutoCloseable {

    private static final Secret SECRET = new Secret("bench-secret");

    private record Server(LoadGenerator generator, Concentrator router) {

        Outcome run(List<Subscriber> who, BiFunction<Concentrator, Subscriber, Exchange> exchange, int inFlight) {
            return generator
                    .run(who, each -> exchange.apply(router, each), inFlight)
                    .flawless();
        }

        /** The router restarts, and everyone redials. */
        double storm(List<Subscriber> who) {
            generator.run(List.of(router), Concentrator::restart, 1).flawless();
            return run(who, Concentrator::dial, Storm.IN_FLIGHT).seconds();
        }
    }

    private final Setting setting;
    private final Report report;
    private final Ports ports = Ports.anyFree();
    private final List<Subscriber> town;

    /** As many again, so that a warm login is a subscriber's first too. */
    private final List<Subscriber> newcomers;

    private final RlmSql peer;
    private final Server sql;
    private final Server lango;
    private ServeProcess process;

    private Race(Setting setting) throws IOException {
        this.setting = setting;
        report = setting.report();
        town = setting.everyone();
        newcomers = Subscriber.range(town.size(), 2 * town.size());
        peer = new RlmSql(setting.folder(), Subscriber.range(0, 2 * town.size()));
        sql = new Server(peer.generator(), new Concentrator());
        lango = new Server(new LoadGenerator(ports.radiusAuth(), ports.radiusAccounting(), SECRET), new Concentrator());
        process = new ServeProcess(setting.folder(), ports);
    }

    public static void measure(Setting setting) throws IOException {
        try (Race race = new Race(setting)) {
            race.report.heading("lango serve beside rlm_sql with MariaDB");
            race.moveIn();
            race.logins();
            race.storm();
            race.interims();
            race.whileBusy();
        }
    }

    private void moveIn() throws IOException {
        Office office = new Office(process.api());
        office.open();
        office.registerConcentrator(ports.simulator(0), SECRET);
        report.figure(
                "An import of everyone, until they can be searched, s",
                secondsOf(() -> office.moveIn(town)),
                Target.atMost(15));
        office.moveIn(newcomers);
        settle();
        process.close();
        process = new ServeProcess(setting.folder(), ports);
    }

    private void logins() {
        double cold = lango.run(town, Concentrator::login, Setting.IN_FLIGHT).perSecond();
        sql.run(town, Concentrator::login, Setting.IN_FLIGHT);
        int share = newcomers.size() / setting.rounds();
        double stock = compare(
                "Logins", round -> newcomers.subList(round * share, (round + 1) * share), Concentrator::login, 1.5);
        report.figure("The first logins after a start, against rlm_sql's", cold / stock, Target.atLeast(0.75));
    }

    private void storm() {
        for (Server server : List.of(sql, lango)) {
            server.run(town, Concentrator::dial, Setting.IN_FLIGHT);
        }
        settle();
        double stock = sql.storm(town);
        double own = lango.storm(town);
        report.figure("A storm until all are back: rlm_sql, s", stock);
        report.figure("Lango, s", own);
        report.figure("Against rlm_sql's", own / stock, Target.atMost(1));
        report.figure("Then until the outbox is empty, s", secondsOf(this::settle), Target.atMost(10));
        WrongResult.unless(
                process.api().get("/dashboard").get("online").asInt() == town.size(),
                "The dashboard does not count everyone as online");
    }

    private void interims() {
        for (Server server : List.of(sql, lango)) {
            server.run(town, Concentrator::interim, Setting.IN_FLIGHT);
        }
        compare("Interim updates", setting::fifth, Concentrator::interim, 0.6);
        for (Subscriber who : setting.fifth(0).subList(0, 10)) {
            long stored = process.api()
                    .get("/connections/" + who.login())
                    .at("/usage/bytes")
                    .asLong();
            WrongResult.unless(stored == lango.router().bytesOf(who), "Lango stored other bytes than it was sent");
        }
    }

    private void whileBusy() {
        List<Subscriber> more = Subscriber.range(2 * town.size(), 3 * town.size());
        loginsDuring("an import", () -> new Office(process.api()).moveIn(more));
        loginsDuring("a backup", () -> process.api().send("POST", "/backups", Map.of()));
    }

    private void loginsDuring(String name, Runnable work) {
        CompletableFuture<Void> running = CompletableFuture.runAsync(work);
        Samples times = new Samples();
        int next = 0;
        do {
            Subscriber who = newcomers.get(next++ % newcomers.size());
            times.add(lango.run(List.of(who), Concentrator::login, 1).logins().median());
        } while (!running.isDone());
        running.join();
        report.figure("A login during " + name + ", p99 ms", times.percentile(99), Target.under(250));
    }

    /** Returns rlm_sql's rate. */
    private double compare(
            String title,
            IntFunction<List<Subscriber>> shareOf,
            BiFunction<Concentrator, Subscriber, Exchange> exchange,
            double least) {
        Samples stock = new Samples();
        Samples own = new Samples();
        Processors ofStock = peer.processors();
        Processors ofOwn = process.processors();
        for (int round = 0; round < setting.rounds(); round++) {
            List<Subscriber> share = shareOf.apply(round);
            stock.add(ofStock.during(
                    share.size(),
                    () -> sql.run(share, exchange, Setting.IN_FLIGHT).perSecond()));
            own.add(ofOwn.during(
                    share.size(),
                    () -> lango.run(share, exchange, Setting.IN_FLIGHT).perSecond()));
        }
        report.median(title + " a second: rlm_sql", stock);
        report.note("    " + ofStock);
        report.median("Lango", own);
        report.note("    " + ofOwn);
        report.figure("Against rlm_sql's", own.median() / stock.median(), Target.atLeast(least));
        return stock.median();
    }

    private void settle() {
        Waiting.atLength(
                "the sweep has nothing left",
                () -> process.api()
                                .send("POST", "/jobs/sweep/runs", Map.of())
                                .at("/lastRun/done")
                                .asInt()
                        == 0);
    }

    private static double secondsOf(Runnable work) {
        long begun = System.nanoTime();
        work.run();
        return (System.nanoTime() - begun) / 1e9;
    }

    @Override
    public void close() {
        process.close();
        peer.close();
    }
}
