package lango.core.subscribers;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import lango.core.connections.Connection;
import lango.core.connections.PaidTime;
import lango.core.events.Publish;
import lango.core.lines.Departure;
import lango.core.lines.Line;
import lango.core.lines.LineEdit;
import lango.core.lines.Lines;
import lango.core.net.ConnectionId;
import lango.core.net.Ipv4Address;
import lango.core.net.Login;
import lango.core.settings.Moment;
import lango.core.store.Facts;
import lango.core.store.Task;
import org.jspecify.annotations.Nullable;

/** Creates, changes and deletes connections. */
@Singleton
public final class Connections {
    private final Lines lines;
    private final StaticAddresses addresses;
    private final EarlierHolders earlierHolders;

    public Connections(Lines lines, StaticAddresses addresses, EarlierHolders earlierHolders) {
        this.lines = lines;
        this.addresses = addresses;
        this.earlierHolders = earlierHolders;
    }

    /** It gets an address from the ranges of its group or its plan, unless it has one. */
    public Line create(Login login, Function<Moment, Connection> connection) {
        return lines.edit(login, edit -> {
            edit.line().requireVacant();
            noteUnrecordedDeletion(edit);
            set(
                    edit,
                    addresses.addressed(
                            connection.apply(edit.moment()),
                            login,
                            edit.moment().settings()));
        });
    }

    public Line change(Login login, BiFunction<Connection, Moment, Connection> change) {
        return lines.edit(login, edit -> {
            set(edit, change.apply(edit.connection(), edit.moment()));
            edit.endSessionsIfPasswordChanged();
        });
    }

    /** Creates or changes a connection for an import, which must not send a whole town messages, or disconnect it. */
    public Connection moveIn(
            Facts.Snapshot read,
            Login login,
            List<Class<? extends Task>> withheld,
            BiFunction<@Nullable Connection, Moment, Connection> merge) {
        return lines.update(read, login, edit -> {
            edit.withhold(Publish.class);
            withheld.forEach(edit::withhold);
            set(edit, merge.apply(edit.line().connection(), edit.moment()).heldIfLapsed(edit.moment()));
            return edit.connection();
        });
    }

    /** Adds days free of charge, once for each {@code operation}: to the paid time, or from now if that is over. */
    public void extend(Login login, int days, String operation) {
        lines.updateOnce(login, "extend#" + operation, Instant.class, edit -> {
            Moment moment = edit.moment();
            PaidTime paid = edit.connection().paid();
            Instant from = paid.isOver(moment) ? moment.now() : requireNonNull(paid.until());
            Instant end = from.atZone(moment.zone()).plusDays(days).toInstant();
            edit.setConnection(edit.connection().withPaid(paid.endingAt(end, moment)));
            return end;
        });
    }

    /** Its sessions are disconnected, even if the login is made anew before that happens. Its history stays. */
    public void delete(Login login) {
        lines.edit(login, edit -> {
            edit.line().requireConnection();
            Line line = edit.line();
            edit.endSessions();
            // An unused voucher leaves nothing that a later holder could come upon.
            if (line.isListed()) {
                edit.change(left -> left.withDeparture(
                        new Departure(line.connectionId(), null, edit.moment().now())));
            }
            edit.change(left -> left.withConnection(null).withSeats(List.of()));
        });
    }

    /** Before {@link #moveIn}, for a login under which there is money. See {@link EarlierHolders}. */
    public void noteUnrecordedDeletion(Login login) {
        lines.edit(login, edit -> {
            if (edit.line().connection() == null) {
                noteUnrecordedDeletion(edit);
            }
        });
    }

    private void noteUnrecordedDeletion(LineEdit edit) {
        Login login = edit.line().login();
        if (edit.line().nextId().turn() == 0 && earlierHolders.leftMoneyUnder(login)) {
            edit.change(line -> line.withDeparture(new Departure(
                    ConnectionId.firstAt(login), null, edit.moment().now())));
        }
    }

    private void set(LineEdit edit, Connection connection) {
        Connection before = edit.line().connection();
        Ipv4Address address = connection.staticIp();
        if (address != null && (before == null || !address.equals(before.staticIp()))) {
            addresses.claim(address, edit.line().login());
        }
        edit.setConnection(connection);
    }
}
