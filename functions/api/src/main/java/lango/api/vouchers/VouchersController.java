package lango.api.vouchers;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import lango.api.connections.NamedLogins;
import lango.api.http.Allowed;
import lango.core.lines.Line;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.secrets.Secret;
import lango.core.staff.Permission;
import lango.core.store.Page;
import lango.core.vouchers.Revocations;
import lango.core.vouchers.VoucherBatches;
import lango.core.vouchers.Vouchers;
import org.jspecify.annotations.Nullable;

@Tag(name = "Vouchers")
@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.SELL)
final class VouchersController {

    /** @param codes without them, every unused code of the batch */
    record RevocationBody(@Nullable List<String> codes) {}

    record VoucherTopUpBody(Secret code) {}

    private final VoucherBatches batches;
    private final Revocations revocations;
    private final Vouchers vouchers;
    private final VoucherSheets sheets;
    private final BatchViews views;
    private final NamedLogins logins;

    VouchersController(
            VoucherBatches batches,
            Revocations revocations,
            Vouchers vouchers,
            VoucherSheets sheets,
            BatchViews views,
            NamedLogins logins) {
        this.batches = batches;
        this.revocations = revocations;
        this.vouchers = vouchers;
        this.sheets = sheets;
        this.views = views;
        this.logins = logins;
    }

    @Get("/voucher-batches/{id}/vouchers")
    @Allowed(value = Permission.SELL, reveals = true)
    Page<VoucherView> listVouchers(
            String id, @QueryValue @Nullable String cursor, @QueryValue(defaultValue = "50") int limit) {
        return views.vouchers(batches.get(id), cursor, limit);
    }

    /**
     * The unused codes as a page to print, on `a4` or `58mm` paper.
     *
     * @param design plain (the default), banner, ticket or dense
     * @param preview gives one page of made-up codes instead
     */
    @Get(value = "/voucher-batches/{id}/sheet", produces = MediaType.TEXT_HTML)
    @Allowed(value = Permission.SELL, reveals = true)
    HttpResponse<String> printVouchers(
            String id,
            @QueryValue(defaultValue = "a4") String paper,
            @QueryValue @Nullable String design,
            @QueryValue(defaultValue = "true") boolean qr,
            @QueryValue(defaultValue = "false") boolean preview,
            @QueryValue @Nullable String lang) {
        return sheets.of(batches.get(id), SheetLook.of(paper, design, qr, preview, lang));
    }

    /** Codes that are named end even if they are in use. */
    @Post("/voucher-batches/{id}/revocations")
    @Status(HttpStatus.NO_CONTENT)
    void revokeVouchers(String id, @Body RevocationBody body) {
        if (body.codes() == null) {
            revocations.revokeUnused(id);
        } else {
            revocations.revoke(id, body.codes());
        }
    }

    /** Spends an unused voucher on one more period for this connection. */
    @Post("/connections/{login}/top-ups")
    @Status(HttpStatus.NO_CONTENT)
    void topUpWithVoucher(String login, @Body VoucherTopUpBody body) {
        Line voucher = vouchers.find(Require.present("code", body.code()).reveal())
                .orElseThrow(() -> new InvalidInput("code", "must be a voucher's code"));
        vouchers.topUp(voucher.login(), logins.inPath(login));
    }
}
