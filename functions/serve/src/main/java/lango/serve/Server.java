package lango.serve;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.server.EmbeddedServer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.alerts.Alerts;
import lango.core.routers.Router;
import lango.core.routers.Routers;
import lango.core.settings.SettingsStore;
import lango.core.tokens.RootToken;
import lango.jobs.BusEvents;
import lango.jobs.JobRunner;
import lango.radius.Priming;
import lango.radius.RadiusRoutes;
import lango.serve.backups.BackupAlarm;
import lango.serve.backups.Backups;
import lango.serve.checks.Finding;
import lango.serve.checks.StartChecks;
import lango.serve.freeradius.RadiusDoor;
import lango.serve.freeradius.RadiusFolder;
import lango.serve.freeradius.RadiusServer;
import lango.serve.freeradius.RouterClients;
import lango.serve.functions.Functions;
import lango.serve.functions.ImportWorker;
import lango.serve.functions.Template;
import lango.serve.functions.Timers;
import lango.serve.hub.HubLink;
import lango.serve.monitoring.MonitoringController;
import lango.serve.options.ServeOptions;
import lango.serve.parts.CannotStart;
import lango.serve.parts.Chore;
import lango.serve.parts.DataFolder;
import lango.serve.parts.OperatorsCommand;
import lango.serve.parts.Parts;
import lango.serve.parts.Supervised;
import lango.serve.store.LocalDoorbells;
import lango.serve.store.Queues;
import lango.serve.store.SqliteStore;
import lango.serve.store.StoreWorkers;
import lango.serve.watch.Readings;
import lango.serve.web.Caddy;
import lango.serve.web.WebServer;

/** A whole installation in this process. Its parts start from the store outwards, and stop in the opposite order. */
final class Server implements AutoCloseable {
    /** Soon enough to finish what a crash left, and late enough for the first redials to come first. */
    private static final Duration FIRST_JOBS_AFTER = Duration.ofSeconds(5);

    private static final Duration ROUTERS_COMPARED_EVERY = Duration.ofSeconds(1);
    private static final Duration BACKUPS_LOOKED_AT_EVERY = Duration.ofMinutes(1);
    private static final Duration LONGEST_EVENT_COMMAND = Duration.ofSeconds(30);

    private final Parts parts = new Parts();
    private final ServeOptions options;
    private final DataFolder data;
    private final ApplicationContext beans;

    Server(Path folder, ServeOptions options, Readings readings) throws IOException {
        this.options = options;
        try {
            data = parts.own(DataFolder.open(folder));
            requireFreeToStart();
            SqliteStore store = parts.own(new SqliteStore(data));
            beans = parts.own(Functions.with(List.of(data, options, store, readings, Template.read()))
                    .banner(false)
                    .properties(WebServer.properties(options))
                    .start());
            startWorkers();
            startBackups(store);
            startRadius(readings);
            startWeb();
        } catch (IOException | RuntimeException failure) {
            parts.close();
            throw failure;
        }
    }

    private void requireFreeToStart() {
        Supervised.endOrphan(data.path().resolve(RadiusFolder.NAME));
        Supervised.endOrphan(data.path().resolve(Caddy.FOLDER));
        String obstacles = Stream.concat(StartChecks.programs(options).stream(), StartChecks.ports(options).stream())
                .filter(finding -> finding.level().needsAttention())
                .map(Finding::inEnglish)
                .collect(Collectors.joining("\n"));
        if (!obstacles.isEmpty()) {
            throw new CannotStart(obstacles);
        }
    }

