package lango.core.channels;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lango.core.problems.InvalidInput;
import lango.core.problems.NotFound;
import lango.core.secrets.Secret;
import lango.core.settings.Deployment;
import lango.core.store.Cached;
import lango.core.store.Draft;
import lango.core.store.Facts;
import lango.core.store.Lists;
import lango.core.store.Query;
import lango.core.wording.Message;
import lango.core.wording.NoticeKind;

@Singleton
public final class Channels {
    private final Facts facts;
    private final Lists lists;
    private final List<Carrier> carriers;
    private final Deployment deployment;
    private final Cached<List<Channel>> cached = new Cached<>(this::switchedOn);

    public Channels(Facts facts, Lists lists, List<Carrier> carriers, Deployment deployment) {
        this.facts = facts;
        this.lists = lists;
        this.carriers = carriers;
        this.deployment = deployment;
    }

    /** In the order in which they are tried. */
    public List<Channel> all() {
        return lists.all(Channel.class, Query.partition(Channel.PARTITION)).stream()
                .sorted(Comparator.comparing(Channel::id))
                .toList();
    }

    public List<Channel> switchedOn() {
        return all().stream().filter(Channel::enabled).toList();
    }

    public List<Channel> carrying(NoticeKind kind, Medium medium) {
        return switchedOn().stream()
                .filter(channel -> channel.carries(kind, medium))
                .toList();
    }

    /** Whether a subscriber can be promised this notice. Up to 10 s old. */
    public boolean anyCarries(NoticeKind kind, Medium medium) {
        return cached.get().stream().anyMatch(channel -> channel.carries(kind, medium));
    }

    public Optional<Channel> find(ChannelId id) {
        return facts.find(Channel.key(id));
    }

    public Channel get(ChannelId id) {
        return find(id).orElseThrow(() -> new NotFound("configured channel", id.text()));
    }

    /** Without a secret it keeps the stored one, but only for the same host: otherwise anyone could have it sent to theirs. */
    public Channel save(Channel channel) {
        Endpoint endpoint = channel.endpoint();
        if (!deployment.local()) {
            endpoint.requireFitForProduction();
        }
        Channel saved = facts.update(channel.key(), draft -> {
            Secret secret = Optional.ofNullable(channel.secret())
                    .or(() -> draft.find()
                            .filter(stored -> stored.endpoint().host().equals(endpoint.host()))
                            .map(Channel::secret))
                    .orElse(null);
            if (secret == null && endpoint.needsSecret()) {
                throw new InvalidInput("secret", "is required for a new channel, and again when its host changes");
            }
            Secret appSecret = channel.appSecret() != null
                    ? channel.appSecret()
                    : draft.find().map(Channel::appSecret).orElse(null);
            return draft.set(channel.withSecret(secret).withAppSecret(appSecret));
        });
        cached.forget();
        return saved;
    }

    public void delete(ChannelId id) {
        facts.edit(get(id).key(), Draft::delete);
        cached.forget();
    }

    /** See {@link Carrier#send}. */
    public void send(Channel channel, String to, Message message) {
        carriers.stream()
                .filter(carrier -> carrier.serves(channel.endpoint()))
                .findAny()
                .orElseThrow()
                .send(channel, to, message);
    }
}
