package lango.core.settings;

import java.util.Currency;
import lango.core.contact.Language;
import lango.core.contact.Phone;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import org.jspecify.annotations.Nullable;

/**
 * The business, as its subscribers meet it.
 *
 * @param country where phone numbers without a country code are; if null, the currency's
 * @param language for customers who have chosen none
 * @param reminderDays how long before their paid time ends subscribers are reminded; 0 for never
 * @param address for receipts and invoices
 */
public record Operator(
        @Nullable String name,
        @Nullable String country,
        Language language,
        int reminderDays,
        @Nullable String address) {
    public static final Operator DEFAULT = new Operator(null, null, Language.EN, 3);

    public Operator {
        Require.optionalText("name", name, 100);
        if (country != null && !Phone.knowsCountry(country)) {
            throw new InvalidInput("country", "must be an ISO 3166 code such as ID or KE");
        }
        Require.present("language", language);
        Require.range("reminderDays", reminderDays, 0, 30);
        Require.optionalText("address", address, 200);
    }

    public Operator(@Nullable String name, @Nullable String country, Language language, int reminderDays) {
        this(name, country, language, reminderDays, null);
    }

    /** A currency's code starts with its country's, unless several countries share it. */
    @Nullable
    String countryGiven(Currency currency) {
        if (country != null) {
            return country;
        }
        String issuer = currency.getCurrencyCode().substring(0, 2);
        return Phone.knowsCountry(issuer) ? issuer : null;
    }
}
