package lango.core.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import lango.core.store.Codec;
import lango.core.store.Draft;
import lango.core.store.DueHandler;
import lango.core.store.Facts;
import lango.core.store.Parallel;

/**
 * Keeps an import's entries until their turn. They are gzipped, because one request has to store them all, and a new
 * DynamoDB table takes only 4 MB of writes a second.
 */
@Singleton
public final class EntryPages implements DueHandler<EntryPage> {
    /** As many lines as the store reads in one call. */
    private static final int SIZE = 100;

    private static final Duration LIFETIME = Duration.ofDays(3);

    private final Facts facts;
    private final Codec codec;

    public EntryPages(Facts facts, Codec codec) {
        this.facts = facts;
        this.codec = codec;
    }

    /** Plans have pages of their own, so that they exist before their first subscriber. */
    void store(Import begun, List<Entry> plans, List<Entry> rows) {
        List<List<Entry>> pages = Stream.concat(split(plans), split(rows)).toList();
        Instant deleteAt = begun.createdAt().plus(LIFETIME);
        Parallel.forEachIndex(
                pages.size(),
                number -> facts.create(packed(new EntryPage(begun.id(), number, pages.get(number), null, deleteAt))));
    }

    /** The page that the import has come to. Empty once it is deleted. */
    Optional<EntryPage> next(Import running) {
        return facts.find(EntryPage.key(running.id(), running.pagesDone())).map(this::unpacked);
    }

    void delete(EntryPage page) {
        facts.edit(page.key(), Draft::delete);
    }

    @Override
    public void onDue(EntryPage page) {
        delete(page);
    }

    private static Stream<List<Entry>> split(List<Entry> entries) {
        return IntStream.iterate(0, from -> from < entries.size(), from -> from + SIZE)
                .mapToObj(from -> entries.subList(from, Math.min(entries.size(), from + SIZE)));
    }

    private EntryPage packed(EntryPage page) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(codec.encode(page, page.key().item()).getBytes(UTF_8));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        String packed = Base64.getEncoder().encodeToString(bytes.toByteArray());
        return new EntryPage(page.importId(), page.number(), List.of(), packed, page.dueAt());
    }

    private EntryPage unpacked(EntryPage page) {
        if (page.packed() == null) {
            return page;
        }
        try (InputStream gzip =
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(page.packed())))) {
            return codec.decode(
                    new String(gzip.readAllBytes(), UTF_8),
                    EntryPage.class,
                    page.key().item());
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
