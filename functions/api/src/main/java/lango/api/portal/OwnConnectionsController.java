package lango.api.portal;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import lango.api.connections.PathLogin;
import lango.api.http.Allowed;
import lango.api.http.Idempotency;
import lango.core.access.Access;
import lango.core.access.Decision;
import lango.core.access.Reason;
import lango.core.accounts.OwnConnections;
import lango.core.connections.Connection;
import lango.core.lines.Line;
import lango.core.links.Links;
import lango.core.money.Money;
import lango.core.payments.Destinations;
import lango.core.payments.Due;
import lango.core.prepaid.Promises;
import lango.core.problems.Require;
import lango.core.secrets.Secret;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Portal")
@Controller(Browsers.ROUTES + "/account/connections")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.SUBSCRIBER)
final class OwnConnectionsController {
    private static final int PAGE = 10;

    /**
     * @param due what a renewal by a gateway would collect
     * @param fromBalance what a renewal would take from the balance, if that covers it
     * @param bill a link to it, where it offers a transfer or a promise
     */
    record OwnConnection(
            String login,
            String plan,
            boolean active,
            @Nullable Reason reason,
            boolean online,
            @Nullable Instant expiresAt,
            long usedBytes,
            @Nullable Long dataLimitBytes,
            @Nullable Long secondsLeft,
            boolean postpaid,
            boolean autoRenew,
            Money due,
            @Nullable Money fromBalance,
            @Nullable String bill) {}

    record OwnVoucherBody(Secret code) {}

    record OwnAutoRenewBody(Boolean autoRenew) {}

    record OwnPasswordBody(Secret password) {}

    private final Browsers browsers;
    private final OwnConnections own;
    private final Destinations destinations;
    private final SettingsStore settings;
    private final Links links;

    OwnConnectionsController(
            Browsers browsers, OwnConnections own, Destinations destinations, SettingsStore settings, Links links) {
        this.browsers = browsers;
        this.own = own;
        this.destinations = destinations;
        this.settings = settings;
        this.links = links;
    }

    @Get
    Page<OwnConnection> listOwnConnections(HttpRequest<?> request, @QueryValue @Nullable String cursor) {
        return own.page(browsers.subscriberOf(request), cursor, PAGE).map(this::viewOf);
    }

    /** One more period, paid from the balance. */
    @Post(value = "/{login}/renewals", consumes = MediaType.ALL)
    @Status(HttpStatus.NO_CONTENT)
    void renewOwnConnection(HttpRequest<?> request, String login, @Header(Idempotency.HEADER) @Nullable String key) {
        own.renewFromBalance(
                browsers.visitOf(request),
                browsers.subscriberOf(request),
                PathLogin.of(login),
                Idempotency.operation("renewal", key));
    }

    @Post("/{login}/top-ups")
    @Status(HttpStatus.NO_CONTENT)
    void redeemVoucher(HttpRequest<?> request, String login, @Body OwnVoucherBody body) {
        own.redeem(
                browsers.visitOf(request),
                browsers.subscriberOf(request),
                PathLogin.of(login),
                Typed.code(body.code()));
    }

    @Put("/{login}/auto-renewal")
    @Status(HttpStatus.NO_CONTENT)
    void switchOwnAutoRenewal(HttpRequest<?> request, String login, @Body OwnAutoRenewBody body) {
        own.setAutoRenew(
                browsers.subscriberOf(request), PathLogin.of(login), Require.present("autoRenew", body.autoRenew()));
    }

    @Put("/{login}/password")
    HttpResponse<Void> changeOwnConnectionPassword(HttpRequest<?> request, String login, @Body OwnPasswordBody body) {
        return browsers.signIn(
                request, own.setPassword(browsers.subscriberOf(request), PathLogin.of(login), body.password()));
    }

    private OwnConnection viewOf(Line line) {
        Moment moment = settings.now();
        Connection connection = line.requireConnection().asOf(moment);
        Access access = Decision.decide(connection, moment);
        Due due = destinations.due(line.login(), null);
        return new OwnConnection(
                line.login().text(),
                due.plan().name(),
                access instanceof Access.Active,
                access.reason(),
                !line.sessions().isEmpty(),
                connection.paid().until(),
                connection.paid().usage().bytes(),
                connection.terms().dataLimitBytes(),
                connection.paid().secondsLeft(),
                connection.postpaid() != null,
                connection.autoRenew(),
                due.toOrder(),
                due.isPrepaid() && due.shortfall().signum() == 0 ? due.price().total() : null,
                moment.settings().billing().transfer() != null || Promises.isOfferedTo(connection, moment)
                        ? links.pay(line.connectionId())
                        : null);
    }
}
