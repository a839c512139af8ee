package lango.api.billing;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import lango.api.http.Allowed;
import lango.core.lines.Whereabouts;
import lango.core.money.Money;
import lango.core.net.ConnectionId;
import lango.core.net.Login;
import lango.core.payments.Destination;
import lango.core.slips.Slip;
import lango.core.slips.SlipPhoto;
import lango.core.slips.Slips;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Payments")
@Controller("/api/v1/slips")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.SELL)
final class SlipsController {

    /** @param amount what the subscriber was asked for */
    record SlipView(
            String id, Login login, Money amount, @Nullable String reference, boolean hasPhoto, Instant sentAt) {}

    /** @param amount what arrived, if not what was asked for */
    record ApprovalBody(@Nullable Money amount) {}

    private final Slips slips;
    private final Whereabouts whereabouts;

    SlipsController(Slips slips, Whereabouts whereabouts) {
        this.slips = slips;
        this.whereabouts = whereabouts;
    }

    /** The transfers that subscribers have reported and staff have yet to check, oldest first. */
    @Get
    @Allowed(Permission.VIEW)
    Page<SlipView> listSlips() {
        List<Slip> waiting = slips.waiting();
        Function<ConnectionId, Login> logins =
                whereabouts.loginsOf(waiting.stream().map(Slip::connection).toList());
        return new Page<>(waiting, null)
                .map(slip -> new SlipView(
                        slip.id(),
                        logins.apply(slip.connection()),
                        slip.amount(),
                        slip.reference(),
                        slip.hasPhoto(),
                        slip.sentAt()));
    }

    /** It is kept for 90 days. */
    @Get(
            value = "/{id}/photo",
            produces = {MediaType.IMAGE_JPEG, MediaType.IMAGE_PNG, MediaType.IMAGE_WEBP})
    HttpResponse<byte[]> getSlipPhoto(String id) {
        SlipPhoto photo = slips.photo(id);
        return HttpResponse.ok(photo.bytes())
                .contentType(photo.type())
                .header("X-Content-Type-Options", "nosniff")
                .header("Content-Security-Policy", "default-src 'none'");
    }

    /** Records the payment, once however often it is asked. */
    @Post("/{id}/approval")
    PaymentView approveSlip(String id, @Body ApprovalBody body) {
        return PaymentView.of(slips.approve(id, body.amount()), Destination::connection);
    }

    /** The money is not at the bank. The subscriber's bill says so. */
    @Delete("/{id}")
    @Status(HttpStatus.NO_CONTENT)
    void refuseSlip(String id) {
        slips.refuse(id);
    }
}
