package lango.core.channels;

import lango.core.problems.InvalidInput;
import org.jspecify.annotations.Nullable;

/** The address at which a test or the demo plays a provider. */
public final class StandIns {

    private StandIns() {}

    public static void requireUrl(@Nullable String baseUrl) {
        if (baseUrl != null && !baseUrl.matches("https?://[A-Za-z0-9][A-Za-z0-9.-]{0,252}(:\\d{1,5})?")) {
            throw new InvalidInput("baseUrl", "must be a URL without a path");
        }
    }

    public static void refuse(String field, @Nullable String baseUrl) {
        if (baseUrl != null) {
            throw new InvalidInput(field, "is accepted only in local mode");
        }
    }
}
