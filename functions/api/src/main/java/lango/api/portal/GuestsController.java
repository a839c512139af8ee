package lango.api.portal;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import lango.api.http.Allowed;
import lango.core.hotspot.LostCodes;
import lango.core.hotspot.OtherDevices;
import lango.core.net.MacAddress;
import lango.core.problems.Require;
import lango.core.secrets.Secret;
import lango.core.staff.Permission;
import org.jspecify.annotations.Nullable;

@Tag(name = "Portal")
@Controller(Browsers.ROUTES)
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.PUBLIC)
final class GuestsController {

    record ReceiptBody(Secret receipt) {}

    record CodeMessageBody(String phone) {}

    /** @param code without one, the browser's own pass */
    record GuestDeviceBody(MacAddress mac, @Nullable Secret code) {
        @Nullable
        String typedCode() {
            return code == null ? null : Typed.code(code);
        }
    }

    private final Browsers browsers;
    private final LostCodes lostCodes;
    private final OtherDevices devices;

    GuestsController(Browsers browsers, LostCodes lostCodes, OtherDevices devices) {
        this.browsers = browsers;
        this.lostCodes = lostCodes;
        this.devices = devices;
    }

    /** Makes the code that this payment bought the browser's pass, which its next visit shows. */
    @Post("/code-recoveries")
    @Status(HttpStatus.NO_CONTENT)
    void recoverCode(HttpRequest<?> request, @Body ReceiptBody body) {
        lostCodes.recover(
                browsers.visitOf(request),
                Require.present("receipt", body.receipt()).reveal());
    }

    /** Sends the latest live code that was bought with this number to it. The answer is the same if there is none. */
    @Post("/code-messages")
    @Status(HttpStatus.NO_CONTENT)
    void sendCodeAgain(HttpRequest<?> request, @Body CodeMessageBody body) {
        lostCodes.sendTo(browsers.visitOf(request), body.phone());
    }

    /** Puts a device without a browser on a voucher. */
    @Post("/devices")
    @Status(HttpStatus.NO_CONTENT)
    void addGuestDevice(HttpRequest<?> request, @Body GuestDeviceBody body) {
        devices.add(browsers.visitOf(request), body.typedCode(), Require.present("mac", body.mac()));
    }

    @Post("/device-removals")
    @Status(HttpStatus.NO_CONTENT)
    void removeGuestDevice(HttpRequest<?> request, @Body GuestDeviceBody body) {
        devices.remove(browsers.visitOf(request), body.typedCode(), Require.present("mac", body.mac()));
    }
}
