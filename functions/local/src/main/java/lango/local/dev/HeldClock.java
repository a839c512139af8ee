package lango.local.dev;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.context.annotation.Replaces;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import lango.aws.wiring.CoreBeans;
import org.jspecify.annotations.Nullable;

/** Real time, until it is held at an instant. */
@Singleton
@Replaces(value = Clock.class, factory = CoreBeans.class)
public final class HeldClock extends Clock {
    private volatile @Nullable Instant held;

    private volatile Duration lead = Duration.ZERO;

    /** How far ahead of real time it runs while it is not held. */
    public void runAheadBy(Duration ahead) {
        lead = ahead;
    }

    /** Null frees it. */
    public void holdAt(@Nullable Instant instant) {
        held = instant;
    }

    @Override
    public Instant instant() {
        return requireNonNullElse(held, Instant.now().plus(lead)).truncatedTo(ChronoUnit.SECONDS);
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        throw new UnsupportedOperationException("Lango takes its zone from the settings");
    }
}
