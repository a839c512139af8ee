package lango.api.connections;

import jakarta.inject.Singleton;
import lango.core.logins.SpelledLogins;
import lango.core.net.Login;
import org.jspecify.annotations.Nullable;

/** Reads a login that a request names as RADIUS would: a code with its printed dash, a phone number in any spelling. */
@Singleton
public final class NamedLogins {
    private final SpelledLogins spelled;

    NamedLogins(SpelledLogins spelled) {
        this.spelled = spelled;
    }

    public Login inPath(String text) {
        return spelled.meantBy(PathLogin.of(text));
    }

    /** For a rename or a deletion, whose repeat must not fall upon another connection that is spelt alike. */
    public Login exactOrCode(String text) {
        return spelled.codeMeantBy(PathLogin.of(text));
    }

    public Login meantBy(Login typed) {
        return spelled.meantBy(typed);
    }

    public @Nullable Login optional(@Nullable Login typed) {
        return typed == null ? null : meantBy(typed);
    }
}
