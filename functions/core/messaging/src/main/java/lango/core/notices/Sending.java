package lango.core.notices;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lango.core.channels.Channel;
import lango.core.channels.ChannelId;
import lango.core.channels.Channels;
import lango.core.channels.Medium;
import lango.core.channels.Undelivered;
import lango.core.events.Event;
import lango.core.notices.Notice.State;
import lango.core.problems.InvalidInput;
import lango.core.secrets.Secret;
import lango.core.settings.Deployment;
import lango.core.settings.SettingsStore;
import lango.core.store.Facts;
import lango.core.wording.Message;
import lango.core.wording.NoticeTemplate;
import lango.core.wording.NoticeTemplates;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One try at sending a notice. */
@Singleton
public final class Sending {
    private static final Logger LOG = LoggerFactory.getLogger(Sending.class);

    /** After the first try, the second and so on. */
    private static final List<Duration> WAITS = Stream.of(1, 5, 15, 60, 240)
            .map(minutes -> Duration.ofMinutes(minutes))
            .toList();
    /** Longer than a function lives, so a try is taken over only from one that is dead. */
    private static final Duration CLAIM = Duration.ofMinutes(2);

    /** A notice that was sent with no time left to record that would be sent again. */
    static final Duration TIME_FOR_ONE = Duration.ofSeconds(30);

    private static final Duration GIVE_UP_AFTER = Duration.ofDays(2);

    private final Facts facts;
    private final Letters letters;
    private final NoticeTemplates templates;
    private final Channels channels;
    private final SettingsStore settings;
    private final Deployment deployment;
    private final BroadcastLetters broadcastLetters;

    public Sending(
            Facts facts,
            Letters letters,
            NoticeTemplates templates,
            Channels channels,
            SettingsStore settings,
            Deployment deployment,
            BroadcastLetters broadcastLetters) {
        this.facts = facts;
        this.letters = letters;
        this.templates = templates;
        this.channels = channels;
        this.settings = settings;
        this.deployment = deployment;
        this.broadcastLetters = broadcastLetters;
    }

    /** Of any number of callers at once, the one whose write claims the notice sends it. */
    Notice tryIfDue(Notice seen) {
        Instant now = Instant.now();
        Optional<Notice> claimed = facts.update(
                seen.key(),
                draft -> draft.find()
                        .filter(notice -> notice.isDueAt(now))
                        .map(notice -> draft.set(notice.withNextTryAt(now.plus(CLAIM)))));
        return claimed.map(notice -> record(afterTrying(notice, now))).orElse(seen);
    }

    /** WhatsApp's report of a failure can overtake its answer to the message. */
    private Notice record(Notice tried) {
        return facts.update(
                tried.key(),
                draft -> draft.set(draft.find()
                        .map(Notice::bounce)
                        .map(why -> tried.bounced(why, Instant.now()))
                        .orElse(tried)));
    }

    /** The notice with the letter's words and address, for staff to read. */
    Notice showing(Notice notice, Letter letter) {
        NoticeTemplate template = templates.get(letter.kind(), letter.language());
        Message masked = template.filled(letter.maskedValues());
        return notice.with()
                .language(letter.language())
                .to(requireNonNull(letter.to().addresses().get(notice.medium())))
                .subject(masked.subject())
                .text(masked.text())
                .fullText(
                        deployment.local()
                                ? new Secret(template.filled(letter.values()).text())
                                : null)
                .build();
    }

    private Notice afterTrying(Notice claimed, Instant now) {
        if (settings.now().now().isAfter(claimed.createdAt().plus(GIVE_UP_AFTER))) {
            return claimed.ended(State.FAILED, requireNonNullElse(claimed.problem(), "It could not be sent in time"));
        }
        Letter letter = letterOf(claimed)
                .filter(current -> current.to().addresses().containsKey(claimed.medium()))
                .orElse(null);
        if (letter == null) {
            return claimed.ended(State.DROPPED, "It no longer applies");
        }
        Notice notice = showing(claimed, letter);
        List<Channel> usable = channelsFor(letter, notice.medium());
        if (usable.isEmpty()) {
            return notice.ended(State.UNSENT, "No channel is set up for it");
        }
        if (letter.values().containsKey("link")
                && deployment.publicUrl(settings.current()).isEmpty()) {
            return notice.ended(State.FAILED, "Its link needs publicUrl in the settings");
        }
        try {
            String to = notice.medium().address("The address", notice.to(), settings.current());
            Message message = templates
                    .get(letter.kind(), letter.language())
                    .filled(letter.values())
                    .knownAs(notice.id());
            return afterOffering(notice.withTo(to).withTries(notice.tries() + 1), message, usable, now);
        } catch (InvalidInput undialable) {
            return notice.ended(State.FAILED, undialable.getMessage());
        }
    }

    private Optional<Letter> letterOf(Notice notice) {
        return notice.event() instanceof Event.BroadcastStarted event
                ? broadcastLetters.to(requireNonNull(notice.customer()), event.broadcast())
                : letters.about(notice.event());
    }

    private List<Channel> channelsFor(Letter letter, Medium medium) {
        List<ChannelId> chosen = letter.channels();
        return chosen == null
                ? channels.carrying(letter.kind(), medium)
                : channels.switchedOn().stream()
                        .filter(channel -> channel.id().medium() == medium && chosen.contains(channel.id()))
                        .toList();
    }

    private Notice afterOffering(Notice notice, Message message, List<Channel> usable, Instant now) {
        List<String> problems = new ArrayList<>();
        boolean worthRetrying = false;
        for (Channel channel : usable) {
            if (channel.id() == ChannelId.WHATSAPP && notice.bounce() != null) {
                problems.add(notice.bounceAsProblem());
                continue;
            }
            try {
                channels.send(channel, notice.to(), message);
                return notice.ended(State.SENT, problems.isEmpty() ? null : String.join("; ", problems))
                        .withChannel(channel.id())
                        .withFullText(null);
            } catch (Undelivered failure) {
                LOG.warn(
                        "Channel {} did not take notice {}: {}",
                        channel.id().text(),
                        notice.id(),
                        failure.getMessage());
                problems.add(channel.id().text() + ": " + failure.getMessage());
                worthRetrying |= failure.passing();
            }
        }
        String problem = String.join("; ", problems);
        return (worthRetrying && notice.tries() <= WAITS.size())
                ? notice.withProblem(problem).withNextTryAt(now.plus(WAITS.get(notice.tries() - 1)))
                : notice.ended(State.FAILED, problem);
    }
}
