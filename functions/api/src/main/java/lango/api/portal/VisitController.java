package lango.api.portal;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import lango.api.http.Allowed;
import lango.core.access.Reason;
import lango.core.broadcasts.Noticeboard;
import lango.core.channels.Channels;
import lango.core.hotspot.HotspotSales;
import lango.core.hotspot.LoginPages;
import lango.core.hotspot.Pass;
import lango.core.hotspot.Passes;
import lango.core.hotspot.Trials;
import lango.core.orders.Order;
import lango.core.plans.Plan;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;
import lango.core.till.Till;
import lango.core.visitors.Gate;
import lango.core.visitors.Visit;
import lango.core.visitors.Visitor;
import lango.core.visitors.Visitors;
import org.jspecify.annotations.Nullable;

@Tag(name = "Portal")
@Controller(Browsers.ROUTES)
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.PUBLIC)
final class VisitController {
    private final Browsers browsers;
    private final Visitors visitors;
    private final Gate gate;
    private final HotspotSales sales;
    private final Trials trials;
    private final Passes passes;
    private final LoginPages pages;
    private final Till till;
    private final SettingsStore settings;
    private final Noticeboard noticeboard;
    private final Readers readers;
    private final Channels channels;

    VisitController(
            Browsers browsers,
            Visitors visitors,
            Gate gate,
            HotspotSales sales,
            Trials trials,
            Passes passes,
            LoginPages pages,
            Till till,
            SettingsStore settings,
            Noticeboard noticeboard,
            Readers readers,
            Channels channels) {
        this.browsers = browsers;
        this.visitors = visitors;
        this.gate = gate;
        this.sales = sales;
        this.trials = trials;
        this.passes = passes;
        this.pages = pages;
        this.till = till;
        this.settings = settings;
        this.noticeboard = noticeboard;
        this.readers = readers;
        this.channels = channels;
    }

    /**
     * Also gives the browser its device id. `loginUrl` and `error` are what a router's login page passed on. `pay` and
     * `router` are from the page's own address, and say which broadcasts are for this visitor.
     */
    @Get("/visit")
    HttpResponse<VisitView> getPortalVisit(
            HttpRequest<?> request,
            @QueryValue @Nullable String loginUrl,
            @QueryValue @Nullable String error,
            @QueryValue @Nullable String pay,
            @QueryValue @Nullable String router) {
        Visit visit = browsers.visitOf(request);
        Visitor visitor = visitors.of(visit);
        Optional<String> loginPage =
                loginUrl == null ? pages.sole() : Optional.of(loginUrl).filter(pages::isRegistered);
        Predicate<Plan> worksHere = plan -> pages.serves(loginPage.orElse(null), plan);
        Optional<Pass> pass = passes.best(visitor);
        VisitView view = new VisitView(
                VisitView.PortalOperator.of(settings.current()),
                blockOf(visit).orElse(null),
                sales.onSale().stream()
                        .filter(worksHere)
                        .map(VisitView.PortalPlan::of)
                        .toList(),
                trials.offeredTo(visit, visitor)
                        .filter(worksHere)
                        .map(VisitView.PortalPlan::of)
                        .orElse(null),
                till.waysToPay().stream().map(VisitView.PortalGateway::of).toList(),
                loginPage.orElse(null),
                error == null ? null : meaningOf(error),
                pass.map(VisitView.PortalPass::of).orElse(null),
                till.unfinished(visitor).map(Order::id).orElse(null),
                browsers.identify(request),
                noticeboard.shownTo(() -> readers.of(request, pass, pay, loginUrl, router)).stream()
                        .map(VisitView.PortalBroadcast::of)
                        .toList(),
                VisitView.PortalSends.through(channels));
        return HttpResponse.ok(view).cookie(browsers.deviceCookie(visit));
    }

    /** The strongest. */
    private Optional<VisitView.PortalBlock> blockOf(Visit visit) {
        Instant now = settings.now().now();
        return gate.devicesOf(visit).stream()
                .flatMap(device -> device
                        .asOf(now)
                        .foremost()
                        .filter(block -> block.isActiveAt(now))
                        .map(block -> new VisitView.PortalBlock(
                                block.kind(),
                                block.reason(),
                                block.until(),
                                device.id().text()))
                        .stream())
                .max(Comparator.comparing(VisitView.PortalBlock::kind));
    }

    /** The text itself is never shown, since a link can carry any. */
    private static String meaningOf(String error) {
        return Arrays.stream(Reason.values())
                .filter(reason -> error.contains(reason.message()))
                .map(Reason::name)
                .findAny()
                .orElse("ROUTER_REFUSED");
    }
}
