package lango.core.wording;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import lango.core.contact.Language;
import lango.core.money.Money;
import lango.core.settings.Settings;

/** Lango's own words, and how sums and dates are written, in one language. */
public record Phrasing(Language language, Settings settings) {
    public String amount(Money money, String currency) {
        return money.written(currency, locale());
    }

    public String amount(Money money) {
        return amount(money, settings.currency().getCurrencyCode());
    }

    public String date(LocalDate date) {
        return DateTimeFormatter.ofPattern("d MMMM yyyy", locale()).format(date);
    }

    public String time(Instant instant) {
        return DateTimeFormatter.ofPattern("d MMMM yyyy HH:mm", locale()).format(instant.atZone(settings.timeZone()));
    }

    public String operator() {
        return requireNonNullElse(settings.operator().name(), words(language, "operator"));
    }

    /** What to call someone whose name is not known. */
    public String stranger() {
        return words(language, "stranger");
    }

    /** Values for a preview or a test. */
    public Map<String, String> samples(String portal, Instant now) {
        Instant soon = now.plus(Duration.ofDays(3));
        return Map.ofEntries(
                Map.entry("operator", operator()),
                Map.entry("name", "Amina"),
                Map.entry("login", "amina"),
                Map.entry("plan", "Home 10"),
                Map.entry("amount", amount(Money.parse("1450"))),
                Map.entry("expires", time(soon)),
                Map.entry("date", time(now)),
                Map.entry("due_date", date(LocalDate.ofInstant(soon, settings.timeZone()))),
                Map.entry("receipt", "SAMPLE"),
                Map.entry("invoice", "SAMPLE"),
                Map.entry("code", "SAMPLE"),
                Map.entry(NoticeKind.STAFFS_WORDS, words(language, "broadcast.sample")),
                Map.entry("link", portal));
    }

    static String words(Language language, String key) {
        return ResourceBundle.getBundle("lango.core.wording.notices", Locale.forLanguageTag(language.tag()))
                .getString(key);
    }

    private Locale locale() {
        return Locale.forLanguageTag(language.tag());
    }
}
