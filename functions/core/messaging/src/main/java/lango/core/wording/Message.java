package lango.core.wording;

import java.util.Map;
import lango.core.contact.Language;
import org.jspecify.annotations.Nullable;

/**
 * A filled template. It can hold a link or a code, so it is never logged.
 *
 * @param values those in the text, for a channel that keeps the template itself
 * @param reference the notice's id, by which a provider can report on it later
 */
public record Message(
        NoticeKind kind,
        Language language,
        String subject,
        String text,
        Map<String, String> values,
        @Nullable String reference) {

    public Message(NoticeKind kind, Language language, String subject, String text, Map<String, String> values) {
        this(kind, language, subject, text, values, null);
    }

    public Message knownAs(String id) {
        return new Message(kind, language, subject, text, values, id);
    }
}
