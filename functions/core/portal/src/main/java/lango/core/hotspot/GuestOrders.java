package lango.core.hotspot;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import lango.core.orders.Order;
import lango.core.secrets.Sha256;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;
import lango.core.visitors.Visitor;

/** The codes that were ordered with a phone number, the latest first. The number is hashed. */
@Unaudited
@StoredAs("guest-orders")
public record GuestOrders(String phoneHash, List<String> orders, Instant changedAt) implements Fact {
    private static final int MOST = 20;

    static Key<GuestOrders> key(String phone) {
        return keyOf(Sha256.hex(phone));
    }

    static GuestOrders none(String phone) {
        return new GuestOrders(Sha256.hex(phone), List.of(), Instant.EPOCH);
    }

    GuestOrders with(Order order) {
        return new GuestOrders(
                phoneHash,
                Stream.concat(Stream.of(order.id()), orders.stream())
                        .distinct()
                        .limit(MOST)
                        .toList(),
                order.createdAt());
    }

    @Override
    public Key<GuestOrders> key() {
        return keyOf(phoneHash);
    }

    @Override
    public Instant discardAt() {
        return changedAt.plus(Visitor.LIFETIME);
    }

    private static Key<GuestOrders> keyOf(String phoneHash) {
        return Key.of(GuestOrders.class, "guest-orders#" + phoneHash);
    }
}
