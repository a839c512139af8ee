package lango.api.staff;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import lango.api.connections.NamedLogins;
import lango.api.http.Allowed;
import lango.api.http.Parameters;
import lango.core.audit.Actor;
import lango.core.audit.AuditEntry;
import lango.core.audit.AuditLog;
import lango.core.audit.Change;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Staff")
@Controller("/api/v1/audit")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.MANAGE)
final class AuditController {
    /**
     * @param action an operation id of this document
     * @param kind what was changed; null for an action that changed nothing in the store
     */
    record AuditView(
            String id,
            Instant at,
            Actor actor,
            String action,
            @Nullable String kind,
            @Nullable String subject,
            List<Change> changes) {
        static AuditView of(AuditEntry entry) {
            return new AuditView(
                    entry.id(),
                    entry.at(),
                    entry.actor(),
                    entry.action(),
                    entry.kind(),
                    entry.subject(),
                    entry.changes());
        }
    }

    private final AuditLog log;
    private final NamedLogins logins;

    AuditController(AuditLog log, NamedLogins logins) {
        this.log = log;
        this.logins = logins;
    }

    /**
     * The latest first. At most one of the filters can be given.
     *
     * @param actor the id of a staff member or a token, or "root"
     */
    @Get
    Page<AuditView> listAudit(
            @QueryValue @Nullable String actor,
            @QueryValue @Nullable String login,
            @QueryValue @Nullable String customer,
            @QueryValue @Nullable String cursor,
            @QueryValue(defaultValue = "50") int limit) {
        if (Stream.of(actor, login, customer).filter(Objects::nonNull).count() > 1) {
            throw new InvalidInput("Give only one of actor, login and customer");
        }
        Page<AuditEntry> page;
        if (actor != null) {
            page = log.by(Require.id("actor", actor), cursor, limit);
        } else if (login != null) {
            page = log.about(logins.meantBy(Parameters.login("login", login)), cursor, limit);
        } else if (customer != null) {
            page = log.aboutCustomer(Require.id("customer", customer), cursor, limit);
        } else {
            page = log.page(cursor, limit);
        }
        return page.map(AuditView::of);
    }
}
