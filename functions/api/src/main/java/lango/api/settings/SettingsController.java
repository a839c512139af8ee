package lango.api.settings;

import com.fasterxml.jackson.databind.JsonNode;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import lango.api.http.Allowed;
import lango.api.http.MergePatches;
import lango.core.settings.PlaceChoice;
import lango.core.settings.Settings;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;

@Tag(name = "Settings")
@Controller("/api/v1/settings")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.VIEW)
final class SettingsController {
    private final SettingsStore settings;
    private final MergePatches patches;
    private final PlaceChoice place;

    SettingsController(SettingsStore settings, MergePatches patches, PlaceChoice place) {
        this.settings = settings;
        this.patches = patches;
        this.place = place;
    }

    @Get
    Settings getSettings() {
        return settings.latest();
    }

    @Patch(consumes = {MediaType.APPLICATION_JSON, MergePatches.MEDIA_TYPE})
    @RequestBody(content = @Content(schema = @Schema(implementation = Settings.class)))
    @Allowed(Permission.MANAGE)
    Settings changeSettings(@Body JsonNode patch) {
        return place.change(
                patch.has("timeZone") || patch.has("currency"),
                current -> patches.apply(patch, current, Settings.class));
    }
}
