package lango.core.logins;

import jakarta.inject.Singleton;
import java.util.List;
import lango.core.lines.Line;
import lango.core.net.Login;
import lango.core.settings.SettingsStore;
import lango.core.store.Facts;

/** {@link Spellings}, for a name that does not come in an Access-Request. */
@Singleton
public final class SpelledLogins {
    private final Facts facts;
    private final SettingsStore settings;

    public SpelledLogins(Facts facts, SettingsStore settings) {
        this.facts = facts;
        this.settings = settings;
    }

    /** The login of the connection that the name means, or else the name's own. A plain name costs no read. */
    public Login meantBy(Login name) {
        return meantBy(name, Spellings.of(name.text(), settings.current().country()));
    }

    /** As {@link #meantBy}, but the only other spelling is a code's. */
    public Login codeMeantBy(Login name) {
        Spellings all = Spellings.of(name.text(), null);
        Spellings spellings = new Spellings(all.exact(), all.code(), List.of());
        return meantBy(name, spellings);
    }

    private Login meantBy(Login name, Spellings spellings) {
        return spellings.keys().size() == 1
                ? name
                : spellings
                        .meant(facts.readAll(spellings.keys()))
                        .map(Line::login)
                        .orElse(name);
    }
}
