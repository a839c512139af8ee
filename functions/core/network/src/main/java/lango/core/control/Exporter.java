package lango.core.control;

import jakarta.inject.Singleton;
import java.time.Duration;
import lango.core.commands.RouterCommand;
import lango.core.routers.Router;
import lango.core.routers.RouterFault;
import lango.core.routers.Routers;
import lango.core.secrets.Secret;
import lango.core.store.Facts;

/** Router-control's side of {@link RouterExports}. A mistyped password says nothing about a router's health, so none is noted. */
@Singleton
public final class Exporter {
    private static final Duration TIME_TO_SEAL = Duration.ofSeconds(6);

    private final Facts facts;
    private final Routers routers;
    private final RouterLink link;
    private final ApiLeases leases;

    public Exporter(Facts facts, Routers routers, RouterLink link, ApiLeases leases) {
        this.facts = facts;
        this.routers = routers;
        this.link = link;
        this.leases = leases;
    }

    /** Does nothing for a command that comes twice, or after its sender has given up. */
    public void carryOut(RouterCommand.Export command) {
        String id = command.id();
        Router router = routers.find(command.router()).orElse(null);
        if (router == null
                || facts.find(ExportRequest.key(id))
                        .filter(Exporter::isUnanswered)
                        .isEmpty()) {
            return;
        }
        try {
            String key = link.offerKey(router);
            ExportRequest.change(facts, id, request -> isUnanswered(request) ? request.withOfferedKey(key) : request);
            SealedLogin login = ExportRequest.await(facts, id, TIME_TO_SEAL, request -> request.login() != null)
                    .map(ExportRequest::login)
                    .filter(given -> given.key().equals(key))
                    .orElse(null);
            if (login != null) {
                Secret script = export(router, login);
                ExportRequest.change(facts, id, request -> request.withScript(script));
            }
        } catch (RouterFault fault) {
            ExportRequest.change(facts, id, request -> request.withFault(fault.getMessage()));
        }
    }

    private static boolean isUnanswered(ExportRequest request) {
        return request.offeredKey() == null && request.fault() == null;
    }

    private Secret export(Router router, SealedLogin login) throws RouterFault {
        String lease = leases.take(router.id())
                .orElseThrow(() -> RouterFault.refusal("The router's API is busy. Try again in a minute."));
        try {
            return link.export(router, login);
        } finally {
            leases.giveBack(router.id(), lease);
        }
    }
}
