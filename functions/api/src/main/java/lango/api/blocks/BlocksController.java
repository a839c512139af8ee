package lango.api.blocks;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import lango.api.callers.Caller;
import lango.api.http.Allowed;
import lango.api.http.Parameters;
import lango.core.blocks.BlockStatistics;
import lango.core.blocks.BlockUpkeep;
import lango.core.blocks.Blocks;
import lango.core.devices.Block;
import lango.core.devices.DeviceId;
import lango.core.problems.InvalidInput;
import lango.core.problems.NotFound;
import lango.core.problems.Require;
import lango.core.problems.Unavailable;
import lango.core.schedule.Tally;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Blocks")
@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.OPERATE)
final class BlocksController {
    private static final int MAX_DEVICES = 100;

    /** @param until without one the block is permanent */
    record BlockBody(
            String reason,
            @Nullable Instant until,
            @Nullable String notes) {}

    enum BlockAction {
        @JsonProperty("block")
        BLOCK,
        @JsonProperty("lift")
        LIFT
    }

    record BlockActionBody(
            BlockAction action,
            List<String> devices,
            @Nullable String reason,
            @Nullable Instant until,
            @Nullable String notes) {}

    record DeviceResult(String device, @Nullable String error) {}

    record DeviceResults(List<DeviceResult> results) {}

    record CleanupBody(@Nullable Integer olderThanDays) {}

    private final Blocks blocks;
    private final BlockUpkeep upkeep;
    private final BlockStatistics statistics;

    BlocksController(Blocks blocks, BlockUpkeep upkeep, BlockStatistics statistics) {
        this.blocks = blocks;
        this.upkeep = upkeep;
        this.statistics = statistics;
    }

    /** One for each device, the latest first. */
    @Get("/blocks")
    @Allowed(Permission.VIEW)
    Page<BlockView> listBlocks(
            @QueryValue @Nullable String status,
            @QueryValue @Nullable String reason,
            @QueryValue @Nullable String cursor,
            @QueryValue(defaultValue = "50") int limit) {
        return blocks.page(
                        Parameters.choice("status", status, Block.Status.class).orElse(null), cursor, limit)
                .filter(entry -> reason == null
                        || reason.equals(entry.block().reason())
                        || reason.equals(entry.block().category()))
                .map(BlockView::of);
    }

    @Get("/blocks/{device}")
    @Allowed(Permission.VIEW)
    BlockView getBlock(String device) {
        return BlockView.of(blocks.get(Parameters.device(device)));
    }

    /** A device that is online is disconnected. */
    @Put("/blocks/{device}")
    BlockView blockDevice(String device, @Body BlockBody body) {
        return BlockView.of(
                blocks.block(Parameters.device(device), body.reason(), body.until(), body.notes(), author()));
    }

    @Delete("/blocks/{device}")
    BlockView liftBlock(String device) {
        return BlockView.of(blocks.lift(Parameters.device(device)));
    }

    /** A device that cannot be changed does not stop the others. */
    @Post("/block-actions")
    DeviceResults changeBlocks(@Body BlockActionBody body) {
        Require.range("devices", Require.present("devices", body.devices()).size(), 1, MAX_DEVICES);
        body.devices().forEach(device -> Require.present("devices", device));
        Consumer<DeviceId> action = switch (Require.present("action", body.action())) {
            case LIFT -> blocks::lift;
            case BLOCK -> {
                String reason = Require.present("reason", body.reason());
                yield device -> blocks.block(device, reason, body.until(), body.notes(), author());
            }
        };
        return new DeviceResults(
                body.devices().stream().map(device -> resultOf(device, action)).toList());
    }

    @Get("/block-statistics")
    @Allowed(Permission.VIEW)
    BlockStatistics.Figures getBlockStatistics() {
        return statistics.now();
    }

    /** Marks the blocks whose time is over, ahead of the sweep. */
    @Post(value = "/block-expiries", consumes = MediaType.ALL)
    Tally processExpiredBlocks() {
        return upkeep.processExpired();
    }

    /** Forgets blocks that have ended. Active ones stay. */
    @Post("/block-cleanups")
    Tally cleanUpBlocks(@Body CleanupBody body) {
        return upkeep.cleanUp(body.olderThanDays());
    }

    private static DeviceResult resultOf(String device, Consumer<DeviceId> action) {
        try {
            action.accept(Parameters.device(device));
            return new DeviceResult(device, null);
        } catch (InvalidInput | NotFound | Unavailable refused) {
            return new DeviceResult(device, refused.getMessage());
        }
    }

    private static String author() {
        return Caller.current().actor().name();
    }
}
