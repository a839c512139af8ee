package lango.core.alerts;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum AlertKind {
    @JsonProperty("routers")
    ROUTERS,
    @JsonProperty("payments")
    PAYMENTS,
    @JsonProperty("backups")
    BACKUPS,
    @JsonProperty("takings")
    TAKINGS
}
