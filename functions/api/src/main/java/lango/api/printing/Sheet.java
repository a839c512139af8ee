package lango.api.printing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.samskivert.mustache.Template;
import io.micronaut.http.HttpResponse;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lango.core.money.Money;
import lango.core.pricing.Price;
import lango.core.settings.Settings;
import lango.core.settings.Tax;
import org.jspecify.annotations.Nullable;

/** One receipt or invoice, as it is filled in. */
final class Sheet {

    private static final Template TEMPLATE = Printing.template("document.html");

    private final List<Map<String, String>> facts = new ArrayList<>();
    private final List<Map<String, String>> items = new ArrayList<>();
    private final List<Map<String, String>> afterTotal = new ArrayList<>();
    private final Printing printing;
    private final Locale locale;
    private final String currency;
    private final Settings settings;
    private @Nullable String taxNumber;

    Sheet(String language, String currency, Settings settings) {
        this.printing = new Printing(language);
        this.locale = Locale.forLanguageTag(language);
        this.currency = currency;
        this.settings = settings;
        this.taxNumber =
                Optional.ofNullable(settings.billing().tax()).map(Tax::number).orElse(null);
    }

    String word(String key) {
        return printing.word(key);
    }

    String day(LocalDate day) {
        return DateTimeFormatter.ofPattern("d MMM yyyy", locale).format(day);
    }

    String time(Instant instant) {
        return DateTimeFormatter.ofPattern("d MMM yyyy HH:mm", locale).format(instant.atZone(settings.timeZone()));
    }

    void fact(String label, @Nullable Object value) {
        if (value != null) {
            facts.add(Map.of("label", word(label), "value", value.toString()));
        }
    }

    void item(String name, String detail, Money amount) {
        items.add(Map.of("name", name, "detail", detail, "amount", printing.money(currency, amount)));
    }

    /** A line of a price. Lango's own names are translated, and the operator's are not. */
    void part(Price.Part part, String detail, Price.@Nullable Levy tax) {
        switch (part.kind()) {
            case PLAN -> item(part.name(), detail, part.amount());
            case EXTRA, CHARGE -> item(part.name(), "", part.amount());
            case DISCOUNT -> item(word("discount"), "", part.amount());
            case TAX -> item(nameOf(requireNonNull(tax).rate()), "", part.amount());
        }
    }

    void taxWithin(Price.@Nullable Levy tax) {
        if (tax == null) {
            return;
        }
        taxNumber = tax.rate().number() == null ? taxNumber : tax.rate().number();
        if (tax.rate().included()) {
            belowTotal(word("includes") + " " + nameOf(tax.rate()), tax.amount());
        }
    }

    void belowTotal(String name, Money amount) {
        afterTotal.add(Map.of("name", name, "amount", printing.money(currency, amount)));
    }

    HttpResponse<String> page(String kind, String number, String status, Money total, Paper paper) {
        List<String> contact = Stream.of(
                        settings.operator().address(),
                        settings.portal().supportPhone(),
                        taxNumber == null ? null : word("taxNumber") + " " + taxNumber)
                .filter(Objects::nonNull)
                .toList();
        return printing.page(
                TEMPLATE,
                Map.ofEntries(
                        Map.entry(
                                "operator",
                                requireNonNullElse(settings.operator().name(), "")),
                        Map.entry(
                                "logo",
                                Stream.ofNullable(settings.portal().logo()).toList()),
                        Map.entry("colour", settings.portal().colour()),
                        Map.entry("contact", contact),
                        Map.entry("roll", paper == Paper.ROLL),
                        Map.entry("title", word(kind) + " " + number),
                        Map.entry("status", word(status)),
                        Map.entry("facts", facts),
                        Map.entry("items", items),
                        Map.entry("totalLabel", word("total")),
                        Map.entry("total", printing.money(currency, total)),
                        Map.entry("afterTotal", afterTotal),
                        Map.entry("thanks", word("thanks"))));
    }

    private String nameOf(Tax tax) {
        return tax.name() + " " + NumberFormat.getNumberInstance(locale).format(tax.percent()) + "%";
    }
}
