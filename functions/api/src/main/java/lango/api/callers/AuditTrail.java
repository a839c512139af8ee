package lango.api.callers;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.context.ServerRequestContext;
import io.micronaut.web.router.UriRouteMatch;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import lango.api.http.Allowed;
import lango.api.http.Routes;
import lango.core.audit.Action;
import lango.core.audit.Actor;
import lango.core.audit.AuditLog;
import lango.core.net.Login;
import lango.core.store.Draft;
import lango.core.store.FollowUp;
import lango.core.store.WriteRule;

/** Audits each write that a request makes, in that same write, so that no controller has to remember it. */
@Singleton
public final class AuditTrail implements WriteRule {
    private static final String ATTRIBUTE = "lango.audit";

    /** @param recorded whether the log has an entry for the action yet */
    record Call(Action action, boolean reveals, AtomicBoolean recorded) {}

    /** Lazy, because the log depends on the store and the store on its rules. */
    private final Provider<AuditLog> log;

    AuditTrail(Provider<AuditLog> log) {
        this.log = log;
    }

    /** From here on, what the request does is in this actor's name. A route that is not for staff calls it itself. */
    public static void begin(HttpRequest<?> request, Actor actor) {
        Routes.of(request).ifPresent(route -> {
            boolean reveals = route.getAnnotationMetadata().isTrue(Allowed.class, "reveals");
            request.setAttribute(ATTRIBUTE, new Call(actionOf(route, actor), reveals, new AtomicBoolean()));
        });
    }

    /** For a call whose path does not name what it is about. */
    public static void concerning(HttpRequest<?> request, String target) {
        callOf(request).ifPresent(call -> {
            Action action = new Action(
                    call.action().actor(),
                    call.action().name(),
                    target,
                    call.action().login());
            request.setAttribute(ATTRIBUTE, new Call(action, call.reveals(), call.recorded()));
        });
    }

    static Optional<Call> callOf(HttpRequest<?> request) {
        return request.getAttribute(ATTRIBUTE, Call.class);
    }

    @Override
    public void beforeWrite(Draft<?> draft) {
        Optional<Call> call = ServerRequestContext.currentRequest().flatMap(AuditTrail::callOf);
        if (call.isPresent()
                && !FollowUp.isRunning()
                && log.get().attach(call.get().action(), draft)) {
            call.get().recorded().set(true);
        }
    }

    private static Action actionOf(UriRouteMatch<?, ?> route, Actor actor) {
        Map<String, Object> variables = route.getVariableValues();
        String target = variables.values().stream().map(String::valueOf).collect(Collectors.joining(" "));
        Object login = variables.get("login");
        return new Action(
                actor,
                route.getMethodName(),
                target.isEmpty() ? null : target,
                login == null ? null : Login.parseOrNull(login.toString()));
    }
}
