package lango.core.directory;

import jakarta.inject.Singleton;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lango.core.lines.Line;
import lango.core.net.Login;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.Page;
import lango.core.subscribers.LastRouters;
import org.jspecify.annotations.Nullable;

@Singleton
public final class CardRouters implements LastRouters {

    private final Facts facts;
    private final Directory directory;

    public CardRouters(Facts facts, Directory directory) {
        this.facts = facts;
        this.directory = directory;
    }

    @Override
    public Page<Line> linesOn(String router, @Nullable String cursor, int limit) {
        return directory.page(new Directory.Filter("", EnumSet.allOf(Shelf.class), null, router, null), cursor, limit);
    }

    @Override
    public Set<String> of(List<Login> logins) {
        List<Key<Card>> keys = logins.stream().map(Card::key).toList();
        Facts.Snapshot read = facts.readAll(keys);
        return keys.stream()
                .flatMap(key -> read.find(key).map(Card::router).stream())
                .collect(Collectors.toSet());
    }
}
