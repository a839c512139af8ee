package lango.core.archive;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import lango.core.customers.Customers;
import lango.core.lines.Lines;
import lango.core.plans.Plans;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.NotFound;
import lango.core.problems.Require;
import lango.core.routers.Routers;
import lango.core.settings.SettingsStore;
import lango.core.store.Backfill;
import lango.core.store.Codec;
import lango.core.store.Facts;
import lango.core.store.Item;
import lango.core.store.Parallel;
import lango.core.store.Table;
import lango.core.tokens.Token;
import lango.core.tokens.Tokens;

/** Fills a store that is not in use from an archive, page by page and in order. One that is interrupted can go on. */
@Singleton
public final class Restores {
    private final Facts facts;
    private final Table table;
    private final Sealing sealing;
    private final Lines lines;
    private final Customers customers;
    private final Plans plans;
    private final Routers routers;
    private final SettingsStore settings;
    private final Tokens tokens;
    private final Backfill backfill;

    public Restores(
            Facts facts,
            Table table,
            Sealing sealing,
            Lines lines,
            Customers customers,
            Plans plans,
            Routers routers,
            SettingsStore settings,
            Tokens tokens,
            Backfill backfill) {
        this.facts = facts;
        this.table = table;
        this.sealing = sealing;
        this.lines = lines;
        this.customers = customers;
        this.plans = plans;
        this.routers = routers;
        this.settings = settings;
        this.tokens = tokens;
        this.backfill = backfill;
    }

    /** While it is, no job may run: a payment whose receipt has not arrived yet would be credited again. */
    public boolean isUnfinished() {
        return facts.find(Restore.KEY).filter(restore -> !restore.isFinished()).isPresent();
    }

    /** Begins the restore of this archive, or finds how far it has come. */
    public Restore begin(String archive, int format, int pages) {
        Require.id("archive", archive);
        Require.range("pages", pages, 1, 10_000_000);
        if (format != Exports.FORMAT) {
            throw new InvalidInput("format", format + " is not one that this Lango can read: upgrade it first");
        }
        return facts.update(Restore.KEY, draft -> {
            Restore earlier = draft.find().orElse(null);
            if (earlier != null && earlier.archive().equals(archive)) {
                return earlier;
            }
            if (earlier != null && !earlier.isFinished()) {
                throw new Conflict(
                        null, "This store is half restored from another archive. Finish that one, or use a new store");
            }
            requireUnused();
            backfill.suspend();
            return draft.set(new Restore(archive, pages, 0));
        });
    }

    /** A page that is done already is not written again: its items may have changed since. */
    public Restore put(String archive, int page, List<ArchivedItem> items) {
        Restore restore = facts.find(Restore.KEY)
                .filter(found -> found.archive().equals(archive))
                .orElseThrow(() -> new NotFound("restore", archive));
        Require.range("page", page, 0, Math.min(restore.pagesDone(), restore.pages() - 1));
        Require.range("items", items.size(), 0, Exports.MAX_PAGE);
        if (page < restore.pagesDone()) {
            return restore;
        }
        Parallel.forEachIndex(
                items.size(),
                index -> write(Require.present("items", items.get(index)).toItem(sealing)));
        if (page == restore.pages() - 1) {
            backfill.startOver();
        }
        Restore advanced = facts.update(Restore.KEY, draft -> {
            Restore stored = draft.find().orElse(restore);
            return stored.pagesDone() == page ? draft.set(new Restore(archive, stored.pages(), page + 1)) : stored;
        });
        if (advanced.isFinished()) {
            settings.latest();
            routers.latest();
            tokens.all();
        }
        return advanced;
    }

    /** The archive wins, except over this installation's own tokens, with which its FreeRADIUS and its owner get in. */
    private void write(Item item) {
        String type = item.content() == null ? "" : item.content().type();
        if (type.equals(Codec.nameOf(Backfill.Progress.class))) {
            return;
        }
        boolean isToken = type.equals(Codec.nameOf(Token.class));
        String version = null;
        while (!table.put(item, version) && !isToken) {
            version = table.get(item.key()).map(Item::version).orElse(null);
        }
    }

    private void requireUnused() {
        List<String> found = new ArrayList<>();
        Map.of(
                        "connections",
                        lines.page("", null, 1).items(),
                        "customers",
                        customers.page(null, 1).items(),
                        "plans",
                        plans.all(),
                        "routers",
                        routers.latest())
                .forEach((kind, items) -> {
                    if (!items.isEmpty()) {
                        found.add(kind);
                    }
                });
        if (!found.isEmpty()) {
            Collections.sort(found);
            throw new Conflict(
                    null,
                    "This store is in use: it has " + String.join(", ", found)
                            + ". Restore into a new deployment, or into lango serve on a new folder");
        }
    }
}
