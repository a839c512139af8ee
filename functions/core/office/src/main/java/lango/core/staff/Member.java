package lango.core.staff;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.util.Locale;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.secrets.RandomText;
import lango.core.secrets.Secret;
import lango.core.signin.Passwords;
import lango.core.store.Unaudited;
import org.jspecify.annotations.Nullable;

/**
 * One of the staff.
 *
 * @param email what they sign in with, in lower case
 * @param password a hash; null until they have used their invitation
 * @param epoch changes to end all their sessions
 * @param agent whose shop they sign in for
 */
@RecordBuilder
public record Member(
        String id,
        String email,
        String name,
        Role role,
        @Nullable Secret password,
        @Nullable Totp totp,
        @Unaudited @Nullable Link link,
        @Unaudited int epoch,
        Instant createdAt,
        @Nullable String agent)
        implements MemberBuilder.With {
    private static final int MIN_PASSWORD_LENGTH = 10;

    public Member {
        email = normal(Require.text("email", email, 254));
        if (!email.matches("[^\\s@]+@[^\\s@]+")) {
            throw new InvalidInput("email", "must be an email address such as name@isp.example");
        }
        Require.text("name", name, 100);
        if ((Require.present("role", role) == Role.AGENT) != (agent != null)) {
            throw new InvalidInput("role", "cannot be changed to or from agent. Invite an agent from its own screen");
        }
    }

    public Member(
            String id,
            String email,
            String name,
            Role role,
            @Nullable Secret password,
            @Nullable Totp totp,
            @Nullable Link link,
            int epoch,
            Instant createdAt) {
        this(id, email, name, role, password, totp, link, epoch, createdAt, null);
    }

    static Member invited(String email, String name, Role role, Instant now) {
        return new Member(RandomText.id(), email, name, role, null, null, null, 0, now);
    }

    static String normal(String email) {
        return email.strip().toLowerCase(Locale.ROOT);
    }

    static Secret hashOfNew(Secret password) {
        if (Require.present("password", password).reveal().length() < MIN_PASSWORD_LENGTH) {
            throw new InvalidInput("password", "must be at least " + MIN_PASSWORD_LENGTH + " characters long");
        }
        return Passwords.hash("password", password);
    }

    public boolean hasJoined() {
        return password != null;
    }

    public boolean needsCode() {
        return totp != null && totp.confirmed();
    }

    Member withNewPassword(Secret hash) {
        return withPassword(hash).withLink(null).withEpoch(epoch + 1);
    }
}
