package lango.core.hotspot;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lango.core.plans.Plan;
import lango.core.routers.HotspotHost;
import lango.core.routers.Router;
import lango.core.routers.Routers;
import org.jspecify.annotations.Nullable;

/** Knows which login URLs are the routers' own. A browser can name any, and credentials go to no other. */
@Singleton
public final class LoginPages {
    private static final Pattern LOGIN_URL = Pattern.compile("https?://(([a-z0-9.-]{1,253})(?::\\d{1,5})?)/login");

    private final Routers routers;

    public LoginPages(Routers routers) {
        this.routers = routers;
    }

    public boolean isRegistered(String url) {
        return !routersAt(url).isEmpty();
    }

    /** Whether the plan works at every router that a guest who came from this page, or from none, could be at. */
    public boolean serves(@Nullable String url, Plan plan) {
        return (url == null ? routers.all() : routersAt(url))
                .stream().allMatch(router -> plan.terms().worksAt(router.id()));
    }

    public List<String> routerIdsAt(String url) {
        return routersAt(url).stream().map(Router::id).toList();
    }

    private List<Router> routersAt(String url) {
        Matcher parts = LOGIN_URL.matcher(url.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return List.of();
        }
        return routers.all().stream()
                .filter(router -> router.address().text().equals(parts.group(2))
                        || router.hotspotHosts().stream()
                                .anyMatch(host -> host.text().equals(parts.group(1))))
                .toList();
    }

    /** For a browser that came by a QR code or a link: the login page, if every hotspot has the same one. */
    public Optional<String> sole() {
        List<HotspotHost> hosts = routers.all().stream()
                .flatMap(router -> router.hotspotHosts().stream().limit(1))
                .distinct()
                .toList();
        return hosts.size() == 1 ? Optional.of("http://" + hosts.get(0).text() + "/login") : Optional.empty();
    }
}
