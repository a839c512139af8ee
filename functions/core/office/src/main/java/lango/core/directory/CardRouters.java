package lango.core.directory;

import lango.core.lines.Line;

import jakarta.inject.Singleton;

import org.jspecify.annotations.Nullable;

import lango.core.net.Login;

import java.util.stream.Collectors;

import java.util.EnumSet;

import lango.core.store.Key;

import java.util.List;

import lango.core.store.Facts;

import java.util.Set;

import lango.core.subscribers.LastRouters;

import lango.core.store.Page;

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
