package lango.core.notices;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import lango.core.broadcasts.Broadcast;
import lango.core.broadcasts.Broadcasts;
import lango.core.events.Event;
import lango.core.schedule.Job;
import lango.core.schedule.Tally;
import lango.core.store.Deadline;

/** Gives one broadcast a turn each minute, the oldest first, so that two together are no faster than one. */
@Singleton
public final class Broadcasting implements Job {

    /** A turn's messages are spread over this, which leaves the rest of the job's time to one that hangs. */
    private static final Duration SPREAD = Duration.ofSeconds(18);

    private final Broadcasts broadcasts;
    private final BroadcastLetters letters;
    private final Notices notices;
    private final Sending sending;

    public Broadcasting(Broadcasts broadcasts, BroadcastLetters letters, Notices notices, Sending sending) {
        this.broadcasts = broadcasts;
        this.letters = letters;
        this.notices = notices;
        this.sending = sending;
    }

    @Override
    public String name() {
        return "broadcasts";
    }

    @Override
    public Tally run() {
        return broadcasts.claimTurn().map(this::takeTurn).orElse(Tally.NOTHING);
    }

    private Tally takeTurn(Broadcast broadcast) {
        long gap = SPREAD.toNanos() / broadcast.perMinute();
        Duration reserve = Deadline.reserve(Sending.TIME_FOR_ONE);
        long start = System.nanoTime();
        int done = 0;
        for (String customer : broadcasts.nextInLine(broadcast)) {
            waitUntil(start + done * gap);
            if (!Deadline.hasLeft(reserve)) {
                break;
            }
            // Stored before the broadcast moves on, so that a crash loses nobody.
            List<Notice> stored = notices.store(
                    broadcast.id() + "-" + customer,
                    new Event.BroadcastStarted(broadcast.id()),
                    letters.to(customer, broadcast.id()));
            boolean goesOn = broadcasts.advance(broadcast.id(), broadcast.done() + done + 1);
            List<Notice> tried = stored.stream().map(sending::tryIfDue).toList();
            done++;
            if (!goesOn || isPutOff(tried)) {
                break;
            }
        }
        return new Tally(done, 0);
    }

    /** A provider that is down or says "too fast" is left alone until the next turn. */
    private static boolean isPutOff(List<Notice> tried) {
        return !tried.isEmpty()
                && tried.stream()
                        .allMatch(notice -> notice.state() == Notice.State.PENDING && notice.problem() != null);
    }

    private static void waitUntil(long nanoTime) {
        while (nanoTime - System.nanoTime() > 0 && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(nanoTime - System.nanoTime());
        }
    }
}
