package lango.bench.measures;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
import lango.bench.results.WarmUp;
import lango.bench.results.WrongResult;
import lango.bench.town.Town;
import lango.bench.wire.BareCalls;
import lango.bench.wire.ReplayedStore;
import lango.core.store.Parallel;
import lango.local.parts.Ports;
import org.jspecify.annotations.Nullable;

/** Logins and interim updates a second. The contenders take turns, so that a busy spell slows them all. */
public final class Throughput implements AutoCloseable {

    private static final int RIVAL_DEVICES = 20;
    private static final Duration WARM_UP_FOR_EACH = Duration.ofMillis(18);

    private enum Load {
        LOGINS("Logins", 2, Concentrator::login),
        INTERIMS("Interim updates", 1, Concentrator::interim);

        final String title;
        final int writes;

        @SuppressWarnings("ImmutableEnumChecker") // A method reference.
        final BiFunction<Concentrator, Subscriber, Exchange> exchange;

        Load(String title, int writes, BiFunction<Concentrator, Subscriber, Exchange> exchange) {
            this.title = title;
            this.writes = writes;
            this.exchange = exchange;
        }
    }

    private record Server(LoadGenerator generator, Concentrator router) {
        Outcome run(List<Subscriber> who, BiFunction<Concentrator, Subscriber, Exchange> exchange) {
            return run(who, exchange, Setting.IN_FLIGHT);
        }

        Outcome run(List<Subscriber> who, BiFunction<Concentrator, Subscriber, Exchange> exchange, int inFlight) {
            return generator
                    .run(who, each -> exchange.apply(router, each), inFlight)
                    .flawless();
        }

        int letInAtOnce(Subscriber who) {
            List<Integer> devices =
                    IntStream.rangeClosed(1, RIVAL_DEVICES).boxed().toList();
            return generator
                    .run(devices, device -> router.login(who, device), RIVAL_DEVICES)
                    .logins()
                    .count();
        }
    }

    private record Rates(Samples rounds, Processors processors) {
        Rates(Processors processors) {
            this(new Samples(), processors);
        }

        void take(int requests, Supplier<Double> perSecond) {
            rounds.add(processors.during(requests, perSecond));
        }
    }

    private final Setting setting;
    private final Report report;
    private final List<Subscriber> everyone;
    private final ReplayedStore replayed;
    private final Town town;
    private final RlmSql peer;
    private final Server lango;
    private final Server sql;

    private Throughput(Setting setting) throws IOException {
        this.setting = setting;
        report = setting.report();
        everyone = setting.everyone();
        List<Subscriber> withSpare = Subscriber.range(0, everyone.size() + 1);
        Ports ports = Ports.anyFree();
        replayed = new ReplayedStore(ports.dynamoDb());
        town = new Town(setting.folder().resolve("lango"), ports, replayed);
        town.populate(withSpare, Setting.nextMonth(town));
        peer = new RlmSql(setting.folder(), withSpare);
        lango = new Server(town.generator(), new Concentrator());
        sql = new Server(peer.generator(), new Concentrator());
    }

    public static void measure(Setting setting) throws IOException {
        try (Throughput throughput = new Throughput(setting)) {
            throughput.measure();
        }
    }

    private void measure() {
        double yardstick = compare(Load.LOGINS, null);
        guards();
        List<Subscriber> online = setting.fifth(0);
        for (Server server : List.of(sql, lango)) {
            server.run(online, Concentrator::dial);
        }
        town.settle();
        compare(Load.INTERIMS, yardstick);
        long sent = online.stream().mapToLong(sql.router()::bytesOf).sum();
        WrongResult.unless(peer.storedBytes() == sent, "rlm_sql stored other bytes than it was sent");
    }

    /** Returns rlm_sql's rate. Targets are shares of its logins, which is that rate if {@code sqlLogins} is null. */
    private double compare(Load load, @Nullable Double sqlLogins) {
        report.heading(load.title + " a second through FreeRADIUS, " + Setting.IN_FLIGHT + " in flight");
        Rates stock = new Rates(peer.processors());
        Rates alone = new Rates(town.processors());
        Rates whole = new Rates(town.processors());
        Rates bare = new Rates(town.processors());

        List<Subscriber> first = setting.fifth(0);
        warmUp(load, first);
        for (int round = 0; round < setting.rounds(); round++) {
            List<Subscriber> share = load == Load.LOGINS ? setting.fifth(round) : first;
            int writes = share.size() * load.writes;
            Supplier<Double> throughLango =
                    () -> lango.run(share, load.exchange).perSecond();
            stock.take(share.size(), () -> sql.run(share, load.exchange).perSecond());
            BareCalls calls = replayed.record(writes, throughLango);
            alone.take(share.size(), () -> replayed.during(writes, throughLango));
            bare.take(share.size(), () -> share.size() / calls.secondsToSend(Setting.IN_FLIGHT));
            whole.take(share.size(), throughLango);
            if (load == Load.INTERIMS) {
                requireStored(share);
            }
        }

        show("rlm_sql with MariaDB", stock);
        show("Lango on dynalite", whole);
        show("Its calls made bare of dynalite", bare);
        show("Lango with the store's answers replayed", alone);
        double yardstick = requireNonNullElse(sqlLogins, stock.rounds().median());
        report.figure(
                "On dynalite, against rlm_sql's logins", whole.rounds().median() / yardstick, Target.atLeast(0.25));

        report.figure(
                "Replayed, in its slowest round, against rlm_sql's logins",
                alone.rounds().percentile(0) / yardstick,
                Target.atLeast(1));
        return stock.rounds().median();
    }

    /** Few requests at a time leave the compiler a core. Both stores take part, or it would start afresh on the other. */
    private void warmUp(Load load, List<Subscriber> share) {
        replayed.forget();
        sql.run(share, load.exchange);
        boolean warm = WarmUp.by(WARM_UP_FOR_EACH.multipliedBy(everyone.size()), () -> {
            replayed.during(share.size() * load.writes, () -> lango.run(share, load.exchange, 2));
            lango.run(share.subList(0, share.size() / 10), load.exchange);
        });
        if (!warm) {
            report.note("The JIT compiler was still at work when the warm-up ran out of time.");
        }
    }

    private void show(String name, Rates rates) {
        report.median(name, rates.rounds());
        report.note("    " + rates.processors());
    }

    /** FreeRADIUS also acknowledges a record that it has only spooled. */
    private void requireStored(List<Subscriber> share) {
        WrongResult.unless(town.stack().freeRadius().spooledRecords() == 0, "Interim updates went to the spool");
        WrongResult.unless(
                !Parallel.map(
                                share,
                                who -> town.lineOf(who)
                                                .requireConnection()
                                                .paid()
                                                .usage()
                                                .bytes()
                                        == lango.router().bytesOf(who))
                        .contains(false),
                "Lango stored other bytes than it was sent");
    }

    private void guards() {
        Subscriber spare = new Subscriber(everyone.size());
        sql.run(List.of(spare), Concentrator::wrongPassword);
        lango.run(List.of(spare), Concentrator::wrongPassword);
        report.heading("Of " + RIVAL_DEVICES + " simultaneous logins on a one-session account, let in");
        report.figure("rlm_sql with Simultaneous-Use", sql.letInAtOnce(spare));
        int letIn = lango.letInAtOnce(spare);
        report.figure("Lango", letIn);
        WrongResult.unless(letIn == 1, "Lango must let in exactly one");
    }

    @Override
    public void close() throws IOException {
        peer.close();
        town.close();
        replayed.close();
    }
}
