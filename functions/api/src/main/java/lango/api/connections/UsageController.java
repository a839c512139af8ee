package lango.api.connections;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import lango.api.http.Allowed;
import lango.core.directory.Cards;
import lango.core.staff.Permission;

@Tag(name = "Connections")
@Controller("/api/v1/connections/{login}/usage")
@ExecuteOn(TaskExecutors.BLOCKING)
final class UsageController {
    record UsageByDay(List<TrafficView> days) {}

    private final Cards cards;
    private final NamedLogins logins;

    UsageController(Cards cards, NamedLogins logins) {
        this.cards = cards;
        this.logins = logins;
    }

    /**
     * Traffic on each day up to today.
     *
     * @param days at most 62
     */
    @Get
    @Allowed(Permission.VIEW)
    UsageByDay getUsageByDay(String login, @QueryValue(defaultValue = "30") int days) {
        return new UsageByDay(TrafficView.of(cards.traffic(logins.inPath(login), days)));
    }
}
