package lango.core.control;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import lango.core.secrets.Secret;
import lango.core.store.Deadline;
import lango.core.store.Fact;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;
import org.jspecify.annotations.Nullable;

/**
 * Where the API and router-control meet while a router is read. Each field is filled in its turn, and the whole is
 * deleted when the request is answered.
 *
 * @param offeredKey by router-control
 * @param login by the API
 * @param script by router-control: gzipped, in Base64
 * @param fault by router-control, at any step
 */
@Unaudited
@RecordBuilder
@StoredAs("router-export")
public record ExportRequest(
        String id,
        @Nullable String offeredKey,
        @Nullable SealedLogin login,
        @Nullable Secret script,
        @Nullable String fault,
        Instant discardAt)
        implements Fact, ExportRequestBuilder.With {
    private static final Duration LOOK_EVERY = Duration.ofMillis(100);

    static Key<ExportRequest> key(String id) {
        return Key.of(ExportRequest.class, "router-export#" + id);
    }

    @Override
    public Key<ExportRequest> key() {
        return key(id);
    }

    /** One that has been deleted stays so. */
    static void change(Facts facts, String id, UnaryOperator<ExportRequest> change) {
        facts.edit(key(id), draft -> draft.find().map(change).ifPresent(draft::set));
    }

    /** Empty if the other side has not taken its turn within the caller's deadline, or has given up. */
    static Optional<ExportRequest> await(Facts facts, String id, Duration patience, Predicate<ExportRequest> ready) {
        long giveUp =
                System.nanoTime() + Deadline.left(patience).minusSeconds(1).toNanos();
        while (System.nanoTime() - giveUp < 0) {
            LockSupport.parkNanos(LOOK_EVERY.toNanos());
            Optional<ExportRequest> latest = facts.find(key(id));
            if (latest.isEmpty() || ready.test(latest.get())) {
                return latest;
            }
        }
        return Optional.empty();
    }
}
