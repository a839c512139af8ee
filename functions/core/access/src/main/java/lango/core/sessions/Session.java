package lango.core.sessions;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import lango.core.access.Grant;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import lango.core.settings.Moment;
import lango.core.store.Unaudited;
import org.jspecify.annotations.Nullable;

/**
 * One stay online.
 *
 * @param id Lango's own, since a router's is unique only until it restarts
 * @param seated whether Lango saw its login, in which case the id is its seat's
 * @param grant null while its login is unknown, as a router's local accounts are
 * @param condemned whether it must end even if the decision would let it stay
 * @param revision counts changes, so that an older copy never replaces a newer one in the history
 * @param holder see {@link #holderAt}
 * @param inDoubt whether its router could not be asked about it, since it was last heard of
 * @param tenure see {@link Tenure#of}
 */
@RecordBuilder
public record Session(
        String id,
        Handle handle,
        boolean seated,
        @Nullable Grant grant,
        Instant startedAt,
        Instant heardAt,
        Meter meter,
        @Nullable Ending ending,
        boolean condemned,
        @Unaudited int revision,
        @Unaudited @Nullable ConnectionId holder,
        @Unaudited boolean inDoubt,
        @Unaudited @Nullable Tenure tenure)
        implements SessionBuilder.With {

    public Session(
            String id,
            Handle handle,
            boolean seated,
            @Nullable Grant grant,
            Instant startedAt,
            Instant heardAt,
            Meter meter,
            @Nullable Ending ending,
            boolean condemned,
            int revision) {
        this(id, handle, seated, grant, startedAt, heardAt, meter, ending, condemned, revision, null, false, null);
    }

    public boolean isLive() {
        return ending == null;
    }

    /** The connection that it belongs to, which the login may no longer have. */
    public ConnectionId holderAt(Login login) {
        return ConnectionId.of(login, holder);
    }

    public boolean isStale(Moment moment) {
        return heardAt.plus(moment.settings().staleLimit()).isBefore(moment.now());
    }

    public boolean wasClosedAsStale() {
        return ending != null && ending.wasConcluded(Ending.STALE);
    }

    public boolean hasSpeedInDoubt() {
        return grant != null && grant.hasSpeedInDoubt();
    }

    public boolean isSameAs(Session other) {
        return id.equals(other.id) && handle.acctSessionId().equals(other.handle.acctSessionId());
    }

    /** Takes in a record's counters and details. Whether it also ends the session is the caller's to say. */
    public Session hearing(SessionRecord record) {
        Reading reading = readingOf(record);
        return heardIn(record, reading.seconds() >= meter.total().seconds())
                .withMeter(meter.with(reading, record.hasGigawords()));
    }

    /** {@link #hearing}, from a stop-start router. Its session time may run on or begin again, so Lango's own counts too. */
    public Session hearingSlice(SessionRecord record) {
        long seconds = Math.max(
                record.reading().seconds(),
                Duration.between(startedAt, record.at()).toSeconds());
        Slices.Slice slice = new Slices.Slice(record.at(), record.reading());
        return heardIn(record, !record.at().isBefore(heardAt))
                .withMeter(
                        record.type() == SessionRecord.Type.STOP
                                ? meter.withSlice(slice, seconds)
                                : meter.withPartOfASlice(slice, seconds));
    }

    private Session heardIn(SessionRecord record, boolean isLatest) {
        return withHandle(handle.completedBy(record.handle(), isLatest))
                .withHeardAt(Collections.max(List.of(heardAt, record.at())))
                .withInDoubt(false);
    }

    /** Counters that come without a session time are placed by when they were sent. At zero they would fake a wrap. */
    private Reading readingOf(SessionRecord record) {
        Reading sent = record.reading();
        if (sent.seconds() > 0 || !sent.hasTraffic()) {
            return sent;
        }
        long least = record.at().isBefore(heardAt) ? 0 : meter.total().seconds();
        return new Reading(
                Math.max(least, Duration.between(startedAt, record.at()).toSeconds()), sent.upload(), sent.download());
    }
}
