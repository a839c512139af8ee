package lango.api.billing;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import lango.api.connections.NamedLogins;
import lango.api.http.Allowed;
import lango.api.http.Idempotency;
import lango.core.prepaid.HeldLines;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Payments")
@Controller("/api/v1/held-connections")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.SELL)
final class HeldLinesController {

    private final HeldLines held;
    private final NamedLogins logins;

    HeldLinesController(HeldLines held, NamedLogins logins) {
        this.held = held;
        this.logins = logins;
    }

    /** Those that lapsed before spendBalance or their import, and whose balance would renew them. */
    @Get
    @Allowed(Permission.VIEW)
    Page<HeldLines.HeldLine> listHeldConnections(
            @QueryValue @Nullable String cursor, @QueryValue(defaultValue = "50") int limit) {
        return held.page(cursor, limit);
    }

    /** Agrees to spend its balance. */
    @Post(value = "/{login}/renewal", consumes = MediaType.ALL)
    @Status(HttpStatus.NO_CONTENT)
    void renewHeldConnection(String login, @Header(Idempotency.HEADER) @Nullable String key) {
        held.agree(logins.inPath(login), Idempotency.operation("held-renewal", key));
    }

    /** Takes it off the list. It stays lapsed, and keeps its balance. */
    @Delete("/{login}")
    @Status(HttpStatus.NO_CONTENT)
    void leaveHeldConnection(String login) {
        held.leave(logins.inPath(login));
    }
}
