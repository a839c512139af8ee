package lango.acceptance.faults.rig;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import lango.acceptance.faults.records.Records;
import lango.acceptance.faults.schedule.Episode;
import lango.acceptance.faults.schedule.Weather;
import lango.acceptance.faults.wire.Gateway;
import lango.acceptance.faults.wire.LaggingIndexes;
import lango.acceptance.faults.wire.QueueRoute;
import lango.acceptance.faults.wire.StoreRoute;
import lango.acceptance.faults.wire.Tap;
import lango.acceptance.harness.DeployedFunction;
import lango.acceptance.harness.Http;
import lango.acceptance.harness.StandInClients;
import lango.core.secrets.RandomText;
import lango.core.secrets.Secret;
import lango.local.cloud.Provisioning;
import lango.local.parts.Dynalite;
import lango.local.parts.FreeRadius;
import lango.local.parts.Ports;
import lango.local.simulator.SimulatedSession;
import lango.serve.parts.DataFolder;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.sqs.SqsClient;

/**
 * Lango taken apart, so that each part can fail alone.
 *
 * <pre>
 * 2 routers ─relay→ FreeRADIUS ─gateway→ 2 instances ─tap→ dynalite, and a second one for the indexes
 *     ↑                                   │        └──tap→ ElasticMQ
 *     └────────── API, Disconnect, CoA ───┘
 * </pre>
 */
public final class Rig implements AutoCloseable {
    static final String RADIUS_TOKEN = "radius-token";
    private static final Duration QUIET = Duration.ofMillis(150);

    private final Deque<AutoCloseable> started = new ConcurrentLinkedDeque<>();
    private final List<Instance> instances = new CopyOnWriteArrayList<>();
    private final List<Tower> towers = new ArrayList<>();

    private final Ports ports = Ports.anyFree();
    private final Weather weather;
    private final DataFolder data;
    private final SharedClock clock;
    private final Tap gateway;
    private final Server store;
    private final Server queue;
    private final LaggingIndexes indexes;
    private final FreeRadius freeRadius;
    private final Server radius;

    public Rig(Path folder, Weather weather, Records records) throws IOException {
        this.weather = weather;
        try {
            data = own(DataFolder.open(folder));
            clock = new SharedClock(data.path());
            data.writePrivately("secrets/keys.json", "{\"1\": \"" + RandomText.token() + "\"}");
            Secret secret = data.secret("radius-secret");
            adminToken();
            gateway = own(new Tap(ports.http(), new Gateway(this::running, weather, records.deliveries())));
            Future<Server> queueing =
                    meanwhile(() -> Server.java(QueueProcess.class, data.folder("queue"), ports.first()));
            freeRadius = FreeRadius.start(data, ports, data.secret(RADIUS_TOKEN), secret);
            radius = own(new Server(freeRadius.process()));

            Dynalite table = Dynalite.start(data, ports);
            store = own(new Server(table.process()));
            Dynalite copy = own(Dynalite.start(own(DataFolder.open(data.folder("indexes"))), Ports.anyFree()));
            indexes = own(new LaggingIndexes(withTable(table), withTable(copy), copy.endpoint(), weather));

            StoreRoute toStore = new StoreRoute(table.endpoint(), indexes, weather);
            QueueRoute toQueue = new QueueRoute(Ports.url(ports.sqs()), weather);
            List<Future<Instance>> starting = Stream.of("functions-0", "functions-1")
                    .map(name ->
                            meanwhile(() -> new Instance(data.folder(name), data.folder("secrets"), toStore, toQueue)))
                    .toList();
            for (Future<Instance> instance : starting) {
                instances.add(instance.get());
                towers.add(own(new Tower("tower-" + towers.size(), ports, secret, clock.own(), weather, records)));
            }
            queue = queueing.get();
            createQueues();
            configure();
        } catch (ExecutionException | InterruptedException | RuntimeException | AssertionError failure) {
            close();
            throw new IOException("The rig did not start. Its logs are in " + folder, failure);
        }
    }

