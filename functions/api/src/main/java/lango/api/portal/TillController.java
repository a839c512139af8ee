package lango.api.portal;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.Objects;
import java.util.function.Function;
import lango.api.http.Allowed;
import lango.api.http.Idempotency;
import lango.api.printing.QrCode;
import lango.core.accounts.OwnConnections;
import lango.core.accounts.Subscriber;
import lango.core.hotspot.HotspotSales;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.orders.Checkouts;
import lango.core.orders.Order;
import lango.core.orders.Orders;
import lango.core.orders.Payer;
import lango.core.payments.Destinations;
import lango.core.plans.Plan;
import lango.core.plans.Service;
import lango.core.providers.Checkout;
import lango.core.providers.PayChannel;
import lango.core.providers.PayCode;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;
import lango.core.store.Page;
import lango.core.till.Bills;
import lango.core.till.Progress;
import lango.core.till.Till;
import lango.core.visitors.Visit;
import org.jspecify.annotations.Nullable;

@Tag(name = "Portal")
@Controller(Browsers.ROUTES)
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.PUBLIC)
final class TillController {

    /**
     * For one of: a hotspot {@code plan}; a bill, by {@code account} or {@code link}; or, signed in, one's own
     * {@code login} or a {@code topUp}.
     */
    record PortalOrderBody(
            String gateway,
            @Nullable String phone,
            @Nullable String plan,
            @Nullable String account,
            @Nullable String link,
            @Nullable String login,
            @Nullable Money topUp,
            @Nullable String channel) {}

    /** It says nothing about whose the order is. */
    record PortalOrderView(
            String id,
            Progress progress,
            Money amount,
            @Nullable String payUrl,
            @Nullable PortalPayCode code,
            boolean hotspot) {}

    /** @param total the price, and any fee that is put on the payer */
    record PortalPayCode(
            String channel,
            @Nullable String number,
            @Nullable QrCode qr,
            Money total,
            @Nullable Instant expiresAt) {
        /** The QR code is drawn here, which keeps an encoder out of the page. */
        static PortalPayCode of(PayCode code) {
            return new PortalPayCode(
                    code.channel(),
                    code.number(),
                    code.qr() == null ? null : QrCode.of(code.qr()),
                    code.total(),
                    code.expiresAt());
        }
    }

    private final Browsers browsers;
    private final Till till;
    private final Bills bills;
    private final HotspotSales sales;
    private final OwnConnections own;
    private final Checkouts checkouts;
    private final Orders orders;
    private final Destinations destinations;
    private final SettingsStore settings;

    TillController(
            Browsers browsers,
            Till till,
            Bills bills,
            HotspotSales sales,
            OwnConnections own,
            Checkouts checkouts,
            Orders orders,
            Destinations destinations,
            SettingsStore settings) {
        this.browsers = browsers;
        this.till = till;
        this.bills = bills;
        this.sales = sales;
        this.own = own;
        this.checkouts = checkouts;
        this.orders = orders;
        this.destinations = destinations;
        this.settings = settings;
    }

    /** The banks, shops and wallets of a gateway that has channels. */
    @Get("/gateways/{id}/channels")
    Page<PayChannel> listPortalChannels(HttpRequest<?> request, String id) {
        return new Page<>(till.channels(browsers.visitOf(request), id), null);
    }

    @Post("/orders")
    @Status(HttpStatus.CREATED)
    PortalOrderView placePortalOrder(
            HttpRequest<?> request, @Body PortalOrderBody body, @Header(Idempotency.HEADER) @Nullable String key) {
        Visit visit = browsers.visitOf(request);
        boolean signedIn = body.login() != null || body.topUp() != null;
        Payer payer = new Payer(
                body.gateway(), body.phone(), Idempotency.operation("portal-order", key), !signedIn, body.channel());
        if (signedIn) {
            return viewOf(till.order(visit, payer, ownCheckout(browsers.subscriberOf(request), body)));
        }
        if (body.plan() != null) {
            return viewOf(sales.sell(visit, body.plan(), payer));
        }
        Login login = bills.named(visit, body.account(), body.link()).login();
        return viewOf(till.order(visit, payer, checked -> checkouts.renew(login, null, checked)));
    }

    /** Its id cannot be guessed, and the payer may come back in another browser. */
    @Get("/orders/{id}")
    PortalOrderView getPortalOrder(String id) {
        return viewOf(orders.get(id));
    }

    /** Only the browser that made an order can give it up. */
    @Delete("/orders/{id}")
    @Status(HttpStatus.NO_CONTENT)
    void abandonPortalOrder(HttpRequest<?> request, String id) {
        till.abandon(browsers.visitOf(request), id);
    }

    private Function<Payer, Order> ownCheckout(Subscriber subscriber, PortalOrderBody body) {
        Money topUp = body.topUp();
        if (topUp != null) {
            return payer -> checkouts.topUp(subscriber.account(), topUp, payer);
        }
        Login login = own.get(subscriber, Typed.login(body.login())).login();
        return payer -> checkouts.renew(login, null, payer);
    }

    private PortalOrderView viewOf(Order order) {
        Plan plan = order.destination().plan();
        Progress progress = Progress.of(
                order, destinations.presentLineOf(order.destination()).orElse(null), settings.now());
        Checkout checkout = progress == Progress.WAITING ? order.checkout() : null;
        return new PortalOrderView(
                order.id(),
                progress,
                order.amount(),
                checkout == null ? null : Objects.toString(checkout.payUrl(), null),
                checkout == null || checkout.code() == null ? null : PortalPayCode.of(checkout.code()),
                plan != null && plan.terms().service() == Service.HOTSPOT);
    }
}
