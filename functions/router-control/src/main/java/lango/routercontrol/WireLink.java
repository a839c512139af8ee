package lango.routercontrol;

import java.time.Duration;
import lango.core.control.OneTimeKeys;
import lango.core.control.RouterApi;
import lango.core.control.RouterLink;
import lango.core.control.SealedLogin;
import lango.core.net.RateLimit;
import lango.core.routers.ApiAccess;
import lango.core.routers.Router;
import lango.core.routers.RouterFault;
import lango.core.secrets.Secret;
import lango.core.sessions.Handle;
import lango.routercontrol.radius.DynamicAuthorization;
import lango.routercontrol.routeros.RouterOsApi;

/** Reaches routers over the network. */
public final class WireLink implements RouterLink {
    /** The longest that a router may be silent, on either channel. */
    private static final Duration TIMEOUT = Duration.ofSeconds(2);

    /** A small board takes up to 8 s to sign with a 4096-bit key. */
    private static final Duration HANDSHAKE_TIMEOUT = Duration.ofSeconds(9);

    private final OneTimeKeys keys = new OneTimeKeys();

    @Override
    public RouterApi openApi(Router router, ApiAccess access) throws RouterFault {
        return RouterOsApi.open(router.address(), access, TIMEOUT, HANDSHAKE_TIMEOUT);
    }

    @Override
    public void disconnect(Router router, Handle session) throws RouterFault {
        new DynamicAuthorization(router, TIMEOUT).disconnect(session);
    }

    @Override
    public void changeSpeed(Router router, Handle session, RateLimit speed) throws RouterFault {
        new DynamicAuthorization(router, TIMEOUT).changeSpeed(session, speed);
    }

    @Override
    public void knock(Router router) throws RouterFault {
        new DynamicAuthorization(router, TIMEOUT).knock();
    }

    @Override
    public String offerKey(Router router) {
        return keys.offer();
    }

    @Override
    public Secret export(Router router, SealedLogin login) throws RouterFault {
        try (RouterOsApi api =
                RouterOsApi.open(router.address(), keys.open(login, router), TIMEOUT, HANDSHAKE_TIMEOUT)) {
            return api.export();
        }
    }
}
