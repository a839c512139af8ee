package lango.api.notices;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import lango.api.http.Allowed;
import lango.api.http.Idempotency;
import lango.core.broadcasts.Audience;
import lango.core.broadcasts.Audiences;
import lango.core.broadcasts.Broadcast;
import lango.core.broadcasts.BroadcastBuilder;
import lango.core.broadcasts.Broadcasts;
import lango.core.broadcasts.Gathering;
import lango.core.broadcasts.Outcomes;
import lango.core.channels.Channel;
import lango.core.channels.ChannelId;
import lango.core.channels.Channels;
import lango.core.channels.Medium;
import lango.core.problems.Require;
import lango.core.staff.Permission;
import lango.core.store.Deadline;
import lango.core.store.Page;
import org.jspecify.annotations.Nullable;

@Tag(name = "Notices")
@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
final class BroadcastsController {

    private static final int MAX_HOURS = 30 * 24;

    /** API Gateway ends a request at 30 s, and would say nothing of why. */
    private static final Duration TIME_TO_COUNT = Duration.ofSeconds(25);

    /**
     * With none of {@code area}, {@code router} and {@code plan}, it is for everyone.
     *
     * @param channels every one that is switched on, unless given
     * @param inPortal true unless given
     * @param hours for how long it is shown and may be sent; 12 unless given
     * @param perMinute the most customers that are written to in a minute; 20 unless given
     */
    record BroadcastBody(
            String text,
            @Nullable String area,
            @Nullable String router,
            @Nullable String plan,
            @Nullable List<ChannelId> channels,
            @Nullable Boolean inPortal,
            @Nullable Integer hours,
            @Nullable Integer perMinute) {}

    /**
     * @param current whether it has yet to end
     * @param done how many of the recipients have had their turn
     */
    record BroadcastView(
            String id,
            String text,
            Audience audience,
            List<ChannelId> channels,
            boolean inPortal,
            int perMinute,
            Instant createdAt,
            Instant endsAt,
            boolean current,
            Broadcast.Stage stage,
            int recipients,
            int done,
            Outcomes messages) {}

    /**
     * @param byPhone the customers whose number can be dialled
     * @param withoutCustomer connections on the router or plan that belong to nobody
     * @param channels those that are switched on
     */
    record BroadcastReach(
            int customers, int byPhone, int byEmail, int byEither, int withoutCustomer, List<ChannelId> channels) {}

    private final Broadcasts broadcasts;
    private final Audiences audiences;
    private final Channels channels;
    private final Clock clock;

    BroadcastsController(Broadcasts broadcasts, Audiences audiences, Channels channels, Clock clock) {
        this.broadcasts = broadcasts;
        this.audiences = audiences;
        this.channels = channels;
        this.clock = clock;
    }

    /** Counts whom a broadcast would go to, and sends nothing. */
    @Get("/broadcast-reach")
    @Allowed(Permission.OPERATE)
    BroadcastReach countBroadcastReach(
            @QueryValue @Nullable String area, @QueryValue @Nullable String router, @QueryValue @Nullable String plan) {
        Gathering found = Deadline.within(TIME_TO_COUNT, () -> audiences.gather(new Audience(area, router, plan)));
        return new BroadcastReach(
                found.members().size(),
                found.reachedOn(Set.of(Medium.PHONE)).size(),
                found.reachedOn(Set.of(Medium.EMAIL)).size(),
                found.reachedOn(Set.of(Medium.values())).size(),
                found.withoutCustomer(),
                switchedOn());
    }

    /** Newest first. `current` keeps to those that have yet to end. */
    @Get("/broadcasts")
    @Allowed(Permission.VIEW)
    Page<BroadcastView> listBroadcasts(
            @QueryValue(defaultValue = "false") boolean current,
            @QueryValue @Nullable String cursor,
            @QueryValue(defaultValue = "50") int limit) {
        return (current ? new Page<>(broadcasts.current(), null) : broadcasts.page(cursor, limit)).map(this::viewOf);
    }

    @Get("/broadcasts/{id}")
    @Allowed(Permission.VIEW)
    BroadcastView getBroadcast(String id) {
        return viewOf(broadcasts.get(id));
    }

    /** It is in the portal at once, and sending begins within a minute. */
    @Post("/broadcasts")
    @Status(HttpStatus.CREATED)
    @Allowed(Permission.OPERATE)
    BroadcastView startBroadcast(@Body BroadcastBody body, @Header(Idempotency.HEADER) @Nullable String key) {
        int hours = requireNonNullElse(body.hours(), 12);
        Require.range("hours", hours, 1, MAX_HOURS);
        Instant now = clock.instant();
        Broadcast wanted = BroadcastBuilder.builder()
                .id(Idempotency.operation("broadcast", key))
                .text(body.text())
                .audience(new Audience(body.area(), body.router(), body.plan()))
                .channels(body.channels() == null ? switchedOn() : body.channels())
                .inPortal(requireNonNullElse(body.inPortal(), true))
                .perMinute(requireNonNullElse(body.perMinute(), 20))
                .createdAt(now)
                .endsAt(now.plus(Duration.ofHours(hours)))
                .outcomes(Outcomes.NONE)
                .nextTurnAt(now)
                .build();
        return viewOf(Deadline.within(TIME_TO_COUNT, () -> broadcasts.start(wanted)));
    }

    /** Nothing more is sent, and it leaves the portal. */
    @Post(value = "/broadcasts/{id}/stop", consumes = MediaType.ALL)
    @Allowed(Permission.OPERATE)
    BroadcastView stopBroadcast(String id) {
        return viewOf(broadcasts.stop(id));
    }

    private List<ChannelId> switchedOn() {
        return channels.switchedOn().stream().map(Channel::id).toList();
    }

    private BroadcastView viewOf(Broadcast broadcast) {
        Instant now = clock.instant();
        return new BroadcastView(
                broadcast.id(),
                broadcast.text(),
                broadcast.audience(),
                broadcast.channels(),
                broadcast.inPortal(),
                broadcast.perMinute(),
                broadcast.createdAt(),
                broadcast.endsAt(),
                broadcast.isCurrentAt(now),
                broadcast.stageAt(now),
                broadcast.recipients(),
                broadcast.done(),
                broadcast.outcomes());
    }
}
