package lango.local;

import io.micronaut.context.ApplicationContext;
import io.micronaut.runtime.server.EmbeddedServer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import lango.core.importfile.ImportFile;
import lango.core.routers.Routers;
import lango.core.secrets.Secret;
import lango.core.tokens.RootToken;
import lango.core.tokens.Scope;
import lango.core.tokens.Tokens;
import lango.jobs.BusEvents;
import lango.jobs.JobRunner;
import lango.local.cloud.BusTrigger;
import lango.local.cloud.ImportWorker;
import lango.local.cloud.LocalBus;
import lango.local.cloud.Provisioning;
import lango.local.cloud.QueueTrigger;
import lango.local.cloud.Template;
import lango.local.cloud.Timers;
import lango.local.demo.DemoData;
import lango.local.demo.DemoHistory;
import lango.local.demo.DemoTraffic;
import lango.local.demo.DevRouter;
import lango.local.dev.HeldClock;
import lango.local.dev.RouterClients;
import lango.local.parts.CannotStart;
import lango.local.parts.DataFolder;
import lango.local.parts.Dynalite;
import lango.local.parts.EmbeddedSqs;
import lango.local.parts.FreeRadius;
import lango.local.parts.Ports;
import lango.radius.Priming;
import lango.routercontrol.CommandBatches;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.QueueAttributeName;

