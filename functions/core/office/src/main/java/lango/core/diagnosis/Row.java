package lango.core.diagnosis;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.stream.Stream;
import lango.core.access.Reason;
import org.jspecify.annotations.Nullable;

/** The rows of {@link Decision}, named for people. Which one matched is read from its reason, never worked out anew. */
public enum Row {
    @JsonProperty("store")
    STORE("The store fails or is too slow", Reason.UNAVAILABLE),
    @JsonProperty("device")
    DEVICE("The device is blocked", Reason.DEVICE_BLOCKED),
    @JsonProperty("credentials")
    CREDENTIALS("The login is unknown", Reason.BAD_CREDENTIALS),
    @JsonProperty("standing")
    STANDING("The connection or its customer is banned or suspended", Reason.BANNED, Reason.SUSPENDED),
    @JsonProperty("restriction")
    RESTRICTION("Staff restricted the connection", Reason.MANUAL),
    @JsonProperty("claim")
    CLAIM("No customer has claimed the connection", Reason.GATE1_UNCLAIMED),
    @JsonProperty("verification")
    VERIFICATION("The customer did not verify their email address in time", Reason.GATE2_VERIFY),
    @JsonProperty("paid_time")
    PAID_TIME("The paid time is over, or nothing was ever paid", Reason.PLAN_EXPIRED),
    @JsonProperty("allowance")
    ALLOWANCE("The data or time limit is used up", Reason.QUOTA_EXPIRED),
    @JsonProperty("otherwise")
    OTHERWISE("Nothing restricts the connection", Reason.FAIR_USE),
    @JsonProperty("seats")
    SEATS("Other devices hold every seat", Reason.SESSION_LIMIT),
    @JsonProperty("entitlement")
    ENTITLEMENT("The plan lacks this service or this router", Reason.WRONG_SERVICE, Reason.WRONG_ROUTER),
    @JsonProperty("binding")
    BINDING("The voucher is bound to another device", Reason.OTHER_DEVICE);

    public enum Outcome {
        @JsonProperty("passed")
        PASSED,
        @JsonProperty("matched")
        MATCHED,
        @JsonProperty("not_reached")
        NOT_REACHED
    }

    private final String text;

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<Reason> reasons;

    Row(String text, Reason... reasons) {
        this.text = text;
        this.reasons = List.of(reasons);
    }

    static Row giving(@Nullable Reason reason) {
        return reason == null
                ? OTHERWISE
                : Stream.of(values())
                        .filter(row -> row.reasons.contains(reason))
                        .findAny()
                        .orElseThrow();
    }

    public int number() {
        return List.of(values()).indexOf(this) + 1;
    }

    public String text() {
        return text;
    }

    public List<Reason> reasons() {
        return reasons;
    }
}
