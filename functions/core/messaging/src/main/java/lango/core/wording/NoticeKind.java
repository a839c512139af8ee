package lango.core.wording;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import lango.core.problems.NotFound;

/** What a notice is about, and the placeholders that its template may use. */
public enum NoticeKind {
    @JsonProperty("reminder")
    REMINDER("name", "login", "plan", "expires", "amount", "link"),
    @JsonProperty("isolation")
    ISOLATION("name", "login", "plan", "amount", "link"),
    @JsonProperty("receipt")
    RECEIPT("name", "amount", "receipt", "date"),
    @JsonProperty("invoice")
    INVOICE("name", "login", "invoice", "amount", "due_date", "link"),
    @JsonProperty("verification")
    VERIFICATION("name", "link"),
    @JsonProperty("code")
    CODE("plan", "code"),
    @JsonProperty("broadcast")
    BROADCAST("name", "message");

    /** The placeholder of a broadcast's text. */
    public static final String STAFFS_WORDS = "message";

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList is unmodifiable.
    private final List<String> placeholders;

    NoticeKind(String... own) {
        placeholders = Stream.concat(Stream.of("operator"), Stream.of(own)).toList();
    }

    /** Those that Lango sends by itself. */
    public static List<NoticeKind> automatic() {
        return Stream.of(values()).filter(kind -> kind != BROADCAST).toList();
    }

    public List<String> placeholders() {
        return placeholders;
    }

    /** The placeholder without which the notice would be of no use, if there is one. */
    Optional<String> essential() {
        return switch (this) {
            case VERIFICATION -> Optional.of("link");
            case CODE -> Optional.of("code");
            case BROADCAST -> Optional.of(STAFFS_WORDS);
            default -> Optional.empty();
        };
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static NoticeKind named(String id) {
        return Stream.of(values())
                .filter(kind -> kind.id().equals(id))
                .findAny()
                .orElseThrow(() -> new NotFound("kind of notice", id));
    }
}
