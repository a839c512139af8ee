package lango.core.prepaid;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lango.core.connections.Connection;
import lango.core.connections.Spending;
import lango.core.ledger.RenewIfDue;
import lango.core.lines.Line;
import lango.core.lines.LineEdit;
import lango.core.lines.LineRule;
import lango.core.settings.Moment;
import lango.core.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Asks for a renewal from the balance a little before the paid time ends, so that the cut-off is never reached. */
@Singleton
public final class AutoRenewalRule implements LineRule {

    /** Two sweeps. */
    private static final Duration SHORTEST_LEAD = Duration.ofMinutes(2);

    private static final Duration LONGEST_LEAD = Duration.ofDays(1);

    @Override
    public void afterChange(LineEdit edit) {
        if (edit.line().connection() == null) {
            return;
        }
        Connection after = marked(edit);
        if (!isDue(after, edit.moment())) {
            return;
        }
        Connection before = edit.before().connection();
        boolean askedAlready = before != null
                && !edit.isReviewDue()
                && isDue(before, edit.moment())
                && before.autoRenew() == after.autoRenew()
                && Objects.equals(before.paid().until(), after.paid().until())
                && before.paid().latestTerms().equals(after.paid().latestTerms())
                && Objects.equals(before.tariff(), after.tariff())
                && Objects.equals(before.customerId(), after.customerId());
        if (!askedAlready) {
            edit.then(new RenewIfDue(edit.line().login()));
        }
    }

    @Override
    public Optional<Instant> nextReview(Line line, Moment moment) {
        return Optional.ofNullable(line.connection())
                .filter(connection -> mayRenew(connection, moment.settings()))
                .map(connection -> renewalTime(connection, moment))
                .filter(moment.now()::isBefore);
    }

    static boolean isDue(Connection connection, Moment moment) {
        return mayRenew(connection, moment.settings()) && isNearItsEnd(connection, moment);
    }

    /** Nobody's money is spent on a line that they may not use. */
    static boolean mayRenew(Connection connection, Settings settings) {
        return (connection.autoRenew() || (settings.billing().spendBalance() && connection.voucher() == null))
                && connection.postpaid() == null
                && !connection.isShutOut();
    }

    /** Whether staff must agree before its balance is spent on it. */
    static boolean isHeld(Connection connection, Settings settings) {
        Instant since = settings.billing().spendingSince();
        if (connection.autoRenew() || since == null || connection.spending() == Spending.ALLOWED) {
            return false;
        }
        Instant cutOff = connection.paid().cutOff(settings);
        return connection.spending() == Spending.HELD || cutOff == null || !cutOff.isAfter(since);
    }

    private static Connection marked(LineEdit edit) {
        Connection connection = edit.connection();
        Spending mark = markOf(connection, edit);
        if (mark != connection.spending()) {
            edit.setConnection(connection.withSpending(mark));
        }
        return edit.connection();
    }

    private static @Nullable Spending markOf(Connection connection, LineEdit edit) {
        if (!edit.moment().settings().billing().spendBalance() || connection.voucher() != null) {
            return null;
        }
        if (connection.spending() == Spending.HELD) {
            return isNearItsEnd(connection, edit.moment()) ? Spending.HELD : null;
        }
        boolean isNew = edit.before().connection() == null && edit.before().arriving() == null;
        return isNew ? Spending.ALLOWED : connection.spending();
    }

    private static boolean isNearItsEnd(Connection connection, Moment moment) {
        return !renewalTime(connection, moment).isAfter(moment.now());
    }

    /** A tenth of a period before the end, within limits. */
    private static Instant renewalTime(Connection connection, Moment moment) {
        Instant until = connection.paid().until();
        if (until == null) {
            return Instant.EPOCH;
        }
        Duration tenth = connection
                .paid()
                .latestTerms()
                .period()
                .lengthFrom(until, moment.zone())
                .dividedBy(10);
        return until.minus(Collections.max(List.of(SHORTEST_LEAD, Collections.min(List.of(tenth, LONGEST_LEAD)))));
    }
}
