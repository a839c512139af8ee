package lango.core.till;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.time.Instant;
import lango.core.access.Access;
import lango.core.access.Decision;
import lango.core.connections.Connection;
import lango.core.orders.Order;
import lango.core.payments.Due;
import lango.core.settings.Moment;
import lango.core.slips.Slip;
import org.jspecify.annotations.Nullable;

/** What a subscriber has to do about their bill. */
public enum BillState {
    @JsonProperty("due")
    DUE,
    /** Nothing for now. They may pay ahead. */
    @JsonProperty("paid")
    PAID,
    /** An order is under way at a provider. */
    @JsonProperty("pending")
    PENDING,
    /** Staff have yet to check their transfer. */
    @JsonProperty("checking")
    CHECKING,
    /** It is due, and staff did not find their transfer. */
    @JsonProperty("not_found")
    NOT_FOUND;

    private static final int FEWEST_DAYS_AHEAD = 3;

    /** @param order the connection's latest, as is {@code slip} */
    static BillState of(Connection connection, Due due, @Nullable Order order, @Nullable Slip slip, Moment moment) {
        if (slip != null && slip.isWaiting()) {
            return CHECKING;
        }
        if (isSettled(connection, due, moment)) {
            return PAID;
        }
        if (order != null && order.isUnderWay(moment.now())) {
            return PENDING;
        }
        return slip == null ? DUE : NOT_FOUND;
    }

    private static boolean isSettled(Connection connection, Due due, Moment moment) {
        Instant until = connection.paid().until();
        if (until == null
                || due.balance().signum() < 0
                || !(Decision.decide(connection, moment) instanceof Access.Active)) {
            return false;
        }
        return !due.isPrepaid()
                || (due.amount().signum() == 0 && moment.now().isBefore(until))
                || moment.now().isBefore(until.minus(dueAhead(connection, moment)));
    }

    /** From the reminder on, unless the plan is so short that this would be straight after paying. */
    private static Duration dueAhead(Connection connection, Moment moment) {
        Duration reminder = Duration.ofDays(
                Math.max(FEWEST_DAYS_AHEAD, moment.settings().operator().reminderDays()));
        Duration period = connection.paid().latestTerms().period().lengthFrom(moment.now(), moment.zone());
        return reminder.compareTo(period) < 0 ? reminder : period.dividedBy(10);
    }
}
