package lango.core.broadcasts;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lango.core.channels.ChannelId;
import lango.core.channels.Medium;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.Listing;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;

/**
 * @param channels none if it is only for the portal
 * @param perMinute the most customers that are written to in a minute
 * @param endsAt when it leaves the portal and nothing more is sent. Stopping brings this forward.
 * @param done how many of the {@code recipients} have had their turn
 */
@RecordBuilder
@StoredAs("broadcast")
public record Broadcast(
        String id,
        String text,
        Audience audience,
        List<ChannelId> channels,
        boolean inPortal,
        int perMinute,
        Instant createdAt,
        Instant endsAt,
        int recipients,
        @Unaudited int done,
        @Unaudited Outcomes outcomes,
        @Unaudited Instant nextTurnAt)
        implements Fact, BroadcastBuilder.With {

    static final String LIST = "broadcasts";
    static final String BY_END = "broadcasts-by-end";

    /** Leaves a WhatsApp template, which holds 1,024, room for the greeting. */
    private static final int MAX_TEXT_BYTES = 700;

    private static final Duration KEPT = Duration.ofDays(90);

    public enum Stage {
        @JsonProperty("sending")
        SENDING,
        /** Every recipient has had their turn. */
        @JsonProperty("finished")
        FINISHED,
        /** By staff, or because its time ran out. */
        @JsonProperty("stopped")
        STOPPED
    }

    public Broadcast {
        text = Require.present("text", text)
                .replaceAll("\\R", "\n")
                .replace('\t', ' ')
                .strip();
        Require.text("text", text.replace('\n', ' '), MAX_TEXT_BYTES);
        Require.range("perMinute", perMinute, 1, 120);
        channels = Require.entries("channels", channels, ChannelId.values().length);
        if (channels.isEmpty() && !inPortal) {
            throw new InvalidInput("Choose a channel or the portal, or nobody would see it");
        }
    }

    static Key<Broadcast> key(String id) {
        return Key.of(Broadcast.class, "broadcast#" + id);
    }

    public boolean isCurrentAt(Instant now) {
        return now.isBefore(endsAt);
    }

    public Stage stageAt(Instant now) {
        if (done >= recipients) {
            return Stage.FINISHED;
        }
        return isCurrentAt(now) ? Stage.SENDING : Stage.STOPPED;
    }

    public Set<Medium> media() {
        return channels.stream().map(ChannelId::medium).collect(Collectors.toSet());
    }

    @Override
    public Key<Broadcast> key() {
        return key(id);
    }

    @Override
    public Instant discardAt() {
        return createdAt.plus(KEPT);
    }

    @Override
    public Listing listing() {
        return new Listing(LIST, Listing.sortable(createdAt) + id);
    }

    @Override
    public Listing lookup() {
        return new Listing(BY_END, Listing.sortable(endsAt) + id);
    }
}
