package lango.core.prepaid;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Duration;
import lango.core.access.Access;
import lango.core.access.Decision;
import lango.core.access.Reason;
import lango.core.connections.Connection;
import lango.core.connections.PaidTime;
import lango.core.connections.Promise;
import lango.core.lines.LineEdit;
import lango.core.lines.Lines;
import lango.core.net.Login;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.settings.BillingRules;
import lango.core.settings.Moment;

/** A few days' service on a promise to pay. */
@Singleton
public final class Promises {

    private final Lines lines;

    public Promises(Lines lines) {
        this.lines = lines;
    }

    /** Staff may add to an earlier promise. Once for each {@code operation}. */
    public void byStaff(Login login, int days, String operation) {
        Require.range("days", days, 1, BillingRules.MAX_PROMISE_DAYS);
        lines.updateOnce(login, "promise#" + operation, Boolean.class, edit -> {
            grant(edit, days);
            return true;
        });
    }

    /** A second tap finds the promise made, and changes nothing. */
    public void bySubscriber(Login login) {
        lines.edit(login, edit -> {
            if (isOfferedTo(edit.connection(), edit.moment())) {
                grant(edit, edit.moment().settings().billing().promiseDays());
            } else if (edit.connection().paid().promise() == null
                    || edit.connection().paid().isOver(edit.moment())) {
                throw new Conflict(null, "This connection cannot have days on a promise now");
            }
        });
    }

    /** To someone who has paid before, is cut off for not paying, and has made no promise since they last paid. */
    public static boolean isOfferedTo(Connection connection, Moment moment) {
        int days = moment.settings().billing().promiseDays();
        PaidTime paid = connection.paid();
        return days > 0
                && paid.promise() == null
                && paid.until() != null
                && connection.voucher() == null
                && Decision.decide(connection, moment).reason() == Reason.PLAN_EXPIRED
                && fitsInAPeriod(paid.promised(days, moment), moment);
    }

    private static void grant(LineEdit edit, int days) {
        Connection connection = edit.connection();
        Connection promised = connection.withPaid(connection.paid().promised(days, edit.moment()));
        if (connection.voucher() != null || !(Decision.decide(promised, edit.moment()) instanceof Access.Active)) {
            throw new Conflict(null, "More days would not bring this connection online");
        }
        if (!fitsInAPeriod(promised.paid(), edit.moment())) {
            throw new InvalidInput("days", "must, with any earlier promise, be less than one period of the plan");
        }
        edit.setConnection(promised);
    }

    private static boolean fitsInAPeriod(PaidTime paid, Moment moment) {
        Promise promise = requireNonNull(paid.promise());
        return Duration.between(promise.from(), promise.until())
                        .compareTo(paid.latestTerms().period().lengthFrom(promise.from(), moment.zone()))
                < 0;
    }
}
