package lango.core.channels;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import org.jspecify.annotations.Nullable;

/**
 * A provider whose request Lango knows, so that the operator enters only a key.
 *
 * @param server for Wablas, the host that the account is on, such as {@code tegal.wablas.com}
 * @param username for Africa's Talking, that of the app; {@code sandbox} sends to its simulator
 * @param senderId for Africa's Talking, a registered name or short code
 * @param baseUrl a stand-in for the provider, in local mode
 */
public record Preset(
        Vendor provider,
        @Nullable String server,
        @Nullable String username,
        @Nullable String senderId,
        @Nullable String baseUrl)
        implements Endpoint {

    public enum Vendor {
        @JsonProperty("fonnte")
        FONNTE,
        @JsonProperty("wablas")
        WABLAS,
        @JsonProperty("africas-talking")
        AFRICAS_TALKING;

        ChannelId channel() {
            return this == AFRICAS_TALKING ? ChannelId.SMS : ChannelId.WHATSAPP_GATEWAY;
        }
    }

    public Preset {
        Require.present("provider", provider);
        requireOnlyFor(provider == Vendor.WABLAS, "server", server);
        requireOnlyFor(provider == Vendor.AFRICAS_TALKING, "username", username);
        requireOnlyFor(provider == Vendor.AFRICAS_TALKING, "senderId", senderId);
        if (provider == Vendor.WABLAS) {
            server = wablasHostIn(Require.text("server", server, 200));
        }
        if (provider == Vendor.AFRICAS_TALKING) {
            username = Require.text("username", username, 100).strip();
        }
        Require.optionalText("senderId", senderId, 20);
        StandIns.requireUrl(baseUrl);
    }

    @Override
    public String host() {
        if (baseUrl != null) {
            return baseUrl;
        }
        return switch (provider) {
            case FONNTE -> "https://api.fonnte.com";
            case WABLAS -> "https://" + server;
            case AFRICAS_TALKING ->
                "sandbox".equals(username)
                        ? "https://api.sandbox.africastalking.com"
                        : "https://api.africastalking.com";
        };
    }

    @Override
    public boolean needsSecret() {
        return true;
    }

    @Override
    public void requireFitForProduction() {
        StandIns.refuse("preset.baseUrl", baseUrl);
    }

    /** Operators paste the address of their dashboard. */
    private static String wablasHostIn(String typed) {
        String host = typed.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^https?://", "")
                .replaceFirst("/.*", "");
        if (!host.matches("([a-z0-9][a-z0-9-]{0,61}[a-z0-9]\\.)?wablas\\.com")) {
            throw new InvalidInput("server", "must be the address of your Wablas dashboard, such as tegal.wablas.com");
        }
        return host;
    }

    private static void requireOnlyFor(boolean applies, String field, @Nullable String value) {
        if (!applies && value != null) {
            throw new InvalidInput(field, "is not for this provider");
        }
    }
}