    /** Each instance is told, or it would go by what it had cached. Only the first router has an API. */
    private void configure() {
        for (Instance instance : instances) {
            Http api = asOwner(instance.url(), "/api/v1");
            api.patch(
                            "/settings",
                            Map.of(
                                    "currency",
                                    "KES",
                                    "interimIntervalSeconds",
                                    60,
                                    "staleSessionSeconds",
                                    120,
                                    "billing",
                                    Map.of(
                                            "spendBalance",
                                            true,
                                            "matchLoosely",
                                            true,
                                            "transfer",
                                            Map.of("details", "BCA"))))
                    .ok();
            towers.forEach(tower -> api.put("/routers/" + tower.name(), tower.registration(towers.indexOf(tower) == 0))
                    .ok());
        }
    }

    public URI url() {
        return gateway.url();
    }

    public Http api() {
        return asOwner(url(), "/api/v1");
    }

    public List<Tower> towers() {
        return towers;
    }

    public List<SimulatedSession> online() {
        return towers.stream()
                .flatMap(tower -> tower.subscribers().online().stream())
                .toList();
    }

    public Instant now() {
        return clock.own().instant();
    }

    /** For Lango and the routers alike. */
    public void skip(Duration time) {
        clock.skip(time, instances.stream().map(Instance::ports).toList());
    }

    /** Runs each job that repairs something, unless a fault gets in the way. */
    public void runJobs() {
        Stream.of("poll-orders", "sweep", "janitor", "reconciler")
                .forEach(job -> api().post("/jobs/" + job + "/runs", ""));
    }

    /** Whether nothing is on its way, as far as can be seen from outside. */
    public boolean isQuiet() {
        return towers.stream().allMatch(Tower::holdsNothingBack)
                && freeRadius.spooledRecords() == 0
                && gateway.hasBeenIdleFor(QUIET)
                && instances.stream().allMatch(instance -> instance.hasBeenIdleFor(QUIET))
                && indexes.haveCaughtUp();
    }

    /** Returns when the episode is over, and its part is back. */
    public void suffer(Episode episode) {
        Duration length = episode.length();

        switch (episode.fault()) {
            case FUNCTIONS_KILLED -> instances.get(episode.twin()).server().killFor(length);
            case FUNCTIONS_PAUSED -> instances.get(episode.twin()).server().pauseFor(length);
            case STORE_KILLED -> store.killFor(length);
            case STORE_PAUSED -> store.pauseFor(length);
            case QUEUE_KILLED -> {
                queue.killFor(length);
                createQueues();
            }
            case QUEUE_PAUSED -> queue.pauseFor(length);
            case FREERADIUS_KILLED -> radius.killFor(length);
            case FREERADIUS_PAUSED -> radius.pauseFor(length);
            case ROUTER_KILLED -> towers.get(episode.twin()).killFor(length);
            case ROUTER_PAUSED -> towers.get(episode.twin()).pauseFor(length);
            default -> {
                weather.bring(episode.fault(), length);
                return;
            }
        }
        weather.struck().add(episode.fault());
    }

    private List<URI> running() {
        return instances.stream()
                .filter(instance -> instance.server().isRunning())
                .map(Instance::url)
                .toList();
    }

    private Http asOwner(URI server, String path) {
        return new Http(server + path).bearing(adminToken());
    }

    private String adminToken() {
        return data.secret("admin-token").reveal();
    }

    private void createQueues() {
        try (SqsClient client = StandInClients.of(SqsClient.builder(), Ports.url(ports.sqs()))) {
            new Provisioning(DeployedFunction.TEMPLATE).createQueues(client);
            client.createQueue(create -> create.queueName(QueueRoute.NOWHERE));
        }
    }

    private DynamoDbClient withTable(Dynalite dynalite) {
        DynamoDbClient client = own(StandInClients.of(DynamoDbClient.builder(), dynalite.endpoint()));
        new Provisioning(DeployedFunction.TEMPLATE).createTable(client);
        return client;
    }

    private <T extends AutoCloseable> Future<T> meanwhile(Callable<T> part) {
        FutureTask<T> starting = new FutureTask<>(() -> own(part.call()));
        new Thread(starting).start();
        return starting;
    }

    private <T extends AutoCloseable> T own(T part) {
        started.push(part);
        return part;
    }

    @Override
    public void close() throws IOException {
        for (AutoCloseable part = started.poll(); part != null; part = started.poll()) {
            try {
                part.close();
            } catch (Exception failure) {
                throw new IOException(failure);
            }
        }
    }
}
