package lango.core.vouchers;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lango.core.blocks.DeviceEdits;
import lango.core.connections.Connection;
import lango.core.connections.Voucher;
import lango.core.devices.Device;
import lango.core.devices.DeviceId;
import lango.core.devices.KnownLogin;
import lango.core.lines.Lines;
import lango.core.net.Login;
import lango.core.net.MacAddress;
import lango.core.problems.Conflict;
import lango.core.secrets.Secret;
import lango.core.store.Facts;
import org.jspecify.annotations.Nullable;

/** Changes which devices a voucher is tied to. */
@Singleton
public final class VoucherDevices {
    private final Lines lines;
    private final Facts facts;
    private final Clock clock;

    public VoucherDevices(Lines lines, Facts facts, Clock clock) {
        this.lines = lines;
        this.facts = facts;
        this.clock = clock;
    }

    /** Lets a device in by its address alone. False if other devices take up the plan's limit. */
    public boolean add(Login code, MacAddress mac) {
        Optional<Secret> password = lines.update(code, edit -> {
            Connection connection = edit.connection();
            Voucher voucher = voucherOf(connection);
            Stream<MacAddress> online = edit.line().sessions().stream()
                    .filter(session -> !session.isStale(edit.moment()))
                    .flatMap(session -> Stream.ofNullable(session.handle().mac()));
            long others = Stream.concat(voucher.devices().stream(), online)
                    .filter(other -> !other.equals(mac))
                    .distinct()
                    .count();
            if (others >= connection.terms().sessionLimit()) {
                return Optional.empty();
            }
            edit.setConnection(connection.withVoucher(voucher.adding(mac)));
            return Optional.of(connection.password());
        });
        password.ifPresent(secret ->
                changeDevice(mac, seen -> seen.paid(clock.instant()).withKnown(new KnownLogin(code, secret))));
        return password.isPresent();
    }

    /** Takes off a device that {@link #add} put on. */
    public void remove(Login code, MacAddress mac) {
        if (voucherOf(lines.read(code).requireConnection()).added().contains(mac)) {
            untie(code, List.of(mac));
        }
    }

    /** Unties it from every device, so that the next one to log in becomes its first. */
    public void free(Login code) {
        untie(code, voucherOf(lines.read(code).requireConnection()).devices());
    }

    /** The devices forget the code first, so that after a crash the voucher still names them for the next try. */
    private void untie(Login code, List<MacAddress> macs) {
        for (MacAddress mac : macs) {
            changeDevice(
                    mac,
                    seen -> (seen.known() != null && seen.known().login().equals(code)) ? seen.withKnown(null) : seen);
        }
        Predicate<@Nullable MacAddress> untied = mac -> mac != null && macs.contains(mac);
        lines.edit(code, edit -> {
            edit.setConnection(
                    edit.connection().withVoucher(voucherOf(edit.connection()).without(macs)));
            edit.keepSeats(seat -> !untied.test(seat.mac()));
            edit.line().known().stream()
                    .filter(session -> untied.test(session.handle().mac()))
                    .forEach(session -> edit.save(session.withCondemned(true)));
        });
    }

    private void changeDevice(MacAddress mac, UnaryOperator<Device> change) {
        facts.edit(Device.key(mac), draft -> DeviceEdits.apply(draft, DeviceId.of(mac), clock.instant(), change));
    }

    private static Voucher voucherOf(Connection connection) {
        if (connection.voucher() == null) {
            throw new Conflict(null, "This connection is not a voucher");
        }
        return connection.voucher();
    }
}
