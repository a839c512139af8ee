package lango.core.control;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.security.GeneralSecurityException;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.function.Function;
import lango.core.commands.CommandQueue;
import lango.core.commands.RouterCommand;
import lango.core.problems.Conflict;
import lango.core.problems.Require;
import lango.core.problems.Unavailable;
import lango.core.routers.Router;
import lango.core.routers.RouterKind;
import lango.core.secrets.RandomText;
import lango.core.secrets.Secret;
import lango.core.store.Deadline;
import lango.core.store.Draft;
import lango.core.store.Facts;
import org.jspecify.annotations.Nullable;

/** Gets a router's subscribers as an export, by the login of a user who may read passwords. Lango's own may not. */
@Singleton
public final class RouterExports {
    private static final Duration TIME_ALLOWED = Duration.ofSeconds(25);
    private static final Duration KEPT_AFTER_A_CRASH = Duration.ofHours(1);

    private final Facts facts;
    private final CommandQueue queue;
    private final Clock clock;

    public RouterExports(Facts facts, CommandQueue queue, Clock clock) {
        this.facts = facts;
        this.queue = queue;
        this.clock = clock;
    }

    /** Returns the export, gzipped. */
    public byte[] of(Router router, String username, Secret password) {
        if (router.kind() != RouterKind.MIKROTIK) {
            throw new Conflict("router", "Only a MikroTik can be imported from directly.");
        }
        Require.text("username", username, 64);
        Require.text("password", password.reveal(), 128);
        String id = RandomText.id();
        facts.create(
                new ExportRequest(id, null, null, null, null, clock.instant().plus(KEPT_AFTER_A_CRASH)));
        try {
            queue.send(new RouterCommand.Export(router.id(), id));
            return Deadline.within(TIME_ALLOWED, () -> {
                SealedLogin login = sealedTo(awaitPart(id, ExportRequest::offeredKey), username, password);
                ExportRequest.change(facts, id, request -> request.withLogin(login));
                return Base64.getDecoder()
                        .decode(awaitPart(id, ExportRequest::script).reveal());
            });
        } finally {
            facts.edit(ExportRequest.key(id), Draft::delete);
        }
    }

    private static SealedLogin sealedTo(String key, String username, Secret password) {
        try {
            return OneTimeKeys.seal(key, username, password);
        } catch (GeneralSecurityException | IllegalArgumentException unusable) {
            throw new IllegalStateException("The key that was offered is unusable", unusable);
        }
    }

    private <T> T awaitPart(String id, Function<ExportRequest, @Nullable T> part) {
        ExportRequest request = ExportRequest.await(
                        facts, id, TIME_ALLOWED, latest -> latest.fault() != null || part.apply(latest) != null)
                .orElseThrow(() ->
                        new Unavailable("The router was not read in time. Try again, or import its export as a file"));
        if (request.fault() != null) {
            throw new Conflict(null, request.fault());
        }
        return requireNonNull(part.apply(request));
    }
}
