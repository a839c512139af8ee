package lango.core.logins;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import lango.core.access.Access;
import lango.core.access.Decision;
import lango.core.access.Entitlement;
import lango.core.access.Reason;
import lango.core.access.Replies;
import lango.core.access.Reply;
import lango.core.access.Ticket;
import lango.core.connections.Connection;
import lango.core.connections.Voucher;
import lango.core.devices.Block;
import lango.core.devices.Device;
import lango.core.devices.Misdials;
import lango.core.lines.LineEdit;
import lango.core.net.Login;
import lango.core.routers.Origin;
import lango.core.secrets.Secret;
import lango.core.settings.Moment;
import lango.core.vouchers.VoucherUse;
import org.jspecify.annotations.Nullable;

/**
 * The second step of a login: decides it, and takes its seat in the same write. A reason to refuse a request whose
 * connection is in order belongs here, before the seat. What depends on the connection alone belongs in {@link Decision}.
 */
record Admission(
        LoginRequest request, Claim claim, @Nullable Device device, Origin origin, Moment moment) {
    Outcome decide(LineEdit edit) {
        edit.deferTasks();
        Connection connection = edit.line().connection();
        Optional<Secret> password = claim.provenBy(request, connection);
        if (request.isForAConsole() || connection == null || password.isEmpty()) {
            return unproven(connection, edit.line().formerPassword());
        }
        Access access = Decision.decide(block(connection), connection, edit.moment());
        if (mustPayBefore(connection)) {
            return new Outcome.MustPay(rejection(
                    access instanceof Access.Admitted ? Reason.PLAN_EXPIRED : requireNonNull(access.reason())));
        }
        if (!(access instanceof Access.Admitted admitted)) {
            return new Outcome.Refused(rejection(requireNonNull(access.reason())), connection);
        }
        Optional<Reason> notSold = Entitlement.refusal(
                admitted.connection().terms(), request.purpose(), origin.ref().id(), moment.settings());
        if (notSold.isPresent()) {
            return new Outcome.NotSold(rejection(notSold.get()));
        }
        if (connection.isKeptFrom(request.mac())) {
            return new Outcome.NotSold(rejection(Reason.OTHER_DEVICE));
        }
        Ticket ticket = Ticket.issue(edit.line().login(), admitted);
        if (!Seating.take(edit, ticket, admitted, request, origin)) {
            return new Outcome.Refused(rejection(Reason.SESSION_LIMIT), connection);
        }
        if (admitted instanceof Access.Active) {
            // This is what starts a voucher, in the same write as its seat.
            edit.setConnection(admitted.connection());
            noteUse(edit, connection.voucher());
        }
        Reply reply = Replies.accept(admitted, ticket, origin, edit.moment());
        return new Outcome.Seated(new Verdict(access, request.proof().accepted(password.get(), reply)), connection);
    }

    /** No password proves anything at a console, so none can be tried out there. */
    Outcome unproven(@Nullable Connection named, @Nullable Secret formerPassword) {
        if (request.isForAConsole()) {
            return new Outcome.NotSold(rejection(Reason.WRONG_SERVICE));
        }
        Reason reason =
                requireNonNull(Decision.decide(block(named), null, moment).reason());
        return new Outcome.Unproven(
                rejection((reason == Reason.BAD_CREDENTIALS && isHeldMacLogin()) ? Reason.PLAN_EXPIRED : reason),
                named,
                formerPassword != null && request.proof().isOf(formerPassword));
    }

    private void noteUse(LineEdit edit, @Nullable Voucher before) {
        Connection connection = edit.connection();
        Voucher voucher = connection.voucher();
        if (before == null || voucher == null) {
            return;
        }
        edit.setConnection(connection.withVoucher(voucher.usedOn(request.mac())));
        if (before.usedAt() == null && voucher.usedAt() != null && voucher.isForSale()) {
            edit.then(new VoucherUse(
                    edit.line().login(),
                    voucher.batch(),
                    connection.terms().plan(),
                    voucher.usedAt(),
                    origin.ref().name(),
                    request.mac(),
                    null));
        }
    }

    private boolean mustPayBefore(Connection connection) {
        return isHeldMacLogin() || (device != null && device.mustPayBefore(connection, moment));
    }

    private boolean isHeldMacLogin() {
        return claim instanceof Claim.ByMac && device != null && device.expiryAt(moment.now()) != null;
    }

    private @Nullable Block block(@Nullable Connection named) {
        Login login = claim.login();
        if (device == null) {
            return null;
        }
        return (request.isByPpp() && login != null)
                ? Misdials.blockOf(device, login, named, moment)
                : device.blockAt(moment.now());
    }

    private Verdict rejection(Reason reason) {
        return Verdict.rejected(reason, request.proof());
    }
}
