package lango.api.portal;

import io.micronaut.http.HttpRequest;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lango.core.accounts.OwnConnections;
import lango.core.broadcasts.Noticeboard;
import lango.core.hotspot.LoginPages;
import lango.core.hotspot.Pass;
import lango.core.lines.Line;
import lango.core.lines.Whereabouts;
import lango.core.links.Links;
import lango.core.store.Lists;
import org.jspecify.annotations.Nullable;

/** Works out who is looking at the portal, as far as their browser shows it. */
@Singleton
final class Readers {

    private final Browsers browsers;
    private final OwnConnections own;
    private final Links links;
    private final Whereabouts whereabouts;
    private final LoginPages pages;

    Readers(Browsers browsers, OwnConnections own, Links links, Whereabouts whereabouts, LoginPages pages) {
        this.browsers = browsers;
        this.own = own;
        this.links = links;
        this.whereabouts = whereabouts;
        this.pages = pages;
    }

    Noticeboard.Reader of(
            HttpRequest<?> request,
            Optional<Pass> pass,
            @Nullable String payLink,
            @Nullable String loginUrl,
            @Nullable String router) {
        List<Line> theirs = new ArrayList<>();
        if (browsers.identify(request)) {
            theirs.addAll(own.page(browsers.subscriberOf(request), null, Lists.MAX_PAGE)
                    .items());
        }
        Optional.ofNullable(payLink)
                .flatMap(links::connectionToPay)
                .flatMap(whereabouts::find)
                .ifPresent(theirs::add);
        pass.ifPresent(held -> theirs.add(Line.empty(held.login()).withConnection(held.connection())));
        Set<String> routers = new HashSet<>(loginUrl == null ? List.of() : pages.routerIdsAt(loginUrl));
        Optional.ofNullable(router).ifPresent(routers::add);
        return new Noticeboard.Reader(theirs, routers);
    }
}
