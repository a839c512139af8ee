package lango.core.control;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.security.GeneralSecurityException;
import java.util.Base64;
import lango.core.net.Ipv4Address;
import lango.core.routers.ApiAccess;
import lango.core.routers.Router;
import lango.core.routers.RouterFault;
import lango.core.routers.RouterKind;
import lango.core.secrets.Secret;
import org.junit.jupiter.api.Test;

class OneTimeKeysTest {
    private static final Router ROUTER = new Router(
            "r",
            "r",
            new Ipv4Address("127.0.0.1"),
            new Secret("s"),
            3799,
            RouterKind.MIKROTIK,
            new ApiAccess(8729, "lango", new Secret("own"), true),
            null);

    @Test
    void aLoginOpensOnceAndOnlyWhereItsKeyWasOffered() throws GeneralSecurityException, RouterFault {
        OneTimeKeys keys = new OneTimeKeys();
        SealedLogin login = OneTimeKeys.seal(keys.offer(), "admin", new Secret("rahasia"));

        assertThat(new String(Base64.getDecoder().decode(login.text()), UTF_8)).doesNotContain("rahasia");
        assertThatThrownBy(() -> new OneTimeKeys().open(login, ROUTER)).isInstanceOf(RouterFault.class);
        assertThat(keys.open(login, ROUTER)).isEqualTo(new ApiAccess(8729, "admin", new Secret("rahasia"), true));
        assertThatThrownBy(() -> keys.open(login, ROUTER)).isInstanceOf(RouterFault.class);
    }
}
