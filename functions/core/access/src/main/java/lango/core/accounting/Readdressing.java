package lango.core.accounting;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import lango.core.connections.Connection;
import lango.core.lines.LineEdit;
import lango.core.net.Ipv4Address;
import lango.core.sessions.Holding;
import lango.core.sessions.Session;
import lango.core.sessions.SessionRecord;
import lango.core.sessions.Tenure;
import org.jspecify.annotations.Nullable;

/** Keeps a session's {@link Tenure} in step with one record. A record that names the same address changes nothing. */
final class Readdressing {
    private final LineEdit edit;
    private final SessionRecord record;

    Readdressing(LineEdit edit, SessionRecord record) {
        this.edit = edit;
        this.record = record;
    }

    /** @param known the session before the record, with the record's own details if that is its first */
    Session follow(Session known, Session heard) {
        Ipv4Address address = heard.handle().address();
        if (address == null) {
            return heard;
        }
        Holding held = known.revision() == 0
                ? null
                : Holding.of(edit.line().login(), known).orElse(null);
        if (held == null) {
            return heard.withTenure(first(address, known));
        }
        Tenure tenure = held.tenure();
        boolean resumedUnderAnother =
                !known.isLive() && heard.isLive() && !Objects.equals(tenure.customer(), customer());
        if (resumedUnderAnother) {
            tenure = tenure.withInferred(true);
        }
        if (!address.equals(tenure.address())) {
            Instant at = Collections.max(List.of(record.at(), tenure.since()));
            edit.then(held.withTenure(tenure).superseded(at, known.heardAt()));
            return heard.withTenure(
                    new Tenure(address, at, known.heardAt(), null, tenure.customer(), tenure.inferred()));
        }
        noteIfOvertaken(held);
        return resumedUnderAnother ? heard.withTenure(tenure) : heard;
    }

    /** The present customer is taken only for a session that begins now. */
    private Tenure first(Ipv4Address address, Session known) {
        Instant start = known.startedAt();
        if (edit.line().isOwn(known)
                && !start.plus(Matching.SLACK).isBefore(edit.moment().now())) {
            return Tenure.seen(address, start, customer());
        }
        boolean missedItsStart = known.revision() == 0 && record.at().isAfter(start);
        return Tenure.unseen(address, start).withFirstHeard(missedItsStart ? record.at() : null);
    }

    /** A late record no longer moves the session, but may be all that tells of an address that it had before. */
    private void noteIfOvertaken(Holding held) {
        Ipv4Address earlier = record.handle().address();
        if (earlier == null || earlier.equals(held.tenure().address())) {
            return;
        }
        Duration interval = Duration.ofSeconds(edit.moment().settings().interimIntervalSeconds());
        Instant from = Collections.max(List.of(held.sessionStart(), record.at().minus(interval)));
        edit.then(held.withRevision(0)
                .withTenure(Tenure.unseen(earlier, record.at()).withEarliest(from))
                .withStoppedAt(record.at().plus(interval))
                .withLastHeard(record.at()));
    }

    private @Nullable String customer() {
        Connection connection = edit.line().connection();
        return connection == null ? null : connection.customerId();
    }
}
