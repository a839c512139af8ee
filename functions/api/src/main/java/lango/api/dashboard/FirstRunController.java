package lango.api.dashboard;

import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Currency;
import java.util.List;
import lango.api.http.Allowed;
import lango.core.access.Access;
import lango.core.attempts.Attempt;
import lango.core.attempts.AttemptLog;
import lango.core.plans.Plans;
import lango.core.problems.Require;
import lango.core.routers.Routers;
import lango.core.routers.Sightings;
import lango.core.settings.PlaceChoice;
import lango.core.sites.Sites;
import lango.core.staff.Permission;
import lango.core.tokens.Scope;
import lango.core.tokens.Tokens;
import org.jspecify.annotations.Nullable;

@Tag(name = "Dashboard")
@Controller("/api/v1/first-run")
@ExecuteOn(TaskExecutors.BLOCKING)
final class FirstRunController {
    /**
     * @param settings whether the time zone and currency were ever saved
     * @param radiusToken whether a FreeRADIUS or a site has been given a token
     * @param firstLogin whether a login or a session has reached Lango
     * @param fullSpeed whether one of the latest logins was let in as paid, rather than isolated or refused
     */
    record FirstRun(
            boolean settings,
            boolean plan,
            boolean router,
            boolean radiusToken,
            boolean firstLogin,
            boolean fullSpeed) {}

    /** @param currency null if the country is not known */
    record CountryCurrency(@Nullable Currency currency) {}

    private static final int RECENT_ATTEMPTS = 20;

    private final PlaceChoice place;
    private final Plans plans;
    private final Routers routers;
    private final Tokens tokens;
    private final Sightings sightings;
    private final AttemptLog attempts;
    private final Sites sites;

    FirstRunController(
            PlaceChoice place,
            Plans plans,
            Routers routers,
            Tokens tokens,
            Sightings sightings,
            AttemptLog attempts,
            Sites sites) {
        this.attempts = attempts;
        this.place = place;
        this.plans = plans;
        this.routers = routers;
        this.tokens = tokens;
        this.sightings = sightings;
        this.sites = sites;
    }

    /** Which steps of setting up are done. */
    @Get
    @Allowed(Permission.VIEW)
    FirstRun getFirstRun() {
        List<Attempt> recent = attempts.all(null, RECENT_ATTEMPTS).items().stream()
                .filter(attempt -> attempt.type() == Attempt.Type.RADIUS)
                .toList();
        return new FirstRun(
                place.wasMade(),
                !plans.all().isEmpty(),
                !routers.latest().isEmpty(),
                tokens.all().stream().anyMatch(token -> token.scope() == Scope.RADIUS)
                        || sites.latest().stream().anyMatch(site -> site.isPaired() && site.nas() == null),
                !sightings.all().isEmpty() || !recent.isEmpty(),
                recent.stream().anyMatch(attempt -> attempt.result() == Access.Level.ACTIVE));
    }

    /**
     * The currency to offer.
     *
     * @param country an ISO 3166 code such as ID
     */
    @Get("/currency")
    @Allowed(Permission.VIEW)
    CountryCurrency getCountryCurrency(@QueryValue String country) {
        return new CountryCurrency(
                PlaceChoice.currencyOf(Require.text("country", country, 3)).orElse(null));
    }
}
