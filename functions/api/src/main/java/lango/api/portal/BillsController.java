package lango.api.portal;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import lango.api.http.Allowed;
import lango.api.http.Idempotency;
import lango.api.http.Parameters;
import lango.api.printing.Documents;
import lango.core.prepaid.Promises;
import lango.core.settings.SettingsStore;
import lango.core.slips.Slips;
import lango.core.staff.Permission;
import lango.core.till.Bills;
import lango.core.visitors.Gate;
import lango.core.visitors.Refusal;
import lango.core.visitors.Visit;
import org.jspecify.annotations.Nullable;

@Tag(name = "Portal")
@Controller(Browsers.ROUTES)
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.PUBLIC)
final class BillsController {

    private static final Gate.Allowance SLIPS = new Gate.Allowance("portal-slips", 5, 40);

    /** Either a typed login, customer number or phone number, or a pay link's token. */
    record BillBody(@Nullable String account, @Nullable String link) {}

    /**
     * A reference, a photo, or both.
     *
     * @param photo a JPEG, PNG or WebP of at most 150 KB, in base 64
     */
    record SlipBody(
            @Nullable String account,
            @Nullable String link,
            @Nullable String reference,
            @Nullable String photo) {}

    private final Browsers browsers;
    private final Gate gate;
    private final Bills bills;
    private final Slips slips;
    private final Promises promises;
    private final Documents documents;
    private final SettingsStore settings;

    BillsController(
            Browsers browsers,
            Gate gate,
            Bills bills,
            Slips slips,
            Promises promises,
            Documents documents,
            SettingsStore settings) {
        this.browsers = browsers;
        this.gate = gate;
        this.bills = bills;
        this.slips = slips;
        this.promises = promises;
        this.documents = documents;
        this.settings = settings;
    }

    @Post("/bills")
    BillView lookUpBill(HttpRequest<?> request, @Body BillBody body) {
        Bills.Bill bill = bills.named(browsers.visitOf(request), body.account(), body.link());
        return BillView.of(bill, body.link() != null, settings.current().billing());
    }

    /** Says that the bill was paid by transfer, for staff to check. */
    @Post("/slips")
    @Status(HttpStatus.NO_CONTENT)
    void sendSlip(HttpRequest<?> request, @Body SlipBody body, @Header(Idempotency.HEADER) @Nullable String key) {
        Visit visit = browsers.visitOf(request);
        gate.admit(visit, SLIPS);
        slips.send(
                bills.named(visit, body.account(), body.link()).login(),
                body.reference(),
                body.photo() == null ? null : Parameters.base64("photo", body.photo()),
                Idempotency.operation("slip", key));
    }

    /** Takes the days that the operator allows on a promise to pay. */
    @Post("/promises")
    @Status(HttpStatus.NO_CONTENT)
    void promiseToPay(HttpRequest<?> request, @Body BillBody body) {
        promises.bySubscriber(bills.named(browsers.visitOf(request), body.account(), body.link())
                .login());
    }

    /** The receipt or invoice of a link that staff have shared. */
    @Get(value = "/document", produces = MediaType.TEXT_HTML)
    HttpResponse<String> openSharedDocument(@QueryValue String token) {
        return documents.open(token).orElseThrow(() -> new Refusal(Refusal.Cause.BAD_LINK));
    }
}
