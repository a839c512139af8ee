package lango.api.notices;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import lango.api.http.Allowed;
import lango.core.alerts.AlertKind;
import lango.core.alerts.AlertSettings;
import lango.core.alerts.Alerts;
import lango.core.alerts.TelegramBot;
import lango.core.contact.Language;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.secrets.Secret;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Notices")
@Controller("/api/v1/alerts")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.OWN)
final class AlertsController {

    private static final int MORNING = 7;

    /**
     * @param botToken the stored one unless given
     * @param baseUrl a stand-in for Telegram, in local mode
     * @param kinds all unless given
     * @param takingsHour 7 unless given. Before noon the takings are yesterday's, and from noon today's so far.
     * @param language the operator's unless given
     */
    record AlertsBody(
            @Nullable Secret botToken,
            @Nullable String chatId,
            @Nullable String baseUrl,
            @Nullable String email,
            @Nullable List<AlertKind> kinds,
            @Nullable Integer takingsHour,
            @Nullable Language language) {}

    /** @param problem why the latest alert did not arrive */
    record AlertsView(
            boolean enabled,
            boolean hasBotToken,
            @Nullable String chatId,
            @Nullable String baseUrl,
            @Nullable String email,
            List<AlertKind> kinds,
            int takingsHour,
            Language language,
            @Nullable String problem) {}

    /** @param botToken the stored one unless given */
    record TelegramBotBody(
            @Nullable Secret botToken, @Nullable String baseUrl) {}

    record TelegramChat(String id, String name) {}

    record AlertTestResult(
            AlertSettings.Way way, boolean sent, @Nullable String problem) {}

    private final Alerts alerts;
    private final SettingsStore settings;

    AlertsController(Alerts alerts, SettingsStore settings) {
        this.alerts = alerts;
        this.settings = settings;
    }

    /** Where the owner's alerts go. Until they are set up, the defaults. */
    @Get
    AlertsView getAlerts() {
        return viewOf(
                alerts.find().orElseGet(() -> settingsOf(new AlertsBody(null, null, null, null, null, null, null))));
    }

    @Put
    AlertsView saveAlerts(@Body AlertsBody body) {
        return viewOf(alerts.save(settingsOf(body)));
    }

    @Delete
    @Status(HttpStatus.NO_CONTENT)
    void switchOffAlerts() {
        alerts.switchOff();
    }

    /** Sends a test by each way that is set up. */
    @Post(value = "/tests", consumes = MediaType.ALL)
    Page<AlertTestResult> testAlerts() {
        return new Page<>(alerts.test(), null)
                .map(trial -> new AlertTestResult(trial.way(), trial.problem() == null, trial.problem()));
    }

    /** The chats in which someone has written to the bot within the last day. It saves nothing. */
    @Post("/telegram-chats")
    Page<TelegramChat> findTelegramChats(@Body TelegramBotBody body) {
        TelegramBot bot = alerts.botOf(body.botToken(), body.baseUrl())
                .orElseThrow(() -> new InvalidInput("botToken", "is required"));
        return new Page<>(alerts.recentChats(bot), null).map(chat -> new TelegramChat(chat.id(), chat.name()));
    }

    private AlertSettings settingsOf(AlertsBody body) {
        if (body.botToken() != null) {
            Require.present("chatId", body.chatId());
        }
        return new AlertSettings(
                body.chatId() == null
                        ? null
                        : alerts.botOf(body.botToken(), body.baseUrl()).orElse(null),
                body.chatId(),
                body.email(),
                requireNonNullElse(body.kinds(), List.of(AlertKind.values())),
                requireNonNullElse(body.takingsHour(), MORNING),
                requireNonNullElse(
                        body.language(), settings.current().operator().language()));
    }

    private AlertsView viewOf(AlertSettings wanted) {
        TelegramBot bot = wanted.bot();
        return new AlertsView(
                !wanted.ways().isEmpty(),
                bot != null,
                wanted.chatId(),
                bot == null ? null : bot.baseUrl(),
                wanted.email(),
                wanted.kinds(),
                wanted.takingsHour(),
                wanted.language(),
                alerts.problem().orElse(null));
    }
}
