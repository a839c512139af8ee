package lango.core.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lango.core.access.Access;
import lango.core.access.Reason;
import lango.core.access.Reply;
import lango.core.attempts.Attempt;
import lango.core.connections.Connection;
import lango.core.connections.Voucher;
import lango.core.customers.Standing;
import lango.core.lines.Line;
import lango.core.net.MacAddress;
import lango.core.routers.Router;
import org.jspecify.annotations.Nullable;

/**
 * What a login with the right password would meet now, and what happened lately.
 *
 * @param access the decision, which comes before seats
 * @param deviceMustPay an expiry block keeps the device from a free or fresh voucher
 * @param attempts the latest first
 * @param notSold why the plan does not serve the latest attempt, which is checked before seats
 * @param brokenPath what to check, if no login at the router can succeed: its tunnel, its site or its agent
 */
public record Diagnosis(
        Line line,
        @Nullable MacAddress device,
        @Nullable Router router,
        Access access,
        boolean deviceMustPay,
        boolean seatsTaken,
        Reply reply,
        List<Attempt> attempts,
        List<Command> commands,
        @Nullable Reason notSold,
        @Nullable Fix brokenPath) {
    public Diagnosis(
            Line line,
            @Nullable MacAddress device,
            @Nullable Router router,
            Access access,
            boolean deviceMustPay,
            boolean seatsTaken,
            Reply reply,
            List<Attempt> attempts,
            List<Command> commands) {
        this(line, device, router, access, deviceMustPay, seatsTaken, reply, attempts, commands, null, null);
    }

    /**
     * Something that a router has yet to confirm.
     *
     * @param session null for one that Lango has closed and the router may still have
     * @param error null while it is still being tried
     */
    public record Command(
            String router,
            @Nullable String session,
            boolean disconnects,
            @Nullable String error) {}

    public boolean accepted() {
        return access instanceof Access.Admitted && notSold == null && !seatsTaken;
    }

    public @Nullable Reason reason() {
        if (notSold != null) {
            return notSold;
        }
        return seatsTaken ? Reason.SESSION_LIMIT : access.reason();
    }

    /** Those that bear on this connection. */
    public List<Row> rows() {
        boolean binds = Optional.ofNullable(line.connection())
                .map(Connection::voucher)
                .filter(Voucher::bindToDevice)
                .isPresent();
        return Stream.of(Row.values())
                .filter(row -> binds || row != Row.BINDING)
                .toList();
    }

    public Row.Outcome outcomeOf(Row row) {
        Row matched = Row.giving(access.reason());
        if ((row == Row.ENTITLEMENT || row == Row.BINDING) && access instanceof Access.Admitted) {
            return Row.giving(notSold) == row ? Row.Outcome.MATCHED : Row.Outcome.PASSED;
        }
        if (row == Row.SEATS && access instanceof Access.Admitted) {
            return seatsTaken ? Row.Outcome.MATCHED : Row.Outcome.PASSED;
        }
        if (row == matched) {
            return Row.Outcome.MATCHED;
        }
        return row.number() < matched.number() ? Row.Outcome.PASSED : Row.Outcome.NOT_REACHED;
    }

    public String summary() {
        if (deviceMustPay) {
            return "This device's last plan ran out, and it has not paid since.";
        }
        return Row.giving(reason()).text()
                + (line.sessions().isEmpty() ? ". It is offline." : ". It has a live session.");
    }

    /** Empty when all is well. */
    public Optional<Fix> fix() {
        if (notSold != null) {
            return Optional.of(notSold == Reason.OTHER_DEVICE ? Fix.FREE_VOUCHER : Fix.CHECK_PLAN);
        }
        return Optional.ofNullable(
                switch (Row.giving(access.reason())) {
                    case DEVICE -> Fix.LIFT_BLOCK;
                    case CREDENTIALS -> Fix.CREATE_CONNECTION;
                    case STANDING ->
                        line.requireConnection().standing() == Standing.ACTIVE
                                ? Fix.ACTIVATE_CUSTOMER
                                : Fix.ACTIVATE_CONNECTION;
                    case RESTRICTION -> Fix.UNRESTRICT;
                    case CLAIM -> Fix.CLAIM;
                    case VERIFICATION -> Fix.VERIFY_EMAIL;
                    case PAID_TIME, ALLOWANCE -> deviceMustPay ? Fix.LIFT_BLOCK : Fix.RENEW;
                    case STORE, OTHERWISE, SEATS, ENTITLEMENT, BINDING -> fixBeyondTheDecision();
                });
    }

    private @Nullable Fix fixBeyondTheDecision() {
        if (brokenPath != null) {
            return brokenPath;
        }
        if (!attempts.isEmpty() && attempts.get(0).reason() == Reason.BAD_CREDENTIALS) {
            return Fix.CHECK_PASSWORD;
        }
        if (seatsTaken) {
            return Fix.DISCONNECT;
        }
        boolean stuck = commands.stream().anyMatch(command -> command.error() != null);
        return (stuck || line.sessions().isEmpty()) ? Fix.CHECK_ROUTER : null;
    }
}
