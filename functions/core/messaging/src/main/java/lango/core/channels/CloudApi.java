package lango.core.channels;

import static java.util.Objects.requireNonNullElse;

import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import org.jspecify.annotations.Nullable;

/**
 * A number on Meta's WhatsApp Cloud API.
 *
 * @param templatePrefix the approved templates are named with this and the kind, such as {@code lango_reminder}
 * @param baseUrl a stand-in for Meta, in local mode
 */
public record CloudApi(
        String phoneNumberId,
        @Nullable String templatePrefix,
        @Nullable String baseUrl) implements Endpoint {
    /** Where Meta reports what became of each message. */
    public static final String WEBHOOK_PATH = "/webhooks/whatsapp";

    public CloudApi {
        if (!Require.present("phoneNumberId", phoneNumberId).matches("\\d{5,20}")) {
            throw new InvalidInput(
                    "phoneNumberId", "must be the 5 to 20 digits that Meta shows as \"Phone number ID\"");
        }
        templatePrefix = requireNonNullElse(templatePrefix, "lango_");
        if (!templatePrefix.matches("[a-z0-9_]{0,64}")) {
            throw new InvalidInput("templatePrefix", "must be at most 64 lower-case letters, digits or underscores");
        }
        StandIns.requireUrl(baseUrl);
    }

    @Override
    public String host() {
        return requireNonNullElse(baseUrl, "https://graph.facebook.com");
    }

    @Override
    public boolean needsSecret() {
        return true;
    }

    @Override
    public void requireFitForProduction() {
        StandIns.refuse("cloud.baseUrl", baseUrl);
    }
}
