package lango.core.broadcasts;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lango.core.channels.Channel;
import lango.core.channels.Channels;
import lango.core.events.Event;
import lango.core.events.Publish;
import lango.core.plans.Plans;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.NotFound;
import lango.core.problems.Require;
import lango.core.routers.Routers;
import lango.core.store.Cached;
import lango.core.store.Facts;
import lango.core.store.Index;
import lango.core.store.Listing;
import lango.core.store.Lists;
import lango.core.store.Page;
import lango.core.store.Query;
import lango.core.store.TaskHandler;
import org.jspecify.annotations.Nullable;

@Singleton
public final class Broadcasts implements TaskHandler<CountOutcomes> {

    private static final int MAX_CURRENT = 20;

    /** Longer than a job runs, and shorter than the minute after which the next one starts. */
    private static final Duration TURN = Duration.ofSeconds(55);

    private final Facts facts;
    private final Lists lists;
    private final Audiences audiences;
    private final Channels channels;
    private final Routers routers;
    private final Plans plans;
    private final Clock clock;
    private final Cached<List<Broadcast>> cached = new Cached<>(this::current);

    public Broadcasts(
            Facts facts,
            Lists lists,
            Audiences audiences,
            Channels channels,
            Routers routers,
            Plans plans,
            Clock clock) {
        this.facts = facts;
        this.lists = lists;
        this.audiences = audiences;
        this.channels = channels;
        this.routers = routers;
        this.plans = plans;
        this.clock = clock;
    }

    public Optional<Broadcast> find(String id) {
        return Require.isId(id) ? facts.find(Broadcast.key(id)) : Optional.empty();
    }

    public Broadcast get(String id) {
        return find(id).orElseThrow(() -> new NotFound("broadcast", id));
    }

    /** Newest first. */
    public Page<Broadcast> page(@Nullable String cursor, int limit) {
        return lists.page(Broadcast.class, Query.of(Index.LIST, Broadcast.LIST).newestFirst(), cursor, limit);
    }

    /** Those that have not ended, newest first. */
    public List<Broadcast> current() {
        Instant now = clock.instant();
        return lists
                .all(Broadcast.class, Query.of(Index.LOOKUP, Broadcast.BY_END).between(Listing.sortable(now), ""))
                .stream()
                .filter(broadcast -> broadcast.isCurrentAt(now))
                .sorted(Comparator.comparing(Broadcast::createdAt).reversed())
                .toList();
    }

    /** Up to 10 s old. */
    List<Broadcast> inPortal() {
        Instant now = clock.instant();
        return cached.get().stream()
                .filter(broadcast -> broadcast.inPortal() && broadcast.isCurrentAt(now))
                .toList();
    }

    /** A second call with the same id gets the first one's broadcast. */
    public Broadcast start(Broadcast wanted) {
        return find(wanted.id()).orElseGet(() -> {
            requirePossible(wanted);
            Roster counted = new Roster(wanted.id(), recipientsOf(wanted), wanted.discardAt());
            Roster roster = facts.update(counted.key(), draft -> draft.find().orElseGet(() -> draft.set(counted)));
            Broadcast broadcast = wanted.withRecipients(roster.customers().size());
            facts.create(broadcast, Publish.of(new Event.BroadcastStarted(broadcast.id()), broadcast.createdAt()));
            cached.forget();
            return broadcast;
        });
    }

    /** Nothing more is sent, not even what waits for another try, and it leaves the portal. */
    public Broadcast stop(String id) {
        Instant now = clock.instant();
        Broadcast stopped = change(id, broadcast -> broadcast.isCurrentAt(now) ? broadcast.withEndsAt(now) : broadcast);
        cached.forget();
        return stopped;
    }

    /** The oldest that is still sending, unless it has had this minute's turn. Of callers at once, one gets it. */
    public Optional<Broadcast> claimTurn() {
        Instant now = clock.instant();
        return current().stream()
                .filter(broadcast -> broadcast.stageAt(now) == Broadcast.Stage.SENDING)
                .min(Comparator.comparing(Broadcast::createdAt))
                .flatMap(oldest -> facts.update(
                        oldest.key(),
                        draft -> draft.find()
                                .filter(broadcast -> !broadcast.nextTurnAt().isAfter(now))
                                .map(broadcast -> draft.set(broadcast.withNextTurnAt(now.plus(TURN))))));
    }

    /** The customers of one turn. */
    public List<String> nextInLine(Broadcast broadcast) {
        return facts.find(Roster.key(broadcast.id())).orElseThrow().customers().stream()
                .skip(broadcast.done())
                .limit(broadcast.perMinute())
                .toList();
    }

    /** False if it has been stopped, in which case it stays where it was. */
    public boolean advance(String id, int done) {
        Instant now = clock.instant();
        return change(
                        id,
                        broadcast -> broadcast.isCurrentAt(now)
                                ? broadcast.withDone(Math.max(done, broadcast.done()))
                                : broadcast)
                .isCurrentAt(now);
    }

    @Override
    public void run(CountOutcomes task) {
        facts.updateOnce(
                Broadcast.key(task.broadcast()),
                task.id(),
                Boolean.class,
                draft -> draft.find()
                        .map(broadcast -> draft.set(
                                broadcast.withOutcomes(broadcast.outcomes().plus(task.difference()))))
                        .isPresent());
    }

    private void requirePossible(Broadcast wanted) {
        Audience audience = wanted.audience();
        if (audience.router() != null && routers.find(audience.router()).isEmpty()) {
            throw new InvalidInput("router", "must be the id of a router");
        }
        if (audience.plan() != null && plans.find(audience.plan()).isEmpty()) {
            throw new InvalidInput("plan", "must be the id of a plan");
        }
        if (!channels.switchedOn().stream().map(Channel::id).toList().containsAll(wanted.channels())) {
            throw new InvalidInput("channels", "must be set up and switched on");
        }
        if (current().size() >= MAX_CURRENT) {
            throw new Conflict(
                    null, "There can be at most " + MAX_CURRENT + " announcements at a time. Stop one first");
        }
    }

    private List<String> recipientsOf(Broadcast wanted) {
        List<String> recipients = wanted.channels().isEmpty()
                ? List.of()
                : audiences.gather(wanted.audience()).reachedOn(wanted.media());
        if (recipients.isEmpty() && !wanted.inPortal()) {
            throw new Conflict(null, "None of these customers can be reached through these channels");
        }
        return recipients;
    }

    private Broadcast change(String id, UnaryOperator<Broadcast> change) {
        return facts.update(Broadcast.key(Require.id("id", id)), draft -> {
            Broadcast before = draft.find().orElseThrow(() -> new NotFound("broadcast", id));
            Broadcast after = change.apply(before);
            return after.equals(before) ? before : draft.set(after);
        });
    }
}
