package lango.core.importfile;

import java.util.Arrays;
import java.util.stream.Stream;
import lango.core.problems.InvalidInput;

/** What a spreadsheet's column can hold. */
public enum Field {
    LOGIN("login"),
    PASSWORD("password"),
    PLAN("plan"),
    EXPIRES_AT("expiresAt"),
    STATIC_IP("staticIp"),
    STANDING("standing"),
    RESTRICTED("restricted"),
    AUTO_ISOLATION("autoIsolation"),
    AUTO_RENEW("autoRenew"),
    CUSTOMER("customer"),
    NAME("name"),
    PHONE("phone"),
    EMAIL("email"),
    BALANCE("balance"),
    BILLING("billing"),
    BILLING_DAY("billingDay"),
    TIME_LIMIT("timeLimit"),
    DATA_LIMIT("dataLimit"),
    COMMENT("comment"),
    ADDRESS("address"),
    AREA("area"),
    NOTES("notes"),
    LOCATION("location"),
    LATITUDE("latitude"),
    LONGITUDE("longitude");

    private final String label;

    Field(String label) {
        this.label = label;
    }

    public static Field parse(String text) {
        return Stream.of(values())
                .filter(field -> field.label.equalsIgnoreCase(text.strip()))
                .findAny()
                .orElseThrow(() -> new InvalidInput("must start with one of " + Arrays.toString(values())));
    }

    @Override
    public String toString() {
        return label;
    }
}
