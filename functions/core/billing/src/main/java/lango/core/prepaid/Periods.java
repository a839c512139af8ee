package lango.core.prepaid;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lango.core.connections.Connection;
import lango.core.connections.PaidTime;
import lango.core.connections.Spending;
import lango.core.connections.Voucher;
import lango.core.events.Event;
import lango.core.events.Publish;
import lango.core.ledger.LedgerEntry;
import lango.core.ledger.Posting;
import lango.core.lines.LineEdit;
import lango.core.lines.Lines;
import lango.core.lines.Whereabouts;
import lango.core.money.Money;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import lango.core.plans.Plan;
import lango.core.plans.Terms;
import lango.core.pricing.Price;
import lango.core.problems.Conflict;
import lango.core.problems.NotFound;
import lango.core.store.TaskHandler;
import org.jspecify.annotations.Nullable;

/** Turns a charge into paid time and back again, once each. */
@Singleton
public final class Periods implements TaskHandler<GrantPeriod> {
    /** What a charge changed. All three are the same where it bought nothing. */
    record Granted(Instant previousEnd, Instant start, Instant end) {
        static final Granted NOTHING = new Granted(Instant.EPOCH, Instant.EPOCH, Instant.EPOCH);
    }

    public record Span(Instant start, Instant end) {}

    private final Lines lines;
    private final Whereabouts whereabouts;

    public Periods(Lines lines, Whereabouts whereabouts) {
        this.lines = lines;
        this.whereabouts = whereabouts;
    }

    /** Charges for one period of the plan. The connection gets it straight after the posting is written. */
    public static LedgerEntry buy(Posting posting, Login login, Plan plan, @Nullable String payment) {
        return buy(posting, login, ConnectionId.firstAt(login), plan, payment);
    }

    /** @param holder the connection that has the login just now */
    public static LedgerEntry buy(
            Posting posting, Login login, ConnectionId holder, Plan plan, @Nullable String payment) {
        return new Renewal(login, holder, plan, Price.plain(plan)).charge(posting, payment);
    }

    /** The time that these charges bought together. Empty until one of them is granted. */
    public Optional<Span> spanOf(List<LedgerEntry> charges) {
        return charges.stream()
                .flatMap(charge -> lines
                        .resultOf(
                                whereabouts.lastLineOf(holderOf(charge)).login(),
                                loginOf(charge),
                                "grant#" + idOf(charge),
                                Granted.class)
                        .stream())
                .filter(granted -> !granted.equals(Granted.NOTHING))
                .map(granted -> new Span(granted.start(), granted.end()))
                .reduce((one, other) -> new Span(
                        Collections.min(List.of(one.start(), other.start())),
                        Collections.max(List.of(one.end(), other.end()))));
    }

    @Override
    public void run(GrantPeriod task) {
        grantOnce(task.charge(), edit -> {
            try {
                if (!edit.line().holds(holderOf(task.charge()))) {
                    throw new NotFound("connection", loginOf(task.charge()));
                }
                Granted granted =
                        grant(edit, task.terms(), task.charge().amount().negated());
                announceCode(edit, task);
                return granted;
            } catch (NotFound | Conflict impossible) {
                edit.then(new CancelCharge(task.charge(), String.valueOf(impossible.getMessage())));
                return Granted.NOTHING;
            }
        });
    }

    void takeBack(TakeBackPeriod task) {
        LedgerEntry charge = task.charge();
        // Learns what the charge bought. If its grant has not run yet, this takes its place and it never will.
        Granted granted = grantOnce(charge, edit -> Granted.NOTHING);
        if (granted.equals(Granted.NOTHING)) {
            return;
        }
        once("take-back#", charge, Boolean.class, edit -> {
            Connection connection = edit.line().connection();
            Instant until = connection == null ? null : connection.paid().until();
            if (connection == null || until == null || !edit.line().holds(holderOf(charge))) {
                return false;
            }
            Instant end = until.equals(granted.end())
                    ? granted.previousEnd()
                    : until.minus(Duration.between(granted.start(), granted.end()));
            Connection shorter = connection.withPaid(connection.paid().endingAt(end, edit.moment()));
            edit.setConnection(task.hold() ? shorter.withSpending(Spending.HELD) : shorter);
            return true;
        });
    }

    private static Granted grant(LineEdit edit, Terms terms, Money price) {
        Connection connection = edit.connection();
        if (connection.postpaid() != null) {
            throw new Conflict(null, "The connection is postpaid now");
        }
        PaidTime before = connection.paid();
        PaidTime after = before.renewed(terms, price, edit.moment());
        edit.setConnection(connection.withPaid(after));
        Instant previousEnd = requireNonNullElse(before.until(), Instant.EPOCH);
        return new Granted(
                previousEnd,
                requireNonNullElse(before.freshStart(terms, edit.moment()), previousEnd),
                requireNonNull(after.until()));
    }

    private static void announceCode(LineEdit edit, GrantPeriod task) {
        Voucher voucher = edit.connection().voucher();
        String payment = task.charge().memo().payment();
        if (voucher != null && voucher.isBought() && payment != null) {
            edit.then(Publish.of(
                    new Event.CodeBought(payment, task.terms().plan()),
                    edit.moment().now()));
        }
    }

    private Granted grantOnce(LedgerEntry charge, Function<LineEdit, Granted> grant) {
        return once("grant#", charge, Granted.class, grant);
    }

    /** In the line where the charge's connection is now, or from which it was deleted. */
    private <R> R once(String step, LedgerEntry charge, Class<R> resultType, Function<LineEdit, R> change) {
        ConnectionId holder = holderOf(charge);
        Login login = whereabouts.lastLineOf(holder).login();
        return lines.updateOnce(login, loginOf(charge), step + idOf(charge), resultType, edit -> {
            Whereabouts.requireSettled(edit.line(), holder);
            return change.apply(edit);
        });
    }

    private static ConnectionId holderOf(LedgerEntry charge) {
        return ConnectionId.of(loginOf(charge), charge.memo().holder());
    }

    private static Login loginOf(LedgerEntry charge) {
        return requireNonNull(charge.memo().login());
    }

    private static String idOf(LedgerEntry charge) {
        return charge.account() + "#" + charge.number();
    }
}
