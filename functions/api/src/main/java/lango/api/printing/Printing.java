package lango.api.printing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import io.micronaut.http.HttpResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import lango.core.money.Money;
import lango.core.problems.InvalidInput;

/** Writes a page to print, in one language. The template escapes every value, and the page may run nothing. */
public final class Printing {
    private static final Set<String> LANGUAGES = Set.of("en", "id", "sw");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm");

    private final Locale locale;
    private final ResourceBundle words;

    public Printing(String language) {
        if (!LANGUAGES.contains(language)) {
            throw new InvalidInput("lang", "must be en, id or sw");
        }
        this.locale = Locale.forLanguageTag(language);
        this.words = ResourceBundle.getBundle("lango.api.printing.words", locale);
    }

    public static Template template(String name) {
        try (InputStream text = requireNonNull(Printing.class.getResourceAsStream(name))) {
            return Mustache.compiler().compile(new String(text.readAllBytes(), UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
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
                .header("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'")
                .header("Cache-Control", "no-store");
    }
}
