package lango.api.portal;

import lango.api.http.Parameters;
import lango.core.devices.KnownLogin;
import lango.core.net.Login;
import lango.core.problems.Require;
import lango.core.secrets.Secret;
import org.jspecify.annotations.Nullable;

/** Reads what subscribers type. */
final class Typed {
    private Typed() {}

    static Login login(@Nullable String text) {
        return Parameters.login("login", Require.present("login", text));
    }

    static KnownLogin credentials(@Nullable String login, @Nullable Secret password) {
        Secret given = Require.present("password", password);
        Require.range("password", given.reveal().length(), 1, 256);
        return new KnownLogin(login(login), given);
    }

    static String code(@Nullable Secret code) {
        return Require.text("code", Require.present("code", code).reveal(), Login.MAX_BYTES);
    }
}
