package lango.core.notices;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lango.core.channels.Medium;
import lango.core.events.Envelope;
import lango.core.events.Event;
import lango.core.problems.Require;
import lango.core.store.Facts;
import lango.core.store.Index;
import lango.core.store.Lists;
import lango.core.store.Page;
import lango.core.store.Query;
import org.jspecify.annotations.Nullable;

/** Turns events into notices, and lists them. */
@Singleton
public final class Notices {
    private final Facts facts;
    private final Lists lists;
    private final Letters letters;
    private final Sending sending;
    private final Clock clock;

    public Notices(Facts facts, Lists lists, Letters letters, Sending sending, Clock clock) {
        this.facts = facts;
        this.lists = lists;
        this.letters = letters;
        this.sending = sending;
        this.clock = clock;
    }

    /** All of an event's notices are stored before the first is sent, so a channel that hangs loses none of them. */
    public void hear(Envelope event) {
        store(event.id(), event.data(), letters.about(event.data())).forEach(sending::tryIfDue);
    }

    /** One for each medium. Those that are stored under this id already stay as they are. */
    List<Notice> store(String id, Event event, Optional<Letter> written) {
        return written.stream()
                .flatMap(letter ->
                        letter.to().addresses().keySet().stream().map(medium -> stored(id, event, letter, medium)))
                .toList();
    }

    /** Newest first. */
    public Page<Notice> page(
            @Nullable String customer, Notice.@Nullable State state, @Nullable String cursor, int limit) {
        Query pending = Query.sharded(Index.LIST, Notice.PENDING);
        Query query = state == Notice.State.PENDING ? pending : pending.andShardsOf(Notice.FINISHED);
        if (customer != null) {
            query = Query.of(Index.LOOKUP, Notice.listOf(Require.id("customer", customer)));
        }
        return lists.page(Notice.class, query.newestFirst(), cursor, limit)
                .filter(notice -> state == null || notice.state() == state);
    }

    private Notice stored(String id, Event event, Letter letter, Medium medium) {
        Notice blank = NoticeBuilder.builder()
                .id(id + "-" + medium.name().toLowerCase(Locale.ROOT))
                .event(event)
                .medium(medium)
                .kind(letter.kind())
                .customer(letter.to().customer())
                .createdAt(clock.instant())
                .state(Notice.State.PENDING)
                .nextTryAt(Instant.now())
                .build();
        return facts.update(
                blank.key(), draft -> draft.find().orElseGet(() -> draft.set(sending.showing(blank, letter))));
    }
}
