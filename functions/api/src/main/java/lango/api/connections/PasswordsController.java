package lango.api.connections;

import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import lango.api.http.Allowed;
import lango.core.lines.Lines;
import lango.core.staff.Permission;

@Tag(name = "Connections")
@Controller("/api/v1/connections/{login}/password-views")
@ExecuteOn(TaskExecutors.BLOCKING)
final class PasswordsController {
    record PasswordView(String password) {}

    private final Lines lines;
    private final NamedLogins logins;

    PasswordsController(Lines lines, NamedLogins logins) {
        this.lines = lines;
        this.logins = logins;
    }

    /** Shows the subscriber's password. The audit log records who asked. */
    @Post(consumes = MediaType.ALL)
    @Allowed(value = Permission.OPERATE, reveals = true)
    PasswordView showConnectionPassword(String login) {
        return new PasswordView(
                lines.read(logins.inPath(login)).requireConnection().password().reveal());
    }
}
