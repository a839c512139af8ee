package lango.core.notices;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import lango.core.schedule.Job;
import lango.core.schedule.Tally;
import lango.core.store.Deadline;
import lango.core.store.Index;
import lango.core.store.Lists;
import lango.core.store.Page;
import lango.core.store.Query;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A job of its own rather than part of the sweep, so that a channel that hangs delays no cut-off and no payment. */
@Singleton
public final class NoticeRetries implements Job {
    private static final Logger LOG = LoggerFactory.getLogger(NoticeRetries.class);

    private final Lists lists;
    private final Sending sending;

    public NoticeRetries(Lists lists, Sending sending) {
        this.lists = lists;
        this.sending = sending;
    }

    @Override
    public String name() {
        return "notices";
    }

    @Override
    public Tally run() {
        Duration reserve = Deadline.reserve(Sending.TIME_FOR_ONE);
        Query pending = Query.sharded(Index.LIST, Notice.PENDING);
        return Page.each(cursor -> lists.page(Notice.class, pending, cursor, Lists.MAX_PAGE))
                .takeWhile(notice -> Deadline.hasLeft(reserve))
                .filter(notice -> notice.isDueAt(Instant.now()))
                .map(this::retry)
                .reduce(Tally.NOTHING, Tally::plus);
    }

    private Tally retry(Notice notice) {
        try {
            sending.tryIfDue(notice);
            return Tally.ONE_DONE;
        } catch (RuntimeException fault) {
            LOG.warn("Notice {} is left for a later run", notice.id(), fault);
            return Tally.ONE_FAILED;
        }
    }
}
