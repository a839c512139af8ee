package lango.core.alerts;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import lango.core.alerts.AlertSettings.Way;
import lango.core.channels.Undelivered;
import lango.core.schedule.Job;
import lango.core.schedule.Tally;
import lango.core.settings.Moment;
import lango.core.settings.SettingsStore;
import lango.core.store.Deadline;
import lango.core.store.Facts;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Looks at the state of things rather than at events, so fifty changes between two looks are at most one alert. */
@Singleton
public final class Alerting implements Job {

    private static final Logger LOG = LoggerFactory.getLogger(Alerting.class);

    /** Longer than a job runs. */
    private static final Duration CLAIM = Duration.ofSeconds(55);

    private static final Duration TIME_FOR_ONE = Duration.ofSeconds(20);

    private final Facts facts;
    private final Alerts alerts;
    private final Lookout lookout;
    private final SettingsStore settings;

    public Alerting(Facts facts, Alerts alerts, Lookout lookout, SettingsStore settings) {
        this.facts = facts;
        this.alerts = alerts;
        this.lookout = lookout;
        this.settings = settings;
    }

    @Override
    public String name() {
        return "alerts";
    }

    @Override
    public Tally run() {
        return alerts.find()
                .map(wanted -> deliver(wanted, lookAndClaim(wanted)))
                .orElse(Tally.NOTHING);
    }

    /** Returns what this run is to send, which is nothing while another run is sending. */
    private List<Watch.Unsent> lookAndClaim(AlertSettings wanted) {
        Moment moment = settings.now();
        Instant now = moment.now();
        return facts.update(Watch.KEY, draft -> {
            Watch before = draft.find().orElse(Watch.BLANK);
            if (before.busyUntil() != null && now.isBefore(before.busyUntil())) {
                return List.of();
            }
            Lookout.Look look = lookout.look(before, wanted, alerts.wordsFor(wanted), moment);
            Watch queued = look.watch().queueing(look.alerts(), wanted.ways(), now);
            Watch after = queued.withBusyUntil(queued.unsent().isEmpty() ? null : now.plus(CLAIM));
            if (!after.equals(before)) {
                draft.set(after);
            }
            return after.unsent();
        });
    }

    /** A way that fails for now gets nothing later in this run, so that "back" cannot arrive before "down". */
    private Tally deliver(AlertSettings wanted, List<Watch.Unsent> waiting) {
        if (waiting.isEmpty()) {
            return Tally.NOTHING;
        }
        Set<Way> stalled = EnumSet.noneOf(Way.class);
        Set<String> problems = new TreeSet<>();
        Duration reserve = Deadline.reserve(TIME_FOR_ONE);
        int sent = 0;
        for (Watch.Unsent unsent : waiting) {
            if (stalled.contains(unsent.way()) || !Deadline.hasLeft(reserve)) {
                continue;
            }
            try {
                alerts.send(wanted, unsent.way(), unsent.alert());
                sent++;
            } catch (Undelivered failure) {
                LOG.warn("An alert was not sent: {}", failure.getMessage());
                problems.add(failure.getMessage());
                if (failure.passing()) {
                    stalled.add(unsent.way());
                    continue;
                }
            }
            change(watch -> watch.without(unsent));
        }
        change(watch -> watch.withBusyUntil(null).withProblem(problems.isEmpty() ? null : String.join("; ", problems)));
        return new Tally(sent, 0);
    }

    private void change(UnaryOperator<Watch> change) {
        facts.edit(Watch.KEY, draft -> draft.find().map(change).ifPresent(draft::set));
    }
}