/** Every function in this JVM, behind a private FreeRADIUS and in front of dynalite and ElasticMQ. */
public final class LocalStack implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LocalStack.class);

    /**
     * @param demo whether a new data folder gets demo data
     * @param timers whether jobs run on their schedules, or only when asked
     * @param extraBeans such as SDK interceptors that count or fail calls
     */
    public record Options(Path folder, Ports ports, boolean demo, boolean timers, List<Object> extraBeans) {}

    private final Deque<AutoCloseable> started = new ConcurrentLinkedDeque<>();
    private final Ports ports;
    private final DataFolder data;
    private final Dynalite dynalite;
    private final FreeRadius freeRadius;
    private final ApplicationContext beans;

    public LocalStack(Options options) {

        ports = options.ports();
        List<CompletableFuture<?>> starting = new ArrayList<>();
        try {
            data = own(DataFolder.open(options.folder()));
            ports.requireFree();
            CompletableFuture<Dynalite> store = inBackground(starting, () -> Dynalite.start(data, ports));
            CompletableFuture<EmbeddedSqs> queues = inBackground(starting, () -> EmbeddedSqs.start(ports));
            CompletableFuture<FreeRadius> radius =
                    inBackground(starting, () -> FreeRadius.start(data, ports, radiusToken(), radiusSecret()));
            LocalBus bus = own(new LocalBus(data, ports));
            Template template = Template.read();
            Provisioning provisioning = new Provisioning(template);
            beans = functions(data, ports, template, bus, options.extraBeans()).start();
            dynalite = store.join();
            provisioning.createTable(beans.getBean(DynamoDbClient.class));
            beans.getBean(Tokens.class).register("local", "The FreeRADIUS of lango dev", Scope.RADIUS, radiusToken());
            if (options.demo() && data.isNew()) {
                beans.getBean(DemoData.class).create();
                beans.getBean(DemoHistory.class).create(beans.getBean(HeldClock.class)::holdAt);
            }
            queues.join();
            provisioning.createQueues(beans.getBean(SqsClient.class));
            freeRadius = radius.join();
            serve(options, template);
        } catch (RuntimeException failure) {
            CompletableFuture.allOf(starting.toArray(CompletableFuture[]::new))
                    .exceptionally(ignored -> null)
                    .join();
            close();
            throw failure.getCause() instanceof CannotStart plain ? plain : failure;
        }
    }

    /** The beans of all five functions, not yet started. They expect the store and the queue at these ports. */
    public static ApplicationContext functions(
            DataFolder data, Ports ports, Template template, LocalBus bus, List<Object> extraBeans) {
        List<Object> singletons = new ArrayList<>(extraBeans);
        singletons.addAll(List.of(data, ports, template, bus));
        return ApplicationContext.builder()
                .deduceEnvironment(false)
                .environmentPropertySource(false)
                .singletons(singletons.toArray())
                .properties(new Provisioning(template).queueProperties(Ports.url(ports.sqs())))
                // An import's file can come in one request here. In small chunks, its buffer would be copied thousands
                // of times.
                .properties(Map.of(
                        "micronaut.server.max-request-size",
                        ImportFile.MAX_BYTES,
                        "micronaut.server.max-request-buffer-size",
                        ImportFile.MAX_BYTES,
                        "micronaut.server.netty.max-chunk-size",
                        1024 * 1024))
                .properties(Map.of(
                        "micronaut.server.host",
                        Ports.HOST,
                        "micronaut.server.port",
                        ports.http(),
                        "lango.local",
                        true,
                        "lango.url",
                        ports.httpUrl().toString(),
                        "lango.table",
                        Provisioning.TABLE,
                        "lango.bus",
                        "lango",
                        "lango.endpoints.eventbridge",
                        Ports.url(ports.eventBridge()),
                        "lango.endpoints.dynamodb",
                        Ports.url(ports.dynamoDb()),
                        "lango.endpoints.sqs",
                        Ports.url(ports.sqs())))
                .build();
    }

    private void serve(Options options, Template template) {
        own(beans);
        Routers routers = beans.getBean(Routers.class);
        freeRadius.admit(routers.all());
        beans.getBean(RouterClients.class).onChange(() -> freeRadius.admit(routers.all()));
        beans.getBean(Priming.class).run();
        beans.getBean(EmbeddedServer.class).start();
        own(new QueueTrigger(
                beans.getBean(SqsClient.class),
                beans.getRequiredProperty("lango.queues.router-commands", String.class),
                beans.getBean(CommandBatches.class)::handle));
        if (options.demo() && (data.isNew() || routers.find(DevRouter.ID).isPresent())) {
            beans.getBean(DemoTraffic.class).start();
        }
        own(beans.getBean(ImportWorker.class)).wake();
        if (options.timers()) {
            own(new BusTrigger(beans.getBean(LocalBus.class), beans.getBean(BusEvents.class)));
            own(new Timers(template, beans.getBean(JobRunner.class)));
        }
    }

    private <T extends AutoCloseable> CompletableFuture<T> inBackground(
            List<CompletableFuture<?>> starting, Supplier<T> part) {
        CompletableFuture<T> future =
                CompletableFuture.supplyAsync(() -> own(part.get()), task -> new Thread(task).start());
        starting.add(future);
        return future;
    }

    private <T extends AutoCloseable> T own(T part) {
        started.push(part);
        return part;
    }

    public Ports ports() {
        return ports;
    }

    public DataFolder data() {
        return data;
    }

    public Secret adminToken() {
        return beans.getBean(RootToken.class).value();
    }

    public Secret radiusToken() {
        return data.secret("radius-token");
    }

    /** The shared secret of RADIUS clients on 127.0.0.1. */
    public Secret radiusSecret() {
        return data.secret("radius-secret");
    }

    public Dynalite dynalite() {
        return dynalite;
    }

    public FreeRadius freeRadius() {
        return freeRadius;
    }

    public ApplicationContext beans() {
        return beans;
    }

    /** Whether router-control has taken and finished every command. */
    public boolean isQueueIdle() {
        String queue = beans.getRequiredProperty("lango.queues.router-commands", String.class);
        return beans
                .getBean(SqsClient.class)
                .getQueueAttributes(get -> get.queueUrl(queue)
                        .attributeNames(
                                QueueAttributeName.APPROXIMATE_NUMBER_OF_MESSAGES,
                                QueueAttributeName.APPROXIMATE_NUMBER_OF_MESSAGES_NOT_VISIBLE))
                .attributes()
                .values()
                .stream()
                .allMatch("0"::equals);
    }

    /** Stops everything, the last to start first. */
    @Override
    public void close() {
        for (AutoCloseable part = started.poll(); part != null; part = started.poll()) {
            try {
                part.close();
            } catch (Exception failure) {
                LOG.warn("{} did not stop cleanly", part.getClass().getSimpleName(), failure);
            }
        }
    }
}
