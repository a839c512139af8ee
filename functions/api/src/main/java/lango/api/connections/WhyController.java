package lango.api.connections;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import lango.api.http.Allowed;
import lango.core.diagnosis.Diagnoses;
import lango.core.net.MacAddress;
import lango.core.problems.InvalidInput;
import lango.core.routers.Routers;
import lango.core.staff.Permission;
import org.jspecify.annotations.Nullable;

@Tag(name = "Connections")
@Controller("/api/v1/connections/{login}/why")
@ExecuteOn(TaskExecutors.BLOCKING)
final class WhyController {
    private final Diagnoses diagnoses;
    private final Routers routers;
    private final NamedLogins logins;

    WhyController(Diagnoses diagnoses, Routers routers, NamedLogins logins) {
        this.diagnoses = diagnoses;
        this.routers = routers;
        this.logins = logins;
    }

    /**
     * Why is this subscriber offline? Works for any login, known or not, and changes nothing.
     *
     * @param mac the device to ask about; by default the one that tried last
     * @param router the router to ask about; by default the one that asked last
     */
    @Get
    @Allowed(Permission.VIEW)
    WhyView explainAccess(String login, @QueryValue @Nullable String mac, @QueryValue @Nullable String router) {
        return WhyView.of(diagnoses.of(
                logins.inPath(login),
                mac == null ? null : InvalidInput.naming("mac", () -> new MacAddress(mac)),
                router == null ? null : routers.get(router)));
    }
}
