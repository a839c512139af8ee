package lango.core.settings;

import jakarta.inject.Singleton;
import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import lango.core.contact.Phone;
import lango.core.store.Draft;
import lango.core.store.Fact;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;

/** Whether anyone has chosen the time zone and the currency. UTC and USD may be a choice, or only the defaults. */
@Singleton
public final class PlaceChoice {
    /** There while the settings have been saved only for the sake of others among them. */
    @Unaudited
    @StoredAs("place-unchosen")
    public record Outstanding() implements Fact {
        private static final Key<Outstanding> KEY = Key.of(Outstanding.class, "place-unchosen");

        @Override
        public Key<Outstanding> key() {
            return KEY;
        }
    }

    private final Facts facts;
    private final SettingsStore settings;

    public PlaceChoice(Facts facts, SettingsStore settings) {
        this.facts = facts;
        this.settings = settings;
    }

    public boolean wasMade() {
        return settings.wereChosen() && facts.find(Outstanding.KEY).isEmpty();
    }

    /** {@link SettingsStore#change}, for one who either names the place or leaves it be. */
    public Settings change(boolean namesPlace, UnaryOperator<Settings> change) {
        if (!namesPlace && !settings.wereChosen()) {
            facts.create(new Outstanding());
        }
        Settings changed = settings.change(change);
        if (namesPlace) {
            facts.edit(Outstanding.KEY, Draft::delete);
        }
        return changed;
    }

    /** Empty for a code that is no country's, or a country without one. */
    public static Optional<Currency> currencyOf(String country) {
        return Optional.of(country)
                .filter(Phone::knowsCountry)
                .filter(Set.of(Locale.getISOCountries())::contains)
                .map(code -> Currency.getInstance(
                        new Locale.Builder().setRegion(code).build()));
    }
}
