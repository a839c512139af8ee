package lango.serve.site;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import lango.cli.Failure;
import lango.core.control.RouterApi;
import lango.core.control.RouterLink;
import lango.core.routers.Router;
import lango.core.routers.RouterFault;
import lango.core.sites.Errand;
import lango.core.sites.ErrandOutcome;
import lango.core.sites.Errands;
import lango.serve.parts.Parts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries out errands side by side, and tells Lango how each went. */
final class ErrandRunner implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ErrandRunner.class);

    /** Long enough for the next errand of the same command, which then needs no new handshake. */
    private static final Duration KEPT_IDLE = Duration.ofSeconds(3);

    private final RouterLink link;
    private final LangoCalls lango;
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> new Thread(task, "errand"));

    /** At most one for each router. Lango's leases bound those that are in use. */
    private final Map<Router, Idle> idle = new ConcurrentHashMap<>();

    /** Each time that a connection is put aside is one of its own. */
    private record Idle(RouterApi api, long sinceNanos) {}

    ErrandRunner(RouterLink link, LangoCalls lango) {
        this.link = link;
        this.lango = lango;
    }

    void start(Errands.Assignment assignment) {
        threads.execute(() -> {
            try {
                lango.post("/site/outcomes", outcomeOf(assignment));
            } catch (Failure fault) {
                LOG.warn("Lango was not told how an errand went, and will try it again: {}", fault.getMessage());
            }
        });
    }

    private ErrandOutcome outcomeOf(Errands.Assignment assignment) {
        try {
            if (assignment.errand() instanceof Errand.ByApi question) {
                return ask(assignment.id(), assignment.router(), question);
            }
            if (assignment.errand() instanceof Errand.ByOwnLogin question) {
                return new ErrandOutcome(assignment.id(), question.ask(link, assignment.router()), null, null, false);
            }
            if (assignment.errand() instanceof Errand.ByRadius request) {
                request.send(link, assignment.router());
                return new ErrandOutcome(assignment.id(), Errand.Answer.DONE, null, null, false);
            }
            throw RouterFault.refusal("The site's Lango is too old for this. Upgrade it.");
        } catch (RouterFault fault) {
            return ErrandOutcome.failed(assignment.id(), fault);
        }
    }

    private ErrandOutcome ask(String id, Router router, Errand.ByApi question) throws RouterFault {
        Idle kept = idle.remove(router);
        RouterApi api = kept == null ? link.open(router) : kept.api();
        try {
            ErrandOutcome outcome = new ErrandOutcome(id, question.ask(api), api.certificate(), null, false);
            putAside(router, new Idle(api, System.nanoTime()));
            return outcome;
        } catch (RouterFault | RuntimeException inDoubt) {
            api.close();
            throw inDoubt;
        }
    }

    private void putAside(Router router, Idle connection) {
        Optional.ofNullable(idle.put(router, connection))
                .ifPresent(other -> other.api().close());
        CompletableFuture.delayedExecutor(KEPT_IDLE.toMillis(), TimeUnit.MILLISECONDS)
                .execute(() -> {
                    if (idle.remove(router, connection)) {
                        connection.api().close();
                    }
                });
    }

    @Override
    public void close() {
        Parts.finish(threads, KEPT_IDLE);
    }
}
