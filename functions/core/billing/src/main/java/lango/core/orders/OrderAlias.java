package lango.core.orders;

import lango.core.net.ConnectionId;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;

/** Another name for an order: the provider's checkout id or attempt, the key of the request that made it, or a connection's latest. */
@StoredAs("order-alias")
record OrderAlias(String name, String order) implements Fact {
    static String ofCheckout(String provider, String checkoutId) {
        return provider + "#" + checkoutId;
    }

    static String ofLatest(ConnectionId connection) {
        return "latest#" + connection;
    }

    static Key<OrderAlias> key(String name) {
        return Key.of(OrderAlias.class, "order-alias#" + name);
    }

    @Override
    public Key<OrderAlias> key() {
        return key(name);
    }
}
