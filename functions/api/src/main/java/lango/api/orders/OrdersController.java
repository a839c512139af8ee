package lango.api.orders;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import lango.api.connections.NamedLogins;
import lango.api.http.Allowed;
import lango.api.http.Idempotency;
import lango.core.ledger.AccountId;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.orders.Checkouts;
import lango.core.orders.Orders;
import lango.core.orders.Payer;
import lango.core.payments.Destinations;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Orders")
@Controller("/api/v1/orders")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.SELL)
final class OrdersController {
    /**
     * @param amount makes it a top-up of the login's or the customer's balance
     * @param plan to buy instead of the connection's own
     * @param phone for M-Pesa, if not the customer's own
     * @param channel for a gateway that has channels
     */
    record OrderBody(
            @Nullable Login login,
            @Nullable String customer,
            @Nullable Money amount,
            @Nullable String plan,
            String gateway,
            @Nullable String phone,
            @Nullable String channel) {}

    private final Checkouts checkouts;
    private final Orders orders;
    private final Destinations destinations;
    private final NamedLogins logins;

    OrdersController(Checkouts checkouts, Orders orders, Destinations destinations, NamedLogins logins) {
        this.checkouts = checkouts;
        this.orders = orders;
        this.destinations = destinations;
        this.logins = logins;
    }

    /** Asks a provider to collect what a connection has due, or a top-up. */
    @Post
    @Status(HttpStatus.CREATED)
    OrderView createOrder(@Body OrderBody body, @Header(Idempotency.HEADER) @Nullable String key) {
        Payer payer =
                new Payer(body.gateway(), body.phone(), Idempotency.operation("order", key), false, body.channel());
        AccountId account = destinations.account(body.customer(), logins.optional(body.login()));
        if (body.amount() == null && body.login() != null) {
            return OrderView.of(checkouts.renew(logins.meantBy(body.login()), body.plan(), payer));
        }
        if (body.plan() != null) {
            throw new InvalidInput("plan", "is not for a top-up");
        }
        return OrderView.of(checkouts.topUp(account, Require.present("amount", body.amount()), payer));
    }

    @Get
    @Allowed(Permission.VIEW)
    Page<OrderView> listOrders(@QueryValue @Nullable String cursor, @QueryValue(defaultValue = "50") int limit) {
        return orders.page(cursor, limit).map(OrderView::of);
    }

    @Get("/{id}")
    @Allowed(Permission.VIEW)
    OrderView getOrder(String id) {
        return OrderView.of(orders.get(id));
    }

    /** Money that still arrives for it is credited all the same. */
    @Post(value = "/{id}/cancellation", consumes = MediaType.ALL)
    OrderView cancelOrder(String id) {
        return OrderView.of(orders.cancel(id));
    }
}