    private void startWorkers() {
        StoreWorkers workers = parts.own(bean(StoreWorkers.class)).start();
        Queues queues = bean(Queues.class);
        parts.own(workers.deliver(queues.events(), bean(BusEvents.class)::handle));
        options.eventCommand()
                .map(text ->
                        new OperatorsCommand(text, data.path().resolve("event-command.log"), LONGEST_EVENT_COMMAND))
                .map(command -> workers.deliver(
                        queues.ownEvents(),
                        event -> command.run(Map.of(
                                "LANGO_EVENT_TYPE",
                                event.path("detail-type").asText(),
                                "LANGO_EVENT",
                                event.path("detail").toString()))))
                .ifPresent(parts::own);
        parts.own(bean(ImportWorker.class)).wake();
        parts.own(new Timers(bean(Template.class), bean(JobRunner.class), FIRST_JOBS_AFTER));
    }

    private void startBackups(SqliteStore store) throws IOException {
        SettingsStore settings = bean(SettingsStore.class);
        Clock clock = bean(Clock.class);
        Backups backups = new Backups(
                data,
                options,
                () -> clock.instant().atZone(settings.current().timeZone()),
                () -> store.table().check(true));
        beans.registerSingleton(Backups.class, backups);
        parts.own(new Chore("The nightly backup", Duration.ZERO, BACKUPS_LOOKED_AT_EVERY, backups::doWhatIsDue));
        BackupAlarm alarm = new BackupAlarm(backups, bean(Alerts.class)::tellOfFailedBackup, clock);
        parts.own(new Chore(
                "Telling of a failed backup", BACKUPS_LOOKED_AT_EVERY, BACKUPS_LOOKED_AT_EVERY, alarm::check));
    }

    private void startRadius(Readings readings) throws IOException {
        bean(Priming.class).run();
        RadiusDoor door = parts.own(new RadiusDoor(bean(RadiusRoutes.class), readings));
        Routers routers = bean(Routers.class);
        RadiusServer radius = parts.own(new RadiusServer(
                new RadiusFolder(data),
                RadiusFolder.setup(door.url(), null, options.site()),
                door.token(),
                directAmong(routers.latest())));
        beans.registerSingleton(RadiusServer.class, radius);
        Chore admitting = parts.own(new Chore(
                "Telling FreeRADIUS of the routers",
                ROUTERS_COMPARED_EVERY,
                ROUTERS_COMPARED_EVERY,
                () -> radius.admit(directAmong(routers.all()))));
        bean(RouterClients.class).onChange(admitting::runNow);
        parts.own(new Chore(
                "Telling the hub of the routers",
                Duration.ZERO,
                ROUTERS_COMPARED_EVERY,
                bean(HubLink.class)::exchange));
    }

    /** A router on a site's network may have the address of one on this machine's. */
    private static List<Router> directAmong(List<Router> routers) {
        return routers.stream().filter(router -> router.site() == null).toList();
    }

    private void startWeb() {
        data.secret(MonitoringController.TOKEN);
        WebServer web = parts.own(new WebServer(bean(EmbeddedServer.class)));
        options.https()
                .ifPresent(https -> beans.registerSingleton(Caddy.class, parts.own(new Caddy(data, options, https))));
        web.start();
        parts.own(bean(LocalDoorbells.class));
    }

    /** Writes serve.json, and again whenever FreeRADIUS has a new process. */
    void announce() {
        Supervised radius = bean(RadiusServer.class).process();
        Runnable write = () -> {
            ObjectNode json = JsonNodeFactory.instance
                    .objectNode()
                    .put("url", options.loopbackUrl())
                    .put("adminToken", bean(RootToken.class).value().reveal());
            json.putObject("radius")
                    .put("authPort", options.radiusAuth().port())
                    .put("acctPort", options.radiusAccounting().port());
            json.putObject("pids").put("lango", ProcessHandle.current().pid()).put("freeradius", radius.pid());
            data.writePrivately(DataFolder.SERVE_JSON, json.toPrettyString() + "\n");
        };
        radius.onRestart(write);
        write.run();
    }

    <T> T bean(Class<T> type) {
        return beans.getBean(type);
    }

    @Override
    public void close() {
        parts.close();
    }
}
