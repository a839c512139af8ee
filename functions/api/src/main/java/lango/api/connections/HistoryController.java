package lango.api.connections;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import lango.api.http.Allowed;
import lango.core.attempts.Attempt;
import lango.core.staff.Permission;
import lango.core.store.Page;
import lango.core.subscribers.Histories;
import org.jspecify.annotations.Nullable;

@Tag(name = "Connections")
@Controller("/api/v1/connections/{login}")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.VIEW)
final class HistoryController {
    private final Histories histories;
    private final NamedLogins logins;

    HistoryController(Histories histories, NamedLogins logins) {
        this.histories = histories;
        this.logins = logins;
    }

    /** Ended sessions, the latest first. Logins that Lango does not know have them too. */
    @Get("/sessions")
    Page<SessionView> listEndedSessions(
            String login, @QueryValue @Nullable String cursor, @QueryValue(defaultValue = "50") int limit) {
        return histories.endedSessions(logins.inPath(login), cursor, limit).map(past -> SessionView.of(past.session()));
    }

    /** Tries at getting online, the latest first. */
    @Get("/attempts")
    Page<Attempt> listAttemptsOfLogin(
            String login, @QueryValue @Nullable String cursor, @QueryValue(defaultValue = "50") int limit) {
        return histories.attempts(logins.inPath(login), cursor, limit);
    }
}
