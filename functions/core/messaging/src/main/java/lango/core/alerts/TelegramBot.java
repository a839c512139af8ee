package lango.core.alerts;

import static java.util.Objects.requireNonNullElse;

import lango.core.channels.StandIns;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.secrets.Secret;
import org.jspecify.annotations.Nullable;

/** @param baseUrl a stand-in for Telegram, in local mode */
public record TelegramBot(Secret token, @Nullable String baseUrl) {
    public TelegramBot {
        if (!Require.present("botToken", token).reveal().matches("\\d{1,20}:[\\w-]{1,100}")) {
            throw new InvalidInput("botToken", "must be the token that BotFather gave you, such as 123456:ABC-def");
        }
        StandIns.requireUrl(baseUrl);
    }

    public String host() {
        return requireNonNullElse(baseUrl, "https://api.telegram.org");
    }
}
