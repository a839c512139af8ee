package lango.core.wording;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import lango.core.contact.Language;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;

/** @param subject for email */
@StoredAs("notice-template")
public record NoticeTemplate(NoticeKind kind, Language language, String subject, String text) implements Fact {
    static final String PARTITION = "notice-templates";

    /** The most that the body of a WhatsApp template holds. */
    private static final int MAX_TEXT_BYTES = 1024;

    public NoticeTemplate {
        Placeholders.requireOnly("subject", Require.text("subject", subject, 200), kind.placeholders());
        text = Require.present("text", text).replace("\r\n", "\n");
        Require.text("text", text.replace('\n', ' '), MAX_TEXT_BYTES);
        Placeholders.requireOnly("text", text, kind.placeholders());
        String essential = kind.essential().orElse(null);
        if (essential != null && !Placeholders.in(text).contains(essential)) {
            throw new InvalidInput("text", "must contain {{" + essential + "}}");
        }
    }

    static Key<NoticeTemplate> key(NoticeKind kind, Language language) {
        return Key.of(NoticeTemplate.class, PARTITION, kind.id() + "#" + language.tag());
    }

    @Override
    public Key<NoticeTemplate> key() {
        return key(kind, language);
    }

    public Message filled(Map<String, String> values) {
        UnaryOperator<String> valueOf = name -> onOneLine(requireNonNull(values.get(name), name));
        Map<String, String> used = new LinkedHashMap<>();
        Placeholders.in(text).forEach(name -> used.put(name, valueOf.apply(name)));
        String body = Placeholders.fill(
                text,
                name -> name.equals(NoticeKind.STAFFS_WORDS) ? requireNonNull(values.get(name)) : valueOf.apply(name));
        return new Message(kind, language, Placeholders.fill(subject, valueOf), body, used);
    }

    /** A mail header cannot hold a line break, and WhatsApp refuses those and runs of spaces in a parameter. */
    private static String onOneLine(String value) {
        return value.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
    }
}
