package lango.api.notices;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpStatus;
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
import lango.core.channels.Channel;
import lango.core.channels.ChannelId;
import lango.core.channels.Channels;
import lango.core.channels.CloudApi;
import lango.core.channels.HttpGateway;
import lango.core.channels.Preset;
import lango.core.channels.SmtpServer;
import lango.core.channels.Undelivered;
import lango.core.contact.Language;
import lango.core.problems.Require;
import lango.core.secrets.Secret;
import lango.core.settings.Deployment;
import lango.core.settings.Settings;
import lango.core.settings.SettingsStore;
import lango.core.staff.Permission;
import lango.core.store.Page;
import lango.core.wording.NoticeKind;
import lango.core.wording.NoticeTemplate;
import lango.core.wording.NoticeTemplates;
import org.jspecify.annotations.Nullable;

@Tag(name = "Notices")
@Controller("/api/v1/notice-channels")
@ExecuteOn(TaskExecutors.BLOCKING)
@Allowed(Permission.MANAGE)
final class NoticeChannelsController {
    /**
     * @param enabled true unless given
     * @param kinds the notices that it carries; all unless given
     * @param secret the access token, API key or password; the stored one unless given
     * @param preset a provider that Lango knows, in place of {@code http}
     * @param appSecret what Meta signs its reports with; the stored one unless given
     */
    record ChannelBody(
            @Nullable Boolean enabled,
            @Nullable List<NoticeKind> kinds,
            @Nullable Secret secret,
            @Nullable CloudApi cloud,
            @Nullable HttpGateway http,
            @Nullable SmtpServer smtp,
            @Nullable Preset preset,
            @Nullable Secret appSecret) {

        Channel as(ChannelId id) {
            return new Channel(
                    id,
                    requireNonNullElse(enabled, true),
                    requireNonNullElse(kinds, NoticeKind.automatic()),
                    secret,
                    cloud,
                    http,
                    smtp,
                    preset,
                    appSecret);
        }
    }

    /** @param webhook for the WhatsApp Cloud API, once it has an app secret */
    record ChannelView(
            ChannelId id,
            boolean enabled,
            List<NoticeKind> kinds,
            boolean hasSecret,
            @Nullable CloudApi cloud,
            @Nullable HttpGateway http,
            @Nullable SmtpServer smtp,
            @Nullable Preset preset,
            @Nullable StatusWebhook webhook) {}

    /** What to enter at Meta. */
    record StatusWebhook(String url, String verifyToken) {}

    /** @param kind a reminder unless given */
    record ChannelTestBody(
            String to, @Nullable NoticeKind kind, @Nullable Language language) {}

    record ChannelTestResult(boolean sent, @Nullable String problem) {}

    private final Channels channels;
    private final NoticeTemplates templates;
    private final SettingsStore settings;
    private final Deployment deployment;

    NoticeChannelsController(
            Channels channels, NoticeTemplates templates, SettingsStore settings, Deployment deployment) {
        this.channels = channels;
        this.templates = templates;
        this.settings = settings;
        this.deployment = deployment;
    }

    @Get
    Page<ChannelView> listNoticeChannels() {
        return new Page<>(channels.all(), null).map(this::viewOf);
    }

    @Get("/{id}")
    ChannelView getNoticeChannel(String id) {
        return viewOf(channels.get(ChannelId.named(id)));
    }

    @Put("/{id}")
    ChannelView saveNoticeChannel(String id, @Body ChannelBody body) {
        return viewOf(channels.save(body.as(ChannelId.named(id))));
    }

    @Delete("/{id}")
    @Status(HttpStatus.NO_CONTENT)
    void deleteNoticeChannel(String id) {
        channels.delete(ChannelId.named(id));
    }

    /** Sends a notice with sample values at once, even through a channel that is switched off. */
    @Post("/{id}/tests")
    ChannelTestResult testNoticeChannel(String id, @Body ChannelTestBody body) {
        Channel channel = channels.get(ChannelId.named(id));
        Settings current = settings.current();
        String to = channel.id().medium().address("to", Require.present("to", body.to()), current);
        NoticeTemplate template = templates.get(
                requireNonNullElse(body.kind(), NoticeKind.REMINDER),
                requireNonNullElse(body.language(), current.operator().language()));
        try {
            channels.send(channel, to, templates.preview(template));
            return new ChannelTestResult(true, null);
        } catch (Undelivered failure) {
            return new ChannelTestResult(false, failure.withAnswer());
        }
    }

    private ChannelView viewOf(Channel channel) {
        String url = deployment.publicUrl(settings.current()) + CloudApi.WEBHOOK_PATH;
        return new ChannelView(
                channel.id(),
                channel.enabled(),
                channel.kinds(),
                channel.secret() != null,
                channel.cloud(),
                channel.http(),
                channel.smtp(),
                channel.preset(),
                channel.verifyToken()
                        .map(token -> new StatusWebhook(url, token.reveal()))
                        .orElse(null));
    }
}
