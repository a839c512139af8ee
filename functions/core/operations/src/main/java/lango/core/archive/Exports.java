package lango.core.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.util.Base64;
import java.util.regex.Pattern;
import lango.core.imports.ImportJob;
import lango.core.problems.Conflict;
import lango.core.store.ItemKey;
import lango.core.store.Page;
import lango.core.store.Table;
import org.jspecify.annotations.Nullable;

/** Reads out the whole store. Besides the one pass of {@code Backfill}, nothing else scans the table. */
@Singleton
public final class Exports {
    public static final int FORMAT = 1;
    public static final int MAX_PAGE = 500;

    /** Work in progress that belongs to this installation: imports with their files, and the marks of a restore and a backfill. */
    private static final Pattern LEFT_OUT = Pattern.compile("import(-.*)?|restore|backfill");

    private static final char BETWEEN_KEYS = '\0';

    private final Table table;
    private final Sealing sealing;
    private final Restores restores;
    private final ImportJob imports;

    public Exports(Table table, Sealing sealing, Restores restores, ImportJob imports) {
        this.imports = imports;
        this.table = table;
        this.sealing = sealing;
        this.restores = restores;
    }

    public Page<ArchivedItem> page(@Nullable String cursor) {
        if (restores.isUnfinished()) {
            throw new Conflict(null, "This store is half restored. Run lango restore again to finish it");
        }
        if (cursor == null && imports.running().stream().anyMatch(running -> !running.dryRun())) {
            throw new Conflict(
                    null, "An import is under way, and an archive would hold half of it. Export when it has finished");
        }
        Table.Scan scan = table.scan(cursor == null ? null : keyOf(cursor), MAX_PAGE);
        ItemKey last = scan.last();
        return new Page<>(
                scan.items().stream()
                        .filter(item -> item.content() == null
                                || !LEFT_OUT.matcher(item.content().type()).matches())
                        .map(item -> ArchivedItem.of(item, sealing))
                        .toList(),
                last == null
                        ? null
                        : Base64.getUrlEncoder()
                                .encodeToString((last.partition() + BETWEEN_KEYS + last.sort()).getBytes(UTF_8)));
    }

    private static ItemKey keyOf(String cursor) {
        try {
            String keys = new String(Base64.getUrlDecoder().decode(cursor), UTF_8);
            int between = keys.indexOf(BETWEEN_KEYS);
            if (between > 0 && between < keys.length() - 1 && keys.length() <= 3072) {
                return new ItemKey(keys.substring(0, between), keys.substring(between + 1));
            }
        } catch (IllegalArgumentException notBase64) {
            // Reported below.
        }
        throw Page.badCursor();
    }
}
