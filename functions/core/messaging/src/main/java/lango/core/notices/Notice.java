package lango.core.notices;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import lango.core.channels.ChannelId;
import lango.core.channels.Medium;
import lango.core.contact.Language;
import lango.core.events.Event;
import lango.core.secrets.Secret;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.Listing;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;
import lango.core.wording.NoticeKind;
import org.jspecify.annotations.Nullable;

/**
 * One event, told to one subscriber on one medium. Its id is made of the two, so a redelivered event finds it there.
 *
 * @param channel the one that took it
 * @param nextTryAt while it is pending, in real time whatever Lango's clock says
 * @param text with its link or code masked, as is the subject
 * @param fullText kept only in local mode, and only until it is sent
 * @param bounce why WhatsApp, having queued it, could not deliver it
 */
@RecordBuilder
@StoredAs("notice")
@Unaudited
public record Notice(
        String id,
        Event event,
        Medium medium,
        NoticeKind kind,
        Language language,
        @Nullable String customer,
        String to,
        String subject,
        String text,
        @Nullable Secret fullText,
        Instant createdAt,
        State state,
        int tries,
        @Nullable Instant nextTryAt,
        @Nullable ChannelId channel,
        @Nullable String problem,
        @Nullable String bounce)
        implements Fact, NoticeBuilder.With {

    static final String FINISHED = "notices";
    static final String PENDING = "pending-notices";

    private static final Duration KEPT = Duration.ofDays(90);

    public enum State {
        @JsonProperty("pending")
        PENDING,
        /** A provider took it. */
        @JsonProperty("sent")
        SENT,
        @JsonProperty("failed")
        FAILED,
        /** It was no longer true when its turn came. */
        @JsonProperty("dropped")
        DROPPED,
        /** No channel carries it. */
        @JsonProperty("unsent")
        UNSENT
    }

    public Notice(
            String id,
            Event event,
            Medium medium,
            NoticeKind kind,
            Language language,
            @Nullable String customer,
            String to,
            String subject,
            String text,
            @Nullable Secret fullText,
            Instant createdAt,
            State state,
            int tries,
            @Nullable Instant nextTryAt,
            @Nullable ChannelId channel,
            @Nullable String problem) {
        this(
                id, event, medium, kind, language, customer, to, subject, text, fullText, createdAt, state, tries,
                nextTryAt, channel, problem, null);
    }

    static Key<Notice> key(String id) {
        return Key.of(Notice.class, "notice#" + id);
    }

    static String listOf(String customer) {
        return "notices#" + customer;
    }

    boolean isDueAt(Instant now) {
        return nextTryAt != null && !nextTryAt.isAfter(now);
    }

    /** If WhatsApp was thought to have taken it, it waits for the channels after that one. */
    Notice bounced(String why, Instant now) {
        Notice noted = withBounce(why);
        return (state == State.SENT && channel == ChannelId.WHATSAPP)
                ? noted.with()
                        .state(State.PENDING)
                        .channel(null)
                        .problem(noted.bounceAsProblem())
                        .nextTryAt(now)
                        .build()
                : noted;
    }

    String bounceAsProblem() {
        return ChannelId.WHATSAPP.text() + ": " + bounce;
    }

    Notice ended(State how, @Nullable String why) {
        return withState(how).withProblem(why).withNextTryAt(null);
    }

    @Override
    public Key<Notice> key() {
        return key(id);
    }

    @Override
    public Instant discardAt() {
        return createdAt.plus(KEPT);
    }

    @Override
    public Listing listing() {
        return Listing.sharded(state == State.PENDING ? PENDING : FINISHED, Listing.sortable(createdAt) + id);
    }

    @Override
    public @Nullable Listing lookup() {
        return customer == null ? null : new Listing(listOf(customer), Listing.sortable(createdAt) + id);
    }
}
