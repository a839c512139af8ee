package lango.api.enforcement;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Map;
import java.util.Optional;
import lango.api.connections.NamedLogins;
import lango.api.connections.SessionView;
import lango.api.http.Allowed;
import lango.core.customers.Customers;
import lango.core.enforcement.LiveSession;
import lango.core.enforcement.LiveSessions;
import lango.core.net.Login;
import lango.core.problems.Require;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Enforcement")
@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
final class LiveSessionsController {
    record LiveSessionView(
            Login login,
            @JsonUnwrapped SessionView session,
            @Nullable String customerName) {}

    private final LiveSessions live;
    private final Customers customers;
    private final NamedLogins logins;

    LiveSessionsController(LiveSessions live, Customers customers, NamedLogins logins) {
        this.live = live;
        this.customers = customers;
        this.logins = logins;
    }

    /**
     * Who is online, by login.
     *
     * @param router as a session names it
     */
    @Allowed(Permission.VIEW)
    @Get("/sessions")
    Page<LiveSessionView> listLiveSessions(
            @QueryValue @Nullable String router,
            @QueryValue @Nullable String cursor,
            @QueryValue(defaultValue = "50") int limit) {
        Page<LiveSession> page = router == null
                ? live.everywhere(cursor, limit)
                : live.on(Require.text("router", router, 300), cursor, limit);
        Map<String, String> names = customers.names(
                page.items().stream().flatMap(each -> customerOf(each).stream()).toList());
        return page.map(each -> new LiveSessionView(
                each.line().login(),
                SessionView.of(each.session()),
                customerOf(each).map(names::get).orElse(null)));
    }

    private static Optional<String> customerOf(LiveSession live) {
        return Optional.of(live.line())
                .filter(line -> line.isOwn(live.session()))
                .map(line -> line.requireConnection().customerId());
    }

    /** Has the router end one session. It stays live until the router confirms, and the subscriber may log in again. */
    @Allowed(Permission.OPERATE)
    @Delete("/connections/{login}/sessions/{id}")
    @Status(HttpStatus.ACCEPTED)
    void disconnectSession(String login, String id) {
        live.disconnect(logins.inPath(login), id);
    }
}
