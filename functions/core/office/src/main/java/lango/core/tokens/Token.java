package lango.core.tokens;

import java.time.Instant;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.staff.Role;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;
import org.jspecify.annotations.Nullable;

/**
 * A bearer token, of which only the hash is kept. Tokens are long and random, so a fast hash is enough.
 *
 * @param role null for a RADIUS token
 * @param sponsor the owner with whom it goes; null if it stems from the root token
 */
@StoredAs("token")
public record Token(
        String id,
        String name,
        Scope scope,
        @Nullable Role role,
        @Nullable String sponsor,
        @Unaudited String hash,
        Instant createdAt)
        implements Fact {
    static final String PARTITION = "tokens";

    public Token {
        Require.text("name", name, 100);
        if (Require.present("scope", scope) == Scope.RADIUS && role != null) {
            throw new InvalidInput("role", "is only for a token whose scope is admin");
        }
        if (role == Role.AGENT) {
            throw new InvalidInput("role", "cannot be agent for a token");
        }
        role = (scope == Scope.ADMIN && role == null) ? Role.ADMIN : role;
    }

    static Key<Token> key(String id) {
        return Key.of(Token.class, PARTITION, id);
    }

    @Override
    public Key<Token> key() {
        return key(id);
    }
}
