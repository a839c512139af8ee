package lango.core.alerts;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import lango.core.contact.EmailAddresses;
import lango.core.contact.Language;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import org.jspecify.annotations.Nullable;

/**
 * Where alerts go, and which.
 *
 * @param takingsHour when the takings are sent: before noon those of yesterday, and from noon those of today so far
 */
@StoredAs("alert-settings")
public record AlertSettings(
        @Nullable TelegramBot bot,
        @Nullable String chatId,
        @Nullable String email,
        List<AlertKind> kinds,
        int takingsHour,
        Language language)
        implements Fact {

    static final Key<AlertSettings> KEY = Key.of(AlertSettings.class, "alert-settings");

    public enum Way {
        @JsonProperty("telegram")
        TELEGRAM,
        @JsonProperty("email")
        EMAIL
    }

    public AlertSettings {
        if (chatId != null && !chatId.matches("-?\\d{1,20}|@\\w{4,32}")) {
            throw new InvalidInput("chatId", "must be a chat's number, or a channel's name such as @my_isp");
        }
        if (chatId != null && bot == null) {
            throw new InvalidInput("botToken", "is required");
        }
        if (email != null) {
            EmailAddresses.require("email", email);
        }
        kinds = Require.entries("kinds", kinds, AlertKind.values().length);
        Require.range("takingsHour", takingsHour, 0, 23);
    }

    @Override
    public Key<AlertSettings> key() {
        return KEY;
    }

    public List<Way> ways() {
        return Stream.of(Way.values())
                .filter(way -> (way == Way.TELEGRAM ? chatId : email) != null)
                .toList();
    }

    /** The latest day whose takings are due by now. */
    LocalDate takingsDayAt(ZonedDateTime now) {
        LocalDate lastSending = now.toLocalDate().minusDays(now.getHour() < takingsHour ? 1 : 0);
        return takingsHour < 12 ? lastSending.minusDays(1) : lastSending;
    }
}
