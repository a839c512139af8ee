package lango.core.lines;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import lango.core.connections.Connection;
import lango.core.sessions.Holding;
import lango.core.sessions.Session;
import lango.core.sessions.Tenure;

/** A connection that changes hands stays online, so its addresses are the new customer's from that moment. */
@Singleton
public final class NewCustomerRule implements LineRule {
    @Override
    public void afterChange(LineEdit edit) {
        Line line = edit.line();
        Connection before = edit.before().connection();
        Connection after = line.connection();
        if (before == null || after == null || Objects.equals(before.customerId(), after.customerId())) {
            return;
        }
        for (Session session : line.sessions()) {
            Holding.of(line.login(), session).filter(any -> line.isOwn(session)).ifPresent(held -> {
                Instant at = Collections.max(
                        List.of(edit.moment().now(), held.tenure().since()));
                edit.then(held.superseded(at, null));
                edit.save(session.withTenure(Tenure.seen(held.tenure().address(), at, after.customerId())));
            });
        }
    }
}
