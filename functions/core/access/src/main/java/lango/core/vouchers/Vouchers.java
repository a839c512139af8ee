package lango.core.vouchers;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.Optional;
import lango.core.access.Access;
import lango.core.access.Decision;
import lango.core.connections.Connection;
import lango.core.connections.Voucher;
import lango.core.customers.Standing;
import lango.core.lines.Line;
import lango.core.lines.Lines;
import lango.core.net.Login;
import lango.core.plans.Terms;
import lango.core.problems.Conflict;
import lango.core.secrets.RandomText;
import lango.core.settings.Moment;
import lango.core.store.StoredAs;
import lango.core.store.Task;
import lango.core.store.TaskHandler;

/** Finds vouchers, and spends them on other connections. */
@Singleton
public final class Vouchers implements TaskHandler<Vouchers.TopUp> {
    /** Written with the spent voucher. A login starts a voucher in that same item, so only one of the two can win. */
    @StoredAs("voucher-top-up")
    public record TopUp(String id, Login code, Login target, Terms terms) implements Task {}

    private final Lines lines;

    public Vouchers(Lines lines) {
        this.lines = lines;
    }

    /** Whatever its state. A trial's name is no secret, so it is not a code. */
    public Optional<Line> find(String typed) {
        return VoucherCode.readings(typed)
                .map(lines::read)
                .filter(Vouchers::isCode)
                .findFirst();
    }

    /** Adds one period of the voucher's plan to {@code target}. */
    public void topUp(Login code, Login target) {
        Connection receiver = lines.read(target).requireConnection();
        if (code.equals(target) || !takesVouchers(receiver)) {
            throw new Conflict(null, "A voucher cannot top up itself, or a postpaid, suspended or banned connection");
        }
        String id = RandomText.id();
        lines.edit(code, edit -> {
            Connection connection = edit.connection();
            Voucher voucher = requireNonNull(connection.voucher());
            if (!isSpendable(connection, voucher, edit.moment())) {
                throw new Conflict("code", "This voucher is used, revoked or past its date");
            }
            if (connection.terms().service() != receiver.terms().service()) {
                throw new Conflict("service", "This voucher is for another kind of service");
            }
            edit.setConnection(connection
                    .withStanding(Standing.BANNED)
                    .withVoucher(voucher.usedAt(edit.moment().now()).withTopUp(id)));
            edit.then(new TopUp(id, code, target, connection.terms()));
        });
        if (lines.read(code).requireConnection().standing() == Standing.ACTIVE) {
            throw new Conflict(null, "The connection could not take the voucher, which is still unused");
        }
    }

    @Override
    public void run(TopUp task) {
        boolean added = lines.updateOnce(task.target(), "top-up#" + task.id(), Boolean.class, edit -> {
            Connection receiver = edit.line().connection();
            if (receiver == null || !takesVouchers(receiver)) {
                return false;
            }
            try {
                edit.setConnection(receiver.withPaid(receiver.paid().renewed(task.terms(), edit.moment())));
                return true;
            } catch (Conflict tooManyPlansAhead) {
                return false;
            }
        });
        if (added) {
            noteUse(task);
        } else {
            giveBack(task);
        }
    }

    private void noteUse(TopUp task) {
        lines.edit(
                task.code(),
                edit -> Optional.ofNullable(edit.line().connection())
                        .map(Connection::voucher)
                        .filter(voucher -> task.id().equals(voucher.topUp()) && voucher.isForSale())
                        .ifPresent(voucher -> edit.then(new VoucherUse(
                                task.code(),
                                voucher.batch(),
                                task.terms().plan(),
                                requireNonNull(voucher.usedAt()),
                                null,
                                null,
                                task.target()))));
    }

    private void giveBack(TopUp task) {
        lines.edit(task.code(), edit -> {
            Connection connection = edit.line().connection();
            Voucher voucher = connection == null ? null : connection.voucher();
            if (connection != null && voucher != null && task.id().equals(voucher.topUp())) {
                edit.setConnection(connection
                        .withStanding(Standing.ACTIVE)
                        .withVoucher(voucher.withUsedAt(null).withTopUp(null)));
            }
        });
    }

    private static boolean isCode(Line line) {
        Connection connection = line.connection();
        return connection != null
                && connection.voucher() != null
                && connection.voucher().device() == null
                && connection.isCode(line.login().text());
    }

    private static boolean isSpendable(Connection connection, Voucher voucher, Moment moment) {
        return voucher.isUsableAt(moment.now())
                && connection.paid().until() == null
                && Decision.decide(connection, moment) instanceof Access.Active;
    }

    private static boolean takesVouchers(Connection connection) {
        return connection.postpaid() == null
                && !connection.hasStanding(Standing.BANNED)
                && !connection.hasStanding(Standing.SUSPENDED);
    }
}
