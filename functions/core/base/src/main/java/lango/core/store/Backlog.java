package lango.core.store;

import jakarta.inject.Singleton;
import java.util.stream.Stream;

/** The tasks that wait for the sweep, for a reader whose answer must not. It costs what is waiting. */
@Singleton
public final class Backlog {
    private final Lists lists;
    private final Codec codec;

    public Backlog(Lists lists, Codec codec) {
        this.lists = lists;
        this.codec = codec;
    }

    public <K extends Task> Stream<K> of(Class<K> type) {
        Query waiting = Query.sharded(Index.DUE, Item.OUTBOX_LANE);
        return Page.each(cursor -> lists.items(waiting, cursor, Lists.MAX_PAGE))
                .flatMap(item -> item.outbox().stream()
                        .filter(pending -> pending.type().equals(Codec.nameOf(type)))
                        .map(pending -> codec.decode(pending.json(), type, item.key())));
    }
}
