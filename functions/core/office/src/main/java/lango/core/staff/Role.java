package lango.core.staff;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

public enum Role {
    @JsonProperty("owner")
    OWNER,
    @JsonProperty("admin")
    ADMIN,
    @JsonProperty("cashier")
    CASHIER,
    @JsonProperty("technician")
    TECHNICIAN,
    @JsonProperty("read_only")
    READ_ONLY,
    /** Goes from door to door. */
    @JsonProperty("collector")
    COLLECTOR,
    /** A shop's sign-in, which is tied to one agent. */
    @JsonProperty("agent")
    AGENT;

    public boolean has(Permission permission) {
        return switch (permission) {
            case PUBLIC, SUBSCRIBER, SITE -> false;
            case SELF -> true;
            case RESELL -> this == AGENT;
            case FIND -> this != AGENT;
            case COLLECT -> this == COLLECTOR || has(Permission.SELL);
            case VIEW -> this != AGENT && this != COLLECTOR;
            case SERVE -> this != READ_ONLY && has(Permission.VIEW);
            case SELL -> this == CASHIER || has(Permission.MANAGE);
            case OPERATE -> this == TECHNICIAN || has(Permission.MANAGE);
            case MANAGE -> this == ADMIN || this == OWNER;
            case OWN -> this == OWNER;
        };
    }

    public List<Permission> permissions() {
        return Arrays.stream(Permission.values()).filter(this::has).toList();
    }

    public static List<Role> having(Permission permission) {
        return Arrays.stream(values()).filter(role -> role.has(permission)).toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
