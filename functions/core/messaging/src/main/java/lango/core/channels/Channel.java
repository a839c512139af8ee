package lango.core.channels;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.secrets.Secret;
import lango.core.secrets.Sha256;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import lango.core.wording.NoticeKind;
import org.jspecify.annotations.Nullable;

/**
 * One way of reaching subscribers. Of {@code cloud}, {@code http}, {@code preset} and {@code smtp} it has one that suits its id.
 *
 * @param kinds the notices that it carries
 * @param secret the access token, API key or password
 * @param appSecret what Meta signs its reports with
 */
@RecordBuilder
@StoredAs("channel")
public record Channel(
        ChannelId id,
        boolean enabled,
        List<NoticeKind> kinds,
        @Nullable Secret secret,
        @Nullable CloudApi cloud,
        @Nullable HttpGateway http,
        @Nullable SmtpServer smtp,
        @Nullable Preset preset,
        @Nullable Secret appSecret)
        implements Fact, ChannelBuilder.With {

    static final String PARTITION = "channels";

    public Channel {
        kinds = kinds.stream()
                .map(kind -> Require.present("kinds", kind))
                .distinct()
                .sorted()
                .toList();
        if (kinds.contains(NoticeKind.BROADCAST)) {
            throw new InvalidInput("kinds", "must not have broadcast: each broadcast names its own channels");
        }
        requireOneLine("secret", secret);
        requireOneLine("appSecret", appSecret);
        if (appSecret != null && id != ChannelId.WHATSAPP) {
            throw new InvalidInput("appSecret", "is not for this channel");
        }
        if (preset != null && (preset.provider().channel() != id || http != null)) {
            throw new InvalidInput("preset", "must be a provider for this channel, in place of http");
        }
        requireOnlyIf(id == ChannelId.WHATSAPP, "cloud", cloud);
        requireOnlyIf((id == ChannelId.WHATSAPP_GATEWAY || id == ChannelId.SMS) && preset == null, "http", http);
        requireOnlyIf(id == ChannelId.EMAIL, "smtp", smtp);
    }

    public Channel(
            ChannelId id,
            boolean enabled,
            List<NoticeKind> kinds,
            @Nullable Secret secret,
            @Nullable CloudApi cloud,
            @Nullable HttpGateway http,
            @Nullable SmtpServer smtp) {
        this(id, enabled, kinds, secret, cloud, http, smtp, null, null);
    }

    static Key<Channel> key(ChannelId id) {
        return Key.of(Channel.class, PARTITION, id.text());
    }

    @Override
    public Key<Channel> key() {
        return key(id);
    }

    public Endpoint endpoint() {
        return Stream.<@Nullable Endpoint>of(cloud, http, preset, smtp)
                .filter(Objects::nonNull)
                .findAny()
                .orElseThrow();
    }

    /** What Meta is given with the webhook's address. It follows from the app secret, and does not give that away. */
    public Optional<Secret> verifyToken() {
        return Optional.ofNullable(appSecret)
                .map(key -> new Secret(Sha256.hex("verify " + key.reveal()).substring(0, 32)));
    }

    boolean carries(NoticeKind kind, Medium medium) {
        return id.medium() == medium && kinds.contains(kind);
    }

    /** Empty for a channel that needs none. */
    public String revealSecret() {
        return secret == null ? "" : secret.reveal();
    }

    private static void requireOneLine(String field, @Nullable Secret key) {
        if (key != null && !key.reveal().matches("[ -~]{1,1024}")) {
            throw new InvalidInput(field, "must be 1 to 1024 ASCII characters on one line");
        }
    }

    private static void requireOnlyIf(boolean needed, String field, @Nullable Endpoint endpoint) {
        if (needed != (endpoint != null)) {
            throw new InvalidInput(field, needed ? "is required" : "is not for this channel");
        }
    }
}
