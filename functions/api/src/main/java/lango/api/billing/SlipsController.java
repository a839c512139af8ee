package lango.api.billing;

import lango.core.slips.SlipPhoto;

import lango.core.payments.Destination;

import io.micronaut.http.annotation.Delete;

import lango.core.net.Login;

import io.swagger.v3.oas.annotations.tags.Tag;

import lango.api.http.Allowed;

import lango.core.slips.Slips;

import io.micronaut.http.annotation.Status;

import org.jspecify.annotations.Nullable;

import lango.core.store.Page;

import java.util.function.Function;

import lango.core.lines.Whereabouts;

import java.time.Instant;

import lango.core.slips.Slip;

import java.util.List;

import lango.core.staff.Permission;

import io.micronaut.http.annotation.Post;

import io.micronaut.scheduling.annotation.ExecuteOn;

import lango.core.money.Money;

import io.micronaut.http.annotation.Controller;

import lango.core.net.ConnectionId;

import io.micronaut.http.annotation.Body;

import io.micronaut.http.HttpStatus;

import io.micronaut.http.annotation.Get;

import io.micronaut.scheduling.TaskExecutors;

import io.micronaut.http.MediaType;

import io.micronaut.http.HttpResponse;

@Tag(name = "Payments")
@Controller("/api/v1/slips")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.SELL)
final class SlipsController {

    /** @param amount what the subscriber was asked for */
    record SlipView(String id, Login login, Money amount, @Nullable String reference, boolean hasPhoto, Instant sentAt) {}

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
        Function<ConnectionId, Login> logins = whereabouts.loginsOf(waiting.stream().map(Slip::connection).toList());
        return new Page<>(waiting, null).map(slip -> new SlipView(
                slip.id(), logins.apply(slip.connection()), slip.amount(), slip.reference(), slip.hasPhoto(), slip.sentAt()));
    }

    /** It is kept for 90 days. */
    @Get(value = "/{id}/photo", produces = {MediaType.IMAGE_JPEG, MediaType.IMAGE_PNG, MediaType.IMAGE_WEBP})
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
