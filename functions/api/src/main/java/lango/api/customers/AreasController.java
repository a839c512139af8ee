package lango.api.customers;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import lango.api.http.Allowed;
import lango.core.customers.Area;
import lango.core.customers.Areas;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Customers")
@Controller("/api/v1/areas")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.FIND)
final class AreasController {
    private final Areas areas;

    AreasController(Areas areas) {
        this.areas = areas;
    }

    /** The areas in which customers live, by name. */
    @Get
    Page<Area> listAreas(@QueryValue @Nullable String cursor, @QueryValue(defaultValue = "50") int limit) {
        return areas.page(cursor, limit);
    }
}
