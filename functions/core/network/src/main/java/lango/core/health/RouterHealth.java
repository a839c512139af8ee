package lango.core.health;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.StoredAs;
import org.jspecify.annotations.Nullable;

/** How Lango's attempts to reach one router have gone. */
@StoredAs("router-health")
public record RouterHealth(String router, ChannelHealth api, ChannelHealth radius) implements Fact {
    static final String PARTITION = "router-health";

    private static final Duration LATELY = Duration.ofMinutes(5);

    /** The last error stays on record after the channel works again. */
    public record ChannelHealth(
            boolean failing,
            @Nullable Instant lastSuccessAt,
            @Nullable Instant lastErrorAt,
            @Nullable String lastError) {
        static final ChannelHealth UNTRIED = new ChannelHealth(false, null, null, null);

        ChannelHealth after(Contact contact, Instant now) {
            return contact.error() == null
                    ? new ChannelHealth(false, now, lastErrorAt, lastError)
                    : new ChannelHealth(true, lastSuccessAt, now, contact.error());
        }
    }

    static RouterHealth untried(String router) {
        return new RouterHealth(router, ChannelHealth.UNTRIED, ChannelHealth.UNTRIED);
    }

    static Key<RouterHealth> key(String router) {
        return Key.of(RouterHealth.class, PARTITION, router);
    }

    @Override
    public Key<RouterHealth> key() {
        return key(router);
    }

    RouterHealth after(Contact contact, Instant now) {
        return contact.channel() == Channel.API
                ? new RouterHealth(router, api.after(contact, now), radius)
                : new RouterHealth(router, api, radius.after(contact, now));
    }

    public enum Status {
        @JsonProperty("unknown")
        UNKNOWN,
        @JsonProperty("ok")
        OK,
        @JsonProperty("degraded")
        DEGRADED,
        @JsonProperty("failing")
        FAILING
    }

    public Status status() {
        List<ChannelHealth> tried = Stream.of(api, radius)
                .filter(channel -> !channel.equals(ChannelHealth.UNTRIED))
                .toList();
        long failing = tried.stream().filter(ChannelHealth::failing).count();
        if (failing == 0) {
            return tried.isEmpty() ? Status.UNKNOWN : Status.OK;
        }
        return failing < tried.size() ? Status.DEGRADED : Status.FAILING;
    }

    /**
     * The API is called every few minutes and the other channel only when there is a command, so a router that has lost
     * power can go on looking degraded. Only a recent answer shows that it is there.
     */
    public boolean isDownAt(Instant now) {
        boolean answeredLately = radius.lastSuccessAt() != null
                && now.isBefore(radius.lastSuccessAt().plus(LATELY));
        return status() == Status.FAILING || (api.failing() && !answeredLately);
    }

    public RouterHealth withoutApi() {
        return new RouterHealth(router, ChannelHealth.UNTRIED, radius);
    }

    /** The channel that failed last, if any ever has. */
    public Optional<ChannelHealth> lastFailure() {
        return Stream.of(radius, api)
                .filter(channel -> channel.lastErrorAt() != null)
                .max(Comparator.comparing(ChannelHealth::failing)
                        .thenComparing(channel -> requireNonNull(channel.lastErrorAt())));
    }
}
