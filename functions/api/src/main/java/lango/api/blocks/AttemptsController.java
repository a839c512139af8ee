package lango.api.blocks;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Optional;
import lango.api.connections.NamedLogins;
import lango.api.http.Allowed;
import lango.api.http.Parameters;
import lango.core.access.Access;
import lango.core.attempts.Attempt;
import lango.core.attempts.AttemptLog;
import lango.core.net.Login;
import lango.core.staff.Permission;
import lango.core.store.Page;
import lango.core.subscribers.Histories;
import org.jspecify.annotations.Nullable;

@Tag(name = "Blocks")
@Controller("/api/v1/attempts")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.VIEW)
final class AttemptsController {
    private final AttemptLog attempts;
    private final Histories histories;
    private final NamedLogins logins;

    AttemptsController(AttemptLog attempts, Histories histories, NamedLogins logins) {
        this.attempts = attempts;
        this.histories = histories;
        this.logins = logins;
    }

    /** Tries at getting online, the latest first. */
    @Get
    Page<Attempt> listAttempts(
            @QueryValue @Nullable String device,
            @QueryValue @Nullable String login,
            @QueryValue @Nullable String type,
            @QueryValue @Nullable String result,
            @QueryValue @Nullable String cursor,
            @QueryValue(defaultValue = "50") int limit) {
        Optional<Login> named = Optional.ofNullable(login).map(text -> logins.meantBy(Parameters.login("login", text)));
        Optional<Attempt.Type> ofType = Parameters.choice("type", type, Attempt.Type.class);
        Optional<Access.Level> withResult = Parameters.choice("result", result, Access.Level.class);
        Page<Attempt> page = device != null
                ? attempts.from(Parameters.device(device), cursor, limit)
                : named.map(name -> histories.attempts(name, cursor, limit))
                        .orElseGet(() -> attempts.all(cursor, limit));
        return page.filter(attempt ->
                (device == null || named.stream().allMatch(wanted -> wanted.equals(attempt.login())))
                        && ofType.stream().allMatch(attempt.type()::equals)
                        && withResult.stream().allMatch(attempt.result()::equals));
    }
}
