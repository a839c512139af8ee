package lango.core.sites;

import java.util.Optional;
import lango.core.control.RouterApi;
import lango.core.control.RouterLink;
import lango.core.control.SealedLogin;
import lango.core.net.RateLimit;
import lango.core.routers.ApiAccess;
import lango.core.routers.Router;
import lango.core.routers.RouterFault;
import lango.core.routers.RouterKind;
import lango.core.secrets.Secret;
import lango.core.sessions.Handle;

/** Reaches a router through its site or its agent, and directly if it has neither. */
public final class SiteLink implements RouterLink {
    private final RouterLink direct;
    private final Sites sites;
    private final Errands errands;

    public SiteLink(RouterLink direct, Sites sites, Errands errands) {
        this.direct = direct;
        this.sites = sites;
        this.errands = errands;
    }

    @Override
    public RouterApi open(Router router) throws RouterFault {
        Optional<Site> site = siteOf(router);
        return site.isPresent() ? new RelayedApi(errands, site.get(), router) : direct.open(router);
    }

    @Override
    public RouterApi openApi(Router router, ApiAccess access) throws RouterFault {
        return open(router.withApi(access));
    }

    @Override
    public void disconnect(Router router, Handle session) throws RouterFault {
        send(router, new Errand.Disconnect(session));
    }

    @Override
    public void changeSpeed(Router router, Handle session, RateLimit speed) throws RouterFault {
        send(router, new Errand.ChangeSpeed(session, speed));
    }

    @Override
    public void knock(Router router) throws RouterFault {
        send(router, new Errand.Knock());
    }

    @Override
    public String offerKey(Router router) throws RouterFault {
        return Optional.ofNullable(ask(router, new Errand.OfferKey()).text()).orElseThrow(SiteLink::emptyAnswer);
    }

    @Override
    public Secret export(Router router, SealedLogin login) throws RouterFault {
        return Optional.ofNullable(ask(router, new Errand.Export(login)).script())
                .orElseThrow(SiteLink::emptyAnswer);
    }

    private static RouterFault emptyAnswer() {
        return RouterFault.refusal("The site's answer is empty. Upgrade its Lango.");
    }

    private Errand.Answer ask(Router router, Errand.ByOwnLogin errand) throws RouterFault {
        Optional<Site> site = siteOf(router);
        return site.isPresent() ? errands.run(site.get(), router, errand).answer() : errand.ask(direct, router);
    }

    private void send(Router router, Errand.ByRadius errand) throws RouterFault {
        Optional<Site> site = siteOf(router);
        if (site.isPresent()) {
            errands.run(site.get(), router, errand);
        } else {
            errand.send(direct, router);
        }
    }

    private Optional<Site> siteOf(Router router) throws RouterFault {
        return router.kind() == RouterKind.LINUX
                ? Optional.of(sites.agentOf(router.id())
                        .orElseThrow(() -> RouterFault.refusal("The router's agent is not installed yet.")))
                : sites.radiusOf(router);
    }
}
