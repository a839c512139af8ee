package lango.api.plans;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Optional;
import lango.api.http.Allowed;
import lango.core.plans.Plan;
import lango.core.plans.Plans;
import lango.core.problems.InvalidInput;
import lango.core.routers.Routers;
import lango.core.staff.Permission;
import lango.core.store.Page;

@Tag(name = "Plans")
@Controller("/api/v1/plans")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.VIEW)
final class PlansController {
    private final Plans plans;
    private final Routers routers;

    PlansController(Plans plans, Routers routers) {
        this.plans = plans;
        this.routers = routers;
    }

    @Get
    @Allowed(Permission.FIND)
    Page<PlanBody> listPlans() {
        return new Page<>(plans.all(), null).map(PlanBody::of);
    }

    @Get("/{id}")
    PlanBody getPlan(String id) {
        return PlanBody.of(plans.get(id));
    }

    /** Creates or replaces a plan. Connections keep the terms that they bought until they renew. */
    @Put("/{id}")
    @Allowed(Permission.MANAGE)
    PlanBody putPlan(String id, @Body PlanBody body) {
        Optional<Plan> stored = plans.find(id);
        Plan plan = body.toPlan(id, stored);
        // A router that was deleted may stay, since dropping the last one would open the plan everywhere.
        List<String> earlier = stored.map(old -> old.terms().routers()).orElse(List.of());
        for (String router : plan.terms().routers()) {
            if (!earlier.contains(router) && routers.find(router).isEmpty()) {
                throw new InvalidInput("routers", "must be registered routers, and there is no \"" + router + "\"");
            }
        }
        return PlanBody.of(plans.save(plan));
    }

    /** Gives every connection on the plan its present terms now. */
    @Post(value = "/{id}/apply", consumes = MediaType.ALL)
    @Status(HttpStatus.NO_CONTENT)
    @Allowed(Permission.MANAGE)
    void applyPlan(String id) {
        plans.applyToEveryone(id);
    }
}
