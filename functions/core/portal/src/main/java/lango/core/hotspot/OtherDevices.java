package lango.core.hotspot;

import jakarta.inject.Singleton;
import java.util.Optional;
import lango.core.blocks.Blocks;
import lango.core.connections.Voucher;
import lango.core.devices.Device;
import lango.core.devices.DeviceId;
import lango.core.net.MacAddress;
import lango.core.plans.Service;
import lango.core.problems.Conflict;
import lango.core.settings.SettingsStore;
import lango.core.visitors.Gate;
import lango.core.visitors.Refusal;
import lango.core.visitors.Visit;
import lango.core.visitors.Visitors;
import lango.core.vouchers.VoucherDevices;
import lango.core.vouchers.Vouchers;
import org.jspecify.annotations.Nullable;

/** Puts a television, or anything else without a browser, on a guest's voucher. The router then logs it in by its MAC. */
@Singleton
public final class OtherDevices {
    private static final Gate.Allowance CHANGES = new Gate.Allowance("portal-devices", 10, 200);

    private final Gate gate;
    private final Visitors visitors;
    private final Passes passes;
    private final Vouchers vouchers;
    private final VoucherDevices devices;
    private final Blocks blocks;
    private final SettingsStore settings;

    public OtherDevices(
            Gate gate,
            Visitors visitors,
            Passes passes,
            Vouchers vouchers,
            VoucherDevices devices,
            Blocks blocks,
            SettingsStore settings) {
        this.gate = gate;
        this.visitors = visitors;
        this.passes = passes;
        this.vouchers = vouchers;
        this.devices = devices;
        this.blocks = blocks;
        this.settings = settings;
    }

    /** @param code null for the browser's own pass */
    public void add(Visit visit, @Nullable String code, MacAddress mac) {
        Pass pass = passOf(visit, code);
        if (!pass.isActive()) {
            throw new Refusal(Refusal.Cause.VOID_CODE);
        }
        Device device = blocks.device(DeviceId.of(mac));
        if (device.mustPayBefore(pass.connection(), settings.now())) {
            throw new Refusal(Refusal.Cause.MUST_PAY);
        }
        // Anyone can type an address, and must not take a stranger's device off what they have paid for.
        boolean taken = Optional.ofNullable(device.known())
                .filter(known -> !known.login().equals(pass.login()))
                .flatMap(passes::open)
                .filter(Pass::isActive)
                .isPresent();
        if (taken) {
            throw new Refusal(Refusal.Cause.DEVICE_TAKEN);
        }
        if (!devices.add(pass.login(), mac)) {
            throw new Refusal(Refusal.Cause.DEVICE_LIMIT);
        }
    }

    public void remove(Visit visit, @Nullable String code, MacAddress mac) {
        devices.remove(passOf(visit, code).login(), mac);
    }

    private Pass passOf(Visit visit, @Nullable String code) {
        if (!settings.current().portal().macLogin()) {
            throw new Conflict(null, "This hotspot does not log devices in by their MAC address");
        }
        gate.admit(visit, CHANGES);
        Pass pass = code == null
                ? passes.best(visitors.of(visit)).orElseThrow(() -> new Refusal(Refusal.Cause.NO_PASS))
                : passes.of(gate.guess(visit, null, Refusal.Cause.WRONG_CODE, () -> vouchers.find(code)));
        Voucher voucher = pass.connection().voucher();
        if (voucher == null || voucher.device() != null) {
            throw new Refusal(Refusal.Cause.NO_PASS);
        }
        if (!pass.connection().terms().includes(Service.HOTSPOT)) {
            throw new Refusal(Refusal.Cause.OTHER_SERVICE);
        }
        return pass;
    }
}
