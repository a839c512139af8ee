package lango.api.vouchers;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import lango.api.connections.NamedLogins;
import lango.api.http.Allowed;
import lango.core.agents.Agent;
import lango.core.agents.Agents;
import lango.core.connections.Connection;
import lango.core.connections.Voucher;
import lango.core.lines.Lines;
import lango.core.money.Money;
import lango.core.net.Login;
import lango.core.net.MacAddress;
import lango.core.problems.NotFound;
import lango.core.sales.VoucherSale;
import lango.core.sales.VoucherSales;
import lango.core.staff.Permission;
import lango.core.vouchers.VoucherBatch;
import lango.core.vouchers.VoucherBatches;
import lango.core.vouchers.VoucherDevices;
import lango.core.vouchers.VoucherUse;
import org.jspecify.annotations.Nullable;

@Tag(name = "Vouchers")
@Controller("/api/v1/connections/{login}/voucher")
@ExecuteOn(TaskExecutors.BLOCKING)
final class CodesController {

    /**
     * @param batch null for a trial, and for a code that was imported or bought online
     * @param agent who sold it; null for the operator
     * @param router where it was first used
     * @param device that first used it
     * @param toppedUp the connection that it was spent on
     * @param devices those that it is bound to, or that its guest has added
     */
    record CodeView(
            Voucher.State state,
            @Nullable String batch,
            @Nullable String label,
            @Nullable Money price,
            @Nullable String agent,
            @Nullable String agentName,
            boolean boughtOnline,
            @Nullable Instant usedAt,
            @Nullable String router,
            @Nullable MacAddress device,
            @Nullable Login toppedUp,
            boolean bindToDevice,
            List<MacAddress> devices) {}

    private final NamedLogins logins;
    private final Lines lines;
    private final VoucherBatches batches;
    private final VoucherSales sales;
    private final VoucherDevices devices;
    private final Agents agents;
    private final Clock clock;

    CodesController(
            NamedLogins logins,
            Lines lines,
            VoucherBatches batches,
            VoucherSales sales,
            VoucherDevices devices,
            Agents agents,
            Clock clock) {
        this.logins = logins;
        this.lines = lines;
        this.batches = batches;
        this.sales = sales;
        this.devices = devices;
        this.agents = agents;
        this.clock = clock;
    }

    /** Who sold a code, and when and where it was used. It may be typed as it is printed. */
    @Get
    @Allowed(Permission.VIEW)
    CodeView getVoucher(String login) {
        Login code = logins.inPath(login);
        Voucher voucher = Optional.ofNullable(lines.read(code).connection())
                .map(Connection::voucher)
                .orElseThrow(() -> new NotFound("voucher", login));
        Optional<VoucherBatch> batch = batches.find(voucher.batch());
        Optional<VoucherSale> sale = sales.find(voucher.batch(), code);
        Optional<VoucherUse> use = sale.map(VoucherSale::use);
        Optional<Agent> agent = batch.map(VoucherBatch::agent).flatMap(agents::find);
        return new CodeView(
                voucher.stateAt(clock.instant()),
                batch.map(VoucherBatch::id).orElse(null),
                batch.map(VoucherBatch::label).orElse(null),
                sale.map(VoucherSale::price)
                        .or(() -> batch.map(known -> known.plan().price()))
                        .orElse(null),
                agent.map(Agent::id).orElse(null),
                agent.map(Agent::name).orElse(null),
                voucher.isBought(),
                voucher.usedAt(),
                use.map(VoucherUse::router).orElse(null),
                use.map(VoucherUse::device).orElse(null),
                use.map(VoucherUse::toppedUp).orElse(null),
                voucher.bindToDevice(),
                voucher.devices());
    }

    /** Unties the code from its devices and disconnects them. The next device to log in becomes its first. */
    @Delete("/devices")
    @Status(HttpStatus.NO_CONTENT)
    @Allowed(Permission.SERVE)
    void freeVoucher(String login) {
        devices.free(logins.inPath(login));
    }
}
