package lango.core.dashboard;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Something that staff should look at. */
public record Concern(Kind kind, long count) {
    public enum Kind {
        @JsonProperty("unreachable_routers")
        UNREACHABLE_ROUTERS,
        @JsonProperty("unregistered_routers")
        UNREGISTERED_ROUTERS,
        @JsonProperty("failed_commands")
        FAILED_COMMANDS,
        @JsonProperty("flagged_payments")
        FLAGGED_PAYMENTS,
        @JsonProperty("failed_jobs")
        FAILED_JOBS,
        @JsonProperty("blocks")
        BLOCKS,
        @JsonProperty("refused_attempts")
        REFUSED_ATTEMPTS,
        @JsonProperty("stop_start_routers")
        STOP_START_ROUTERS,
        @JsonProperty("degraded_routers")
        DEGRADED_ROUTERS,
        @JsonProperty("many_isolated")
        MANY_ISOLATED,
        @JsonProperty("many_rejected")
        MANY_REJECTED,
        @JsonProperty("no_channel")
        NO_CHANNEL,
        @JsonProperty("failed_notices")
        FAILED_NOTICES,
        @JsonProperty("failed_alerts")
        FAILED_ALERTS,
        @JsonProperty("waiting_transfers")
        WAITING_TRANSFERS
    }
}
