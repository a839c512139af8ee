package lango.core.dashboard;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.blocks.BlockStatistics;
import lango.core.devices.Block;
import lango.core.health.FailedCommands;
import lango.core.health.HealthLog;
import lango.core.health.RouterHealth;
import lango.core.jobs.JobRun;
import lango.core.jobs.Jobs;
import lango.core.payments.Payments;
import lango.core.routers.Router;
import lango.core.routers.Routers;
import lango.core.routers.Sightings;
import lango.core.slips.Slips;
import lango.core.store.Lists;

@Singleton
public final class Concerns {
    /** Below these, blocks and refusals are everyday noise. */
    private static final int MANY_BLOCKS = 10;

    private static final int MANY_REFUSALS = 50;

    private final Routers routers;
    private final HealthLog health;
    private final Sightings sightings;
    private final FailedCommands commands;
    private final Payments payments;
    private final Jobs jobs;
    private final BlockStatistics blocks;
    private final Slips slips;

    public Concerns(
            Routers routers,
            HealthLog health,
            Sightings sightings,
            FailedCommands commands,
            Payments payments,
            Jobs jobs,
            BlockStatistics blocks,
            Slips slips) {
        this.blocks = blocks;
        this.routers = routers;
        this.health = health;
        this.sightings = sightings;
        this.commands = commands;
        this.payments = payments;
        this.jobs = jobs;
        this.slips = slips;
    }

    /** What has no bound is counted up to one page. */
    public List<Concern> now() {
        List<Router> registered = routers.latest();
        Function<String, RouterHealth> healthOf = health.ofAll();
        Map<RouterHealth.Status, Long> byStatus = registered.stream()
                .collect(Collectors.groupingBy(
                        router -> healthOf.apply(router.id()).status(), Collectors.counting()));
        BlockStatistics.Figures figures = blocks.now();
        long abusers = figures.byReason().getOrDefault(Block.SUSPICIOUS_ACTIVITY, 0L);
        long refused = figures.recentRefusedAttempts();
        boolean mostlyRefused = refused >= MANY_REFUSALS && 2 * refused > figures.recentAttempts();
        return Stream.of(
                        new Concern(Concern.Kind.BLOCKS, abusers >= MANY_BLOCKS ? abusers : 0),
                        new Concern(Concern.Kind.REFUSED_ATTEMPTS, mostlyRefused ? refused : 0),
                        new Concern(
                                Concern.Kind.UNREACHABLE_ROUTERS,
                                byStatus.getOrDefault(RouterHealth.Status.FAILING, 0L)),
                        new Concern(
                                Concern.Kind.DEGRADED_ROUTERS, byStatus.getOrDefault(RouterHealth.Status.DEGRADED, 0L)),
                        new Concern(
                                Concern.Kind.UNREGISTERED_ROUTERS,
                                sightings.unregistered(registered).size()),
                        new Concern(
                                Concern.Kind.STOP_START_ROUTERS,
                                sightings.suggestingStopStart(registered).size()),
                        new Concern(
                                Concern.Kind.FAILED_COMMANDS,
                                commands.page(null, null, Lists.MAX_PAGE)
                                        .items()
                                        .size()),
                        new Concern(
                                Concern.Kind.FLAGGED_PAYMENTS,
                                payments.page(true, null, Lists.MAX_PAGE)
                                        .items()
                                        .size()),
                        new Concern(
                                Concern.Kind.WAITING_TRANSFERS, slips.waiting().size()),
                        new Concern(
                                Concern.Kind.FAILED_JOBS,
                                jobs.lastRuns().values().stream()
                                        .filter(JobRun::wentWrong)
                                        .count()))
                .filter(concern -> concern.count() > 0)
                .toList();
    }
}
