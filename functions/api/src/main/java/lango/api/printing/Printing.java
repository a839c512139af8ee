package lango.api.printing;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import io.micronaut.http.HttpResponse;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import lango.core.contact.Language;
import lango.core.money.Money;
import lango.core.problems.InvalidInput;
import lango.core.resources.Resources;

/** Writes a page to print, in one language. The template escapes every value, and the page may run nothing. */
public final class Printing {

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm");

    private final Locale locale;
    private final ResourceBundle words;

    public Printing(String language) {
        if (Stream.of(Language.values()).map(Language::tag).noneMatch(language::equals)) {
            throw new InvalidInput("lang", "must be en, id or sw");
        }
        this.locale = Locale.forLanguageTag(language);
        this.words = ResourceBundle.getBundle("lango.api.printing.words", locale);
    }

    public static Template template(String name) {
        return Mustache.compiler().compile(Resources.text(Printing.class, name));
    }

    public static String time(Instant instant, ZoneId zone) {
        return TIME.format(instant.atZone(zone));
    }

    /** A provider's name is the same in every language. */
    public String word(String key) {
        return words.containsKey(key)
                ? words.getString(key)
                : key.substring(0, 1).toUpperCase(locale) + key.substring(1);
    }

    public String money(String currency, Money money) {
        return money.written(currency, locale);
    }

    public HttpResponse<String> page(Template template, Map<String, Object> values) {
        Map<String, Object> all = new HashMap<>(values);
        all.put("language", locale.toLanguageTag());
        return HttpResponse.ok(template.execute(all))
                .contentType("text/html; charset=utf-8")
                .header("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; img-src data:");
    }
}
