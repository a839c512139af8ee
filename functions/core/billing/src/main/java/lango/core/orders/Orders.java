package lango.core.orders;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lango.core.net.ConnectionId;
import lango.core.problems.NotFound;
import lango.core.problems.Require;
import lango.core.providers.OrderKey;
import lango.core.store.Facts;
import lango.core.store.Index;
import lango.core.store.Listing;
import lango.core.store.Lists;
import lango.core.store.Page;
import lango.core.store.Query;
import org.jspecify.annotations.Nullable;

@Singleton
public final class Orders {
    private final Facts facts;
    private final Lists lists;

    public Orders(Facts facts, Lists lists) {
        this.facts = facts;
        this.lists = lists;
    }

    public Optional<Order> find(String id) {
        return Require.isId(id) ? facts.find(Order.key(id)) : Optional.empty();
    }

    public Order get(String id) {
        return find(id).orElseThrow(() -> new NotFound("order", id));
    }

    /** Newest first. */
    public Page<Order> page(@Nullable String cursor, int limit) {
        return lists.page(Order.class, Query.sharded(Index.LIST, Order.LIST).newestFirst(), cursor, limit);
    }

    /** The provider is still asked about it, because its pay page may yet be used. */
    public Order cancel(String id) {
        return change(get(id).id(), order -> order.ended(Order.Status.CANCELLED, null));
    }

    public Optional<Order> latestOf(ConnectionId connection) {
        return byAlias(OrderAlias.ofLatest(connection));
    }

    void noteLatest(Order order) {
        ConnectionId connection = order.destination().connectionId();
        if (connection != null) {
            OrderAlias alias = new OrderAlias(OrderAlias.ofLatest(connection), order.id());
            facts.edit(alias.key(), draft -> draft.set(alias));
        }
    }

    /** One provider's word never settles another's order. */
    Optional<Order> find(String provider, OrderKey key) {
        return Optional.ofNullable(key.reference())
                .flatMap(this::find)
                .or(() -> Optional.ofNullable(key.checkoutId())
                        .flatMap(id -> byAlias(OrderAlias.ofCheckout(provider, id))))
                .filter(order -> order.provider().equals(provider));
    }

    Optional<Order> byAlias(String name) {
        return facts.find(OrderAlias.key(name)).flatMap(alias -> find(alias.order()));
    }

    Stream<Order> madeBetween(Instant from, Instant to) {
        Query made = Query.sharded(Index.LIST, Order.LIST).between(Listing.sortable(from), Listing.sortable(to));
        return Page.each(cursor -> lists.page(Order.class, made, cursor, Lists.MAX_PAGE));
    }

    /** Gives an attempt to the first order that it is reported for. False if that was another. */
    boolean claimAttempt(Order order, String attempt) {
        OrderAlias alias = new OrderAlias(OrderAlias.ofCheckout(order.provider(), attempt), order.id());
        return facts.update(alias.key(), draft -> draft.find().orElseGet(() -> draft.set(alias)))
                .equals(alias);
    }

    Page<Order> toPoll(Instant now, @Nullable String cursor) {
        return lists.page(
                Order.class,
                Query.sharded(Index.LOOKUP, Order.POLLED).between("", Listing.sortable(now)),
                cursor,
                Lists.MAX_PAGE);
    }

    Order change(String id, UnaryOperator<Order> change) {
        return facts.update(Order.key(id), draft -> {
            Order before = draft.find().orElseThrow();
            Order after = change.apply(before);
            return after.equals(before) ? before : draft.set(after);
        });
    }
}
