package lango.core.sessions;

import static java.util.Objects.requireNonNullElse;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.Optional;
import lango.core.net.Ipv4Address;
import org.jspecify.annotations.Nullable;

/**
 * The part of a session in which its address and its customer stay the same.
 *
 * @param earliest if it may have begun before {@code since}: a change of address shows only in the next record
 * @param firstHeard if the router named the address only after {@code since}
 * @param inferred whether Lango did not see who the customer was, so that the audit log has to say
 */
@RecordBuilder
public record Tenure(
        Ipv4Address address,
        Instant since,
        @Nullable Instant earliest,
        @Nullable Instant firstHeard,
        @Nullable String customer,
        boolean inferred)
        implements TenureBuilder.With {

    public static Tenure seen(Ipv4Address address, Instant since, @Nullable String customer) {
        return new Tenure(address, since, null, null, customer, false);
    }

    public static Tenure unseen(Ipv4Address address, Instant since) {
        return new Tenure(address, since, null, null, null, true);
    }

    /** Its latest. A session from before these were kept has one throughout. Empty without an address. */
    public static Optional<Tenure> of(Session session) {
        return Optional.ofNullable(session.tenure())
                .or(() -> Optional.ofNullable(session.handle().address())
                        .map(address -> unseen(address, session.startedAt())));
    }

    public Instant possibleFrom() {
        return requireNonNullElse(earliest, since);
    }

    public Instant sureFrom() {
        return requireNonNullElse(firstHeard, since);
    }
}
