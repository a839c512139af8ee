package lango.core.control;

import static java.util.Objects.requireNonNull;

import lango.core.net.RateLimit;
import lango.core.routers.ApiAccess;
import lango.core.routers.Router;
import lango.core.routers.RouterFault;
import lango.core.secrets.Secret;
import lango.core.sessions.Handle;

/** Talks to routers. Every call has a short time-out. */
public interface RouterLink {
    /** For a router that {@link Router#canBeAsked}. */
    default RouterApi open(Router router) throws RouterFault {
        return openApi(router, requireNonNull(router.api()));
    }

    RouterApi openApi(Router router, ApiAccess access) throws RouterFault;

    /** Sends a Disconnect-Request. Returns once the router has confirmed, or has said that it has no such session. */
    void disconnect(Router router, Handle session) throws RouterFault;

    /** Sends a CoA-Request, and returns once the router has confirmed. */
    void changeSpeed(Router router, Handle session, RateLimit speed) throws RouterFault;

    /** Returns if the router takes Lango's Disconnect-Requests. No session is affected. */
    void knock(Router router) throws RouterFault;

    /** The first half of {@link #export}: a key of {@link OneTimeKeys}, from the process that will talk to the router. */
    default String offerKey(Router router) throws RouterFault {
        throw RouterFault.refusal("Only a MikroTik can be imported from directly.");
    }

    /** The router's subscribers as an export, gzipped and in Base64. */
    default Secret export(Router router, SealedLogin login) throws RouterFault {
        throw RouterFault.refusal("Only a MikroTik can be imported from directly.");
    }
}
