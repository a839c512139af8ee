package lango.core.payments;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import lango.core.ledger.AccountId;
import lango.core.ledger.Holder;
import lango.core.money.Money;
import lango.core.problems.Require;
import lango.core.secrets.Sha256;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.Listing;
import lango.core.store.StoredAs;
import org.jspecify.annotations.Nullable;

/**
 * Money that arrived. Its id is derived from what the provider calls it, so every report of it finds the same item.
 *
 * @param method {@code cash}, {@code bank} or a provider's id
 * @param reference the provider's or the bank's
 * @param assignment counts how often it has been given a destination
 * @param refunds by the id of each
 * @param flag why staff should look at it, until they have
 * @param sender of a paybill payment
 * @param heldBy who took it, if it is cash
 */
@RecordBuilder
@StoredAs("payment")
public record Payment(
        String id,
        String method,
        Money amount,
        String currency,
        Instant receivedAt,
        @Nullable String reference,
        @Nullable String order,
        @Nullable String note,
        Status status,
        @Nullable Destination destination,
        int assignment,
        Map<String, Money> refunds,
        @Nullable String flag,
        @Nullable Sender sender,
        @Nullable Holder heldBy)
        implements Fact, PaymentBuilder.With {

    static final String LIST = "payments";
    static final String FLAGGED_LIST = "flagged-payments";

    private static final Pattern ORDER_ID = Pattern.compile("[A-Z0-9]{12}");

    public enum Status {
        @JsonProperty("unassigned")
        UNASSIGNED,
        @JsonProperty("credited")
        CREDITED,
        @JsonProperty("reversed")
        REVERSED,
        /** Holds a receipt's place, where the same money was credited before its receipt was known. */
        @JsonProperty("duplicate")
        DUPLICATE
    }

    public Payment(
            String id,
            String method,
            Money amount,
            String currency,
            Instant receivedAt,
            @Nullable String reference,
            @Nullable String order,
            @Nullable String note,
            Status status,
            @Nullable Destination destination,
            int assignment,
            Map<String, Money> refunds,
            @Nullable String flag) {
        this(
                id,
                method,
                amount,
                currency,
                receivedAt,
                reference,
                order,
                note,
                status,
                destination,
                assignment,
                refunds,
                flag,
                null,
                null);
    }

    public static Payment arrived(String id, String method, Money amount, String currency, Instant now) {
        return new Payment(
                id, method, amount, currency, now, null, null, null, Status.UNASSIGNED, null, 0, Map.of(), null);
    }

    /** A payment's id goes into events, so it never shows an order's, which opens that order in the portal. */
    public static String idOf(String method, String reference) {
        String plain = method + "-" + reference;
        return (Require.isId(plain) && !ORDER_ID.matcher(reference).matches())
                ? plain
                : method + "-" + Sha256.hex(reference).substring(0, 24);
    }

    public static Key<Payment> key(String id) {
        return Key.of(Payment.class, "payment#" + id);
    }

    static String listOf(AccountId account) {
        return "payments#" + account;
    }

    public Payment assignedTo(Destination where) {
        return withStatus(Status.CREDITED)
                .withDestination(where)
                .withAssignment(assignment + 1)
                .withFlag(refunds.isEmpty() ? null : "Refunded");
    }

    /** Assigned if it can be, and otherwise left for staff. */
    public Payment placed(Optional<Destination> where, Currency expected) {
        if (!currency.equals(expected.getCurrencyCode())) {
            return withFlag("It is not in " + expected);
        }
        return where.map(this::assignedTo).orElseGet(() -> withFlag("It is for no known account"));
    }

    /** A report that comes again, or late with a lower running total, changes nothing. */
    public Payment refunding(String refundId, Money sum) {
        Money known = refunds.get(refundId);
        if (known != null && known.compareTo(sum) >= 0) {
            return this;
        }
        Map<String, Money> all = new TreeMap<>(refunds);
        all.put(refundId, sum);
        return withRefunds(all).withFlag("Refunded");
    }

    /** Never more than was paid. */
    public Money refunded() {
        return Collections.min(List.of(amount, refunds.values().stream().reduce(Money.ZERO, Money::plus)));
    }

    public Money kept() {
        return amount.minus(refunded());
    }

    /** Names the present assignment's postings. */
    String operation(String step) {
        return step + "#" + id + "#" + assignment;
    }

    @Override
    public Key<Payment> key() {
        return key(id);
    }

    @Override
    public @Nullable Listing listing() {
        return status == Status.DUPLICATE
                ? null
                : Listing.sharded(flag == null ? LIST : FLAGGED_LIST, Listing.sortable(receivedAt) + id);
    }

    @Override
    public @Nullable Listing lookup() {
        return destination == null
                ? null
                : new Listing(listOf(destination.account()), Listing.sortable(receivedAt) + id);
    }
}
