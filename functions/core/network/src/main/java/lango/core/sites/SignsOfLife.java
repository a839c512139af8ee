package lango.core.sites;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import lango.core.health.HealthLog;
import lango.core.health.RouterHealth;
import lango.core.routers.Reachability;
import lango.core.routers.Router;
import lango.core.routers.Routers;

/** A router is down if Lango's calls to it fail, or if the site that acts for it has stopped calling. */
@Singleton
public final class SignsOfLife implements Reachability {

    private final Routers routers;
    private final HealthLog health;
    private final Sites sites;
    private final CheckIns checkIns;
    private final Clock clock;

    public SignsOfLife(Routers routers, HealthLog health, Sites sites, CheckIns checkIns, Clock clock) {
        this.routers = routers;
        this.health = health;
        this.sites = sites;
        this.checkIns = checkIns;
        this.clock = clock;
    }

    @Override
    public Map<String, Boolean> downByRouter() {
        Instant now = clock.instant();
        Function<String, RouterHealth> healthOf = health.ofAll();
        Set<String> silentIds = checkIns.all().stream()
                .filter(latest -> latest.isSilentAt(now))
                .map(CheckIn::site)
                .collect(Collectors.toSet());
        List<Site> silent = sites.all().stream()
                .filter(site -> silentIds.contains(site.id()))
                .toList();
        return routers.latest().stream()
                .collect(Collectors.toMap(
                        Router::id,
                        router -> healthOf.apply(router.id()).isDownAt(now)
                                || silent.stream()
                                        .anyMatch(site -> site.serves(router) || site.answersRadiusOf(router))));
    }
}
