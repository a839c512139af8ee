package lango.core.directory;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lango.core.lines.Line;
import lango.core.net.Login;
import lango.core.problems.Require;
import lango.core.secrets.RandomText;
import lango.core.sessions.DayTraffic;
import lango.core.sessions.Session;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.store.Backfill;
import lango.core.store.Draft;
import lango.core.store.DueHandler;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.Parallel;
import lango.core.store.TaskHandler;
import org.jspecify.annotations.Nullable;

/** Brings cards and pay days in line with their lines. Each change to a card carries its own difference to the totals. */
@Singleton
public final class Cards implements TaskHandler<RefreshCard>, DueHandler<Card>, Backfill.Step {
    private final Facts facts;
    private final SettingsStore settings;

    public Cards(Facts facts, SettingsStore settings) {
        this.facts = facts;
        this.settings = settings;
    }

    @Override
    public void run(RefreshCard task) {
        boolean wrote;
        // Looks again after a write: the line may have changed back meanwhile, and that refresh found nothing to do.
        do {
            wrote = refresh(task, read(List.of(task.login())));
        } while (wrote);
    }

    @Override
    public void onDue(Card card) {
        run(new RefreshCard(card.login()));
    }

    /** Lines from before pay days were listed have none. */
    @Override
    public void fill(Backfill.Batch batch) {
        refreshAll(batch.of(Line.class).stream()
                .flatMap(line -> PayDay.of(line).stream())
                .map(PayDay::login)
                .toList());
    }

    /** The last {@code count} days up to today, to the latest accounting record. */
    public List<DayTraffic> traffic(Login login, int count) {
        Require.range("days", count, 1, Card.DAYS_KEPT);
        Facts.Snapshot read = read(List.of(login));
        Line line = read.find(Line.key(login)).orElse(Line.empty(login));
        line.requireConnection();
        Moment moment = settings.now();
        Card card = read.find(Card.key(login)).orElse(Card.blank(login)).following(line, moment);
        return Totals.lastDays(card.traffic(), count, moment);
    }

    /** As a {@link RefreshCard} for each, with the reads made together. */
    public void refreshAll(List<Login> logins) {
        List<Login> left = logins;
        while (!left.isEmpty()) {
            Facts.Snapshot read = read(left);
            List<Boolean> wrote = Parallel.map(left, login -> refresh(new RefreshCard(login), read));
            left = IntStream.range(0, left.size())
                    .filter(wrote::get)
                    .mapToObj(left::get)
                    .toList();
        }
    }

    private boolean refresh(RefreshCard task, Facts.Snapshot read) {
        Login login = task.login();
        Line line = read.find(Line.key(login)).orElse(Line.empty(login));
        boolean moved = read.update(PayDay.key(login), draft -> followPayDay(line, draft));
        return read.update(Card.key(login), draft -> follow(line, task.lastRouter(), draft)) || moved;
    }

    private static boolean followPayDay(Line line, Draft<PayDay> draft) {
        Optional<PayDay> wanted = PayDay.of(line);
        if (wanted.equals(draft.find())) {
            return false;
        }
        wanted.ifPresentOrElse(draft::set, draft::delete);
        return true;
    }

    private boolean follow(Line line, @Nullable String lastRouter, Draft<Card> draft) {
        Card blank = Card.blank(line.login());
        Card stored = draft.find().orElse(blank);
        Card before = stored.connectionId().equals(line.connectionId()) ? stored : stored.handedTo(line.connectionId());
        Card after = before.lastOn(lastRouter).following(line, settings.now());
        if (after.equals(stored)) {
            return false;
        }
        if (!stored.equals(blank) && line.movedOn(stored.connectionId()).isPresent()) {
            draft.then(new CardMoves.Inherit(RandomText.id(), stored));
        }
        if (after.equals(blank)) {
            draft.delete();
        } else {
            draft.set(after);
        }
        Totals difference = Totals.between(before, after);
        if (!difference.equals(Totals.ZERO)) {
            draft.then(new Recount(RandomText.id(), line.login(), difference));
        }
        for (Session session : line.sessions()) {
            Card.marksOf(session)
                    .filter(mark -> !before.online() || !before.marks().contains(mark))
                    .forEach(mark -> draft.then(new LastSeen(mark, line.login(), session.startedAt())));
        }
        return true;
    }

    private Facts.Snapshot read(List<Login> logins) {
        return facts.readAll(logins.stream()
                .flatMap(login -> Stream.<Key<?>>of(Line.key(login), Card.key(login), PayDay.key(login)))
                .toList());
    }
}
