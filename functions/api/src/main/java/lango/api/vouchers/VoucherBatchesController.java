package lango.api.vouchers;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpStatus;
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
import java.time.Instant;
import lango.api.http.Allowed;
import lango.api.http.Idempotency;
import lango.core.agents.Agents;
import lango.core.agents.BatchOrder;
import lango.core.agents.Issuing;
import lango.core.plans.Plans;
import lango.core.problems.Require;
import lango.core.staff.Permission;
import lango.core.store.Page;
import lango.core.vouchers.CodeFormat;
import lango.core.vouchers.VoucherBatches;
import org.jspecify.annotations.Nullable;

@Tag(name = "Vouchers")
@Controller("/api/v1/voucher-batches")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.VIEW)
final class VoucherBatchesController {

    /** @param length without the prefix; 10 if not given */
    record CodeFormatBody(
            @Nullable Integer length,
            CodeFormat.@Nullable Alphabet alphabet,
            @Nullable String prefix) {
        CodeFormat format() {
            CodeFormat usual = CodeFormat.DEFAULT;
            return new CodeFormat(
                    requireNonNullElse(length, usual.length()),
                    requireNonNullElse(alphabet, usual.alphabet()),
                    requireNonNullElse(prefix, usual.prefix()));
        }
    }

    /**
     * @param useBy a voucher that is not started by then is void
     * @param agent who sells it; one who keeps a deposit pays for it at once
     * @param bindToDevice keeps each code on the device that first uses it
     */
    record VoucherBatchBody(
            String plan,
            Integer count,
            @Nullable Instant useBy,
            @Nullable String label,
            @Nullable String agent,
            @Nullable CodeFormatBody code,
            @Nullable Boolean bindToDevice) {}

    private final VoucherBatches batches;
    private final Issuing issuing;
    private final Plans plans;
    private final Agents agents;
    private final BatchViews views;

    VoucherBatchesController(VoucherBatches batches, Issuing issuing, Plans plans, Agents agents, BatchViews views) {
        this.batches = batches;
        this.issuing = issuing;
        this.plans = plans;
        this.agents = agents;
        this.views = views;
    }

    @Get
    Page<VoucherBatchView> listVoucherBatches(
            @QueryValue @Nullable String agent,
            @QueryValue @Nullable String cursor,
            @QueryValue(defaultValue = "50") int limit) {
        return views.listed(
                agent == null
                        ? batches.page(cursor, limit)
                        : batches.ofAgent(Require.id("agent", agent), cursor, limit));
    }

    @Post
    @Status(HttpStatus.CREATED)
    @Allowed(Permission.SELL)
    VoucherBatchView issueVoucherBatch(@Body VoucherBatchBody body, @Header(Idempotency.HEADER) @Nullable String key) {
        return views.withCodes(issuing.issue(new BatchOrder(
                Idempotency.operation("voucher-batch", key),
                plans.named(body.plan()),
                Require.present("count", body.count()),
                body.useBy(),
                body.label(),
                body.code() == null ? CodeFormat.DEFAULT : body.code().format(),
                Boolean.TRUE.equals(body.bindToDevice()),
                body.agent() == null ? null : agents.named(body.agent()))));
    }

    @Get("/{id}")
    @Allowed(value = Permission.SELL, reveals = true)
    VoucherBatchView getVoucherBatch(String id) {
        return views.withCodes(batches.get(id));
    }
}
