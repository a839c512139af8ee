package lango.core.holders;

import java.time.Instant;
import lango.core.net.Login;
import lango.core.net.MacAddress;
import org.jspecify.annotations.Nullable;

/**
 * Someone who had an address for a stretch of time.
 *
 * @param login the connection's present one, or its last
 * @param userName what the router called it then
 * @param deleted whether Lango has no such connection now, so that the login may be someone else's
 * @param customer whose it was then
 * @param name the customer's, as it was then
 * @param router its id; if it is not registered, a question mark and what it calls itself
 * @param stoppedAt null while it lasts
 * @param certain false if the router's records do not cover the time that was asked about
 * @param inferred whether the customer was worked out from the audit log, and not recorded at the time
 */
public record AddressHolder(
        Login login,
        String userName,
        boolean deleted,
        @Nullable String customer,
        @Nullable String name,
        String router,
        @Nullable MacAddress mac,
        Instant startedAt,
        @Nullable Instant stoppedAt,
        boolean certain,
        boolean inferred) {

    /** Both ends count: of two who changed places in that second, either may be meant. */
    boolean covers(Instant at) {
        return !at.isBefore(startedAt) && (stoppedAt == null || !at.isAfter(stoppedAt));
    }
}
