package lango.core.orders;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import java.util.Currency;
import lango.core.money.Money;
import lango.core.payments.Destination;
import lango.core.providers.Checkout;
import lango.core.providers.OrderKey;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.Listing;
import lango.core.store.StoredAs;
import org.jspecify.annotations.Nullable;

/**
 * A request to a provider to collect a sum. Whatever its status, money that arrives for it is credited.
 *
 * @param id also the reference that the provider is told; it cannot be guessed
 * @param checkout null until the provider has accepted it
 * @param polling null once the provider is no longer asked about it
 */
@RecordBuilder
@StoredAs("order")
public record Order(
        String id,
        String provider,
        Money amount,
        Currency currency,
        Destination destination,
        @Nullable String phone,
        Instant createdAt,
        Status status,
        @Nullable String failure,
        @Nullable Checkout checkout,
        @Nullable Settlement settlement,
        @Nullable Polling polling)
        implements Fact, OrderBuilder.With {

    static final String LIST = "orders";
    static final String POLLED = "polled-orders";

    private static final Duration STILL_PAYING = Duration.ofHours(1);

    public enum Status {
        @JsonProperty("pending")
        PENDING,
        @JsonProperty("paid")
        PAID,
        /** Money arrived, but too little or in another currency. */
        @JsonProperty("underpaid")
        UNDERPAID,
        @JsonProperty("failed")
        FAILED,
        @JsonProperty("cancelled")
        CANCELLED,
        @JsonProperty("expired")
        EXPIRED
    }

    public static Key<Order> key(String id) {
        return Key.of(Order.class, "order#" + id);
    }

    /** Whether its payer may be in the middle of paying it. */
    public boolean isUnderWay(Instant now) {
        return status == Status.PENDING && createdAt.plus(STILL_PAYING).isAfter(now);
    }

    /** Where the payer's browser goes after the provider's page. */
    public String returnPath() {
        return "/portal/?order=" + id;
    }

    OrderKey atProvider() {
        return checkout == null ? OrderKey.ofReference(id) : new OrderKey(id, checkout.id(), checkout.attempt());
    }

    /** Only an order that is still pending can end without payment. */
    Order ended(Status how, @Nullable String why) {
        return status == Status.PENDING ? withStatus(how).withFailure(why) : this;
    }

    @Override
    public Key<Order> key() {
        return key(id);
    }

    @Override
    public Listing listing() {
        return Listing.sharded(LIST, Listing.sortable(createdAt) + id);
    }

    @Override
    public @Nullable Listing lookup() {
        return polling == null ? null : Listing.sharded(POLLED, Listing.sortable(polling.nextAt()) + id);
    }
}
