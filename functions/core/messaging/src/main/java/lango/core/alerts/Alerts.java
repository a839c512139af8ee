package lango.core.alerts;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lango.core.alerts.AlertSettings.Way;
import lango.core.channels.Channel;
import lango.core.channels.ChannelId;
import lango.core.channels.Channels;
import lango.core.channels.Mailer;
import lango.core.channels.StandIns;
import lango.core.channels.Undelivered;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.secrets.Secret;
import lango.core.settings.Deployment;
import lango.core.settings.Settings;
import lango.core.settings.SettingsStore;
import lango.core.store.Draft;
import lango.core.store.Facts;
import lango.core.wording.Phrasing;
import org.jspecify.annotations.Nullable;

/** The owner's choice of alerts, and the sending of one. */
@Singleton
public final class Alerts {

    /** @param problem null if it was sent */
    public record Trial(Way way, @Nullable String problem) {}

    private final Facts facts;
    private final Channels channels;
    private final Telegram telegram;
    private final Mailer mailer;
    private final SettingsStore settings;
    private final Deployment deployment;

    public Alerts(
            Facts facts,
            Channels channels,
            Telegram telegram,
            Mailer mailer,
            SettingsStore settings,
            Deployment deployment) {
        this.facts = facts;
        this.channels = channels;
        this.telegram = telegram;
        this.mailer = mailer;
        this.settings = settings;
        this.deployment = deployment;
    }

    public Optional<AlertSettings> find() {
        return facts.find(AlertSettings.KEY);
    }

    /** Why the latest alert did not arrive, if it did not. */
    public Optional<String> problem() {
        return facts.find(Watch.KEY).map(Watch::problem);
    }

    /** Without a token it is the stored bot, but only at the same host: otherwise anyone could have the token sent to theirs. */
    public Optional<TelegramBot> botOf(@Nullable Secret token, @Nullable String baseUrl) {
        if (!deployment.local()) {
            StandIns.refuse("baseUrl", baseUrl);
        }
        return token == null
                ? find().map(AlertSettings::bot).filter(stored -> Objects.equals(stored.baseUrl(), baseUrl))
                : Optional.of(new TelegramBot(new Secret(token.reveal().strip()), baseUrl));
    }

    public AlertSettings save(AlertSettings wanted) {
        if (wanted.ways().isEmpty()) {
            throw new InvalidInput("Enter a Telegram chat or an email address");
        }
        if (wanted.email() != null && channels.find(ChannelId.EMAIL).isEmpty()) {
            throw new InvalidInput("email", "needs the email channel, which is not set up");
        }
        facts.edit(AlertSettings.KEY, draft -> draft.set(wanted));
        facts.edit(Watch.KEY, draft -> draft.find().ifPresent(watch -> draft.set(watch.withProblem(null))));
        return wanted;
    }

    public void switchOff() {
        facts.edit(AlertSettings.KEY, Draft::delete);
        facts.edit(Watch.KEY, Draft::delete);
    }

    public List<Telegram.Chat> recentChats(TelegramBot bot) {
        try {
            return telegram.recentChats(bot);
        } catch (Undelivered failure) {
            throw new Conflict("botToken", failure.withAnswer());
        }
    }

    public List<Trial> test() {
        AlertSettings wanted = find().orElseThrow(() -> new Conflict(null, "Alerts are not set up"));
        return wanted.ways().stream()
                .map(way -> trial(wanted, way, wordsFor(wanted).test()))
                .toList();
    }

    /**
     * Sends at once and writes nothing, because the commonest cause is a full disk.
     *
     * @param taken whether it was only the copy off the machine that failed
     * @return whether the owner has been told by any way
     */
    public boolean tellOfFailedBackup(boolean taken) {
        return find().filter(wanted -> wanted.kinds().contains(AlertKind.BACKUPS)).stream()
                .flatMap(wanted -> wanted.ways().stream()
                        .map(way -> trial(wanted, way, wordsFor(wanted).backupFailed(taken))))
                .toList()
                .stream()
                .anyMatch(trial -> trial.problem() == null);
    }

    AlertWords wordsFor(AlertSettings wanted) {
        Settings current = settings.current();
        return new AlertWords(new Phrasing(wanted.language(), current), deployment.publicUrl(current));
    }

    /** The email channel is used even if it is switched off, which is about subscribers. */
    void send(AlertSettings wanted, Way way, Alert alert) {
        if (way == Way.TELEGRAM) {
            telegram.send(
                    requireNonNull(wanted.bot()),
                    requireNonNull(wanted.chatId()),
                    alert.subject() + "\n" + alert.text());
        } else {
            Channel email = channels.find(ChannelId.EMAIL)
                    .orElseThrow(() -> new Undelivered("The email channel is not set up", true, ""));
            mailer.mail(email, requireNonNull(wanted.email()), alert.subject(), alert.text());
        }
    }

    private Trial trial(AlertSettings wanted, Way way, Alert alert) {
        try {
            send(wanted, way, alert);
            return new Trial(way, null);
        } catch (Undelivered failure) {
            return new Trial(way, failure.withAnswer());
        }
    }
}
