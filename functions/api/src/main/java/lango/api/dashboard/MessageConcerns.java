package lango.api.dashboard;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import lango.core.alerts.Alerts;
import lango.core.channels.Channels;
import lango.core.dashboard.Concern;
import lango.core.directory.Totals;
import lango.core.notices.Notice;
import lango.core.notices.Notices;

/** Messages that reach nobody fail in silence, unless the dashboard says so. */
@Singleton
final class MessageConcerns {

    private static final int LATEST_NOTICES = 30;
    private static final Duration RECENT = Duration.ofDays(1);

    private final Channels channels;
    private final Notices notices;
    private final Alerts alerts;
    private final Clock clock;

    MessageConcerns(Channels channels, Notices notices, Alerts alerts, Clock clock) {
        this.channels = channels;
        this.notices = notices;
        this.alerts = alerts;
        this.clock = clock;
    }

    List<Concern> among(Totals totals) {
        boolean hasSubscribers = totals.active() + totals.isolated() + totals.rejected() > 0;
        boolean noChannel = channels.switchedOn().stream()
                .allMatch(channel -> channel.kinds().isEmpty());
        return Stream.of(
                        new Concern(Concern.Kind.NO_CHANNEL, noChannel && hasSubscribers ? 1 : 0),
                        new Concern(Concern.Kind.FAILED_NOTICES, noChannel ? 0 : recentFailures()),
                        new Concern(Concern.Kind.FAILED_ALERTS, alerts.problem().isPresent() ? 1 : 0))
                .filter(concern -> concern.count() > 0)
                .toList();
    }

    private long recentFailures() {
        Instant since = clock.instant().minus(RECENT);
        return notices.page(null, Notice.State.FAILED, null, LATEST_NOTICES).items().stream()
                .filter(notice -> notice.createdAt().isAfter(since))
                .count();
    }
}
