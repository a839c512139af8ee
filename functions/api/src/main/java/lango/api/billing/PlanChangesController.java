package lango.api.billing;

import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import lango.api.connections.NamedLogins;
import lango.api.http.Allowed;
import lango.api.http.Idempotency;
import lango.core.money.Money;
import lango.core.prepaid.PlanChanges;
import lango.core.problems.Require;
import lango.core.staff.Permission;
import org.jspecify.annotations.Nullable;

@Tag(name = "Connections")
@Controller("/api/v1/connections/{login}/plan-changes")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.SELL)
final class PlanChangesController {
    record PlanChangeBody(String plan) {}

    /** @param charge taken from the balance; negative for a cheaper plan */
    record PlanChangeView(String plan, Money charge) {}

    private final PlanChanges changes;
    private final NamedLogins logins;

    PlanChangesController(PlanChanges changes, NamedLogins logins) {
        this.changes = changes;
        this.logins = logins;
    }

    /** Moves the connection to the plan at once, and charges the difference in price for its paid time. */
    @Post
    PlanChangeView changePlan(
            String login,
            @Body PlanChangeBody body,
            @QueryValue(defaultValue = "false") boolean dryRun,
            @Header(Idempotency.HEADER) @Nullable String key) {
        String plan = Require.id("plan", body.plan());
        Money charge = dryRun
                ? changes.quote(logins.inPath(login), plan)
                : changes.change(logins.inPath(login), plan, Idempotency.operation("plan-change", key));
        return new PlanChangeView(plan, charge);
    }
}
