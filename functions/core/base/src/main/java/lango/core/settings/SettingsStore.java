package lango.core.settings;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.function.UnaryOperator;
import lango.core.store.Cached;
import lango.core.store.Facts;

@Singleton
public final class SettingsStore {
    private final Facts facts;
    private final Clock clock;
    private final Settings initial;
    private final Cached<Settings> cached;

    public SettingsStore(Facts facts, Clock clock, Deployment deployment) {
        this.initial = Settings.DEFAULT.withRouterSetup(deployment.routerSetup());
        this.facts = facts;
        this.clock = clock;
        this.cached = new Cached<>(() -> facts.find(Settings.KEY).orElse(initial));
    }

    public Settings current() {
        return cached.get();
    }

    /** False while the defaults have never been saved over. */
    public boolean wereChosen() {
        return facts.find(Settings.KEY).isPresent();
    }

    public Moment now() {
        return new Moment(clock.instant(), current());
    }

    /** Skips the cache, for work that follows from a change. */
    public Settings latest() {
        cached.forget();
        return current();
    }

    public Settings change(UnaryOperator<Settings> change) {
        try {
            return facts.update(Settings.KEY, draft -> {
                Settings before = draft.find().orElse(initial);
                Settings changed = change.apply(before);
                Settings after =
                        draft.set(changed.withBilling(changed.billing().following(before.billing(), clock.instant())));
                if (before.graceDays() != after.graceDays()
                        || before.operator().reminderDays() != after.operator().reminderDays()
                        || before.isolation().enabled() != after.isolation().enabled()
                        || after.billing().movesLinesFrom(before.billing())) {
                    draft.then(new CutOffRulesChanged(null));
                    // It touches every connection.
                    draft.deferTasks();
                }
                return after;
            });
        } finally {
            cached.forget();
        }
    }
}
