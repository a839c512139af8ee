package lango.core.sessions;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import lango.core.net.Ipv4Address;
import lango.core.store.Backlog;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.Lists;
import lango.core.store.TaskHandler;

/** The history of each address. */
@Singleton
public final class Holdings implements TaskHandler<Holding> {
    private final Facts facts;
    private final Lists lists;
    private final Backlog backlog;

    public Holdings(Facts facts, Lists lists, Backlog backlog) {
        this.facts = facts;
        this.lists = lists;
        this.backlog = backlog;
    }

    @Override
    public void run(Holding holding) {
        if (holding.stoppedAt() == null && facts.create(holding)) {
            return;
        }
        facts.edit(holding.key(), draft -> {
            if (draft.find()
                    .filter(known -> known.revision() >= holding.revision())
                    .isEmpty()) {
                draft.set(holding);
            }
        });
    }

    /** Those that may touch this time. The unfiled are read first, so that one which is filed meanwhile is not missed. */
    public List<Holding> between(Ipv4Address address, Instant from, Instant to) {
        Map<Key<Holding>, Holding> latest = new LinkedHashMap<>();
        Consumer<Holding> keep = holding ->
                latest.merge(holding.key(), holding, BinaryOperator.maxBy(Comparator.comparing(Holding::revision)));
        backlog.of(Holding.class)
                .filter(holding -> holding.tenure().address().equals(address))
                .forEach(keep);
        // One that is still waiting as open may be on file as closed, too long ago to be among those asked for.
        List<Key<Holding>> unfiled = List.copyOf(latest.keySet());
        Facts.Snapshot filed = facts.readAll(unfiled);
        unfiled.forEach(key -> filed.find(key).ifPresent(keep));
        Holding.around(address, from, to)
                .forEach(query -> lists.all(Holding.class, query).forEach(keep));
        return latest.values().stream()
                .filter(holding -> holding.mayTouch(from, to))
                .toList();
    }
}
