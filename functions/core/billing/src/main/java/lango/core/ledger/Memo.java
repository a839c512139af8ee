package lango.core.ledger;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.soabase.recordbuilder.core.RecordBuilder;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import lango.core.pricing.Price;
import lango.core.problems.Require;
import org.jspecify.annotations.Nullable;

/**
 * Why a balance changed.
 *
 * @param reverses the number of the entry that this one undoes
 * @param holder of the login at the time, for a renewal; see {@link ConnectionId#storedBeside}
 * @param price the parts of a renewal or a charge, if it has several or is taxed
 * @param heldBy who took an agent's cash
 */
@RecordBuilder
public record Memo(
        Kind kind,
        String description,
        @Nullable Login login,
        @Nullable String payment,
        @Nullable String invoice,
        @Nullable Long reverses,
        @Nullable ConnectionId holder,
        @Nullable Price price,
        @Nullable Holder heldBy)
        implements MemoBuilder.With {

    public enum Kind {
        @JsonProperty("payment")
        PAYMENT,
        @JsonProperty("refund")
        REFUND,
        @JsonProperty("renewal")
        RENEWAL,
        @JsonProperty("invoice")
        INVOICE,
        @JsonProperty("plan-change")
        PLAN_CHANGE,
        @JsonProperty("adjustment")
        ADJUSTMENT,
        @JsonProperty("transfer")
        TRANSFER,
        @JsonProperty("reversal")
        REVERSAL,
        @JsonProperty("charge")
        CHARGE,
        @JsonProperty("sale")
        SALE,
        @JsonProperty("commission")
        COMMISSION,
        @JsonProperty("hand-over")
        HAND_OVER
    }

    public Memo(
            Kind kind,
            String description,
            @Nullable Login login,
            @Nullable String payment,
            @Nullable String invoice,
            @Nullable Long reverses) {
        this(kind, description, login, payment, invoice, reverses, null, null, null);
    }

    public static Memo of(Kind kind, String description) {
        return new Memo(kind, description, null, null, null, null);
    }

    public static String requireNote(@Nullable String note) {
        return Require.text("note", note, 200);
    }

    static Memo transferTo(AccountId customer, Login login) {
        return of(Kind.TRANSFER, "To customer " + customer.customer()).withLogin(login);
    }

    static Memo transferFrom(Login login) {
        return of(Kind.TRANSFER, "From " + login).withLogin(login);
    }
}
