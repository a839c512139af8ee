package lango.core.imports;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import lango.core.importfile.ImportFile;
import lango.core.problems.Conflict;
import lango.core.problems.InvalidInput;
import lango.core.problems.NotFound;
import lango.core.problems.Require;
import lango.core.secrets.RandomText;
import lango.core.secrets.Secret;
import lango.core.store.Draft;
import lango.core.store.DueHandler;
import lango.core.store.Fact;
import lango.core.store.Facts;
import lango.core.store.Key;
import lango.core.store.Parallel;
import lango.core.store.StoredAs;
import lango.core.store.Unaudited;

/** Files that arrive in parts, because a Lambda takes no more than 6 MB at once. They are encrypted, and kept for an hour. */
@Singleton
public final class Uploads implements DueHandler<Uploads.Upload> {
    /** Encoded, encrypted and encoded again, this is just under the store's 400 KB. */
    private static final int PIECE_BYTES = 192 * 1024;

    private static final int PIECES_IN_PART = 16;
    public static final int PART_BYTES = PIECE_BYTES * PIECES_IN_PART;

    private static final Duration LIFETIME = Duration.ofHours(1);

    @Unaudited
    @StoredAs("import-upload")
    public record Upload(String id, int size, Instant dueAt) implements Fact {
        static Key<Upload> key(String id) {
            return Key.of(Upload.class, "import-upload#" + id);
        }

        @Override
        public Key<Upload> key() {
            return key(id);
        }
    }

    /** @param discardAt for a piece that is written while its upload is being deleted */
    @Unaudited
    @StoredAs("import-piece")
    record Piece(String upload, int number, Secret base64, Instant discardAt) implements Fact {
        static Key<Piece> key(String upload, int number) {
            return Key.of(Piece.class, "import-piece#" + upload + "#" + number);
        }

        @Override
        public Key<Piece> key() {
            return key(upload, number);
        }
    }

    private final Facts facts;
    private final Clock clock;

    public Uploads(Facts facts, Clock clock) {
        this.facts = facts;
        this.clock = clock;
    }

    public Upload begin(long size) {
        if (size < 1 || size > ImportFile.MAX_BYTES) {
            throw new InvalidInput(size < 1 ? "The file is empty." : ImportFile.TOO_LARGE);
        }
        Upload upload = new Upload(RandomText.id(), (int) size, clock.instant().plus(LIFETIME));
        facts.create(upload);
        return upload;
    }

    /** A file of one part, which Lango has fetched itself. */
    public Upload keep(byte[] file) {
        Upload upload = begin(file.length);
        put(upload.id(), 0, file);
        return upload;
    }

    /** @param part counts from 0; one that is sent again replaces the first */
    public void put(String id, int part, byte[] bytes) {
        Upload upload = get(id);
        Require.range("part", part, 0, (upload.size() - 1) / PART_BYTES);
        int expected = Math.min(PART_BYTES, upload.size() - part * PART_BYTES);
        if (bytes.length != expected) {
            throw new InvalidInput(
                    "Part " + part + " must be " + expected + " bytes long, and is " + bytes.length + ".");
        }
        Parallel.forEachIndex(piecesIn(bytes.length), index -> {
            byte[] slice =
                    Arrays.copyOfRange(bytes, index * PIECE_BYTES, Math.min(bytes.length, (index + 1) * PIECE_BYTES));
            Piece piece = new Piece(
                    id,
                    part * PIECES_IN_PART + index,
                    new Secret(Base64.getEncoder().encodeToString(slice)),
                    upload.dueAt().plus(Duration.ofDays(90)));
            facts.edit(piece.key(), draft -> draft.set(piece));
        });
    }

    public byte[] read(String id) {
        byte[] file = new byte[get(id).size()];
        Parallel.forEachIndex(piecesIn(file.length), number -> {
            Piece piece = facts.find(Piece.key(id, number))
                    .orElseThrow(() -> new Conflict(
                            "upload", "Part " + number / PIECES_IN_PART + " of the upload has not been sent"));
            byte[] slice = Base64.getDecoder().decode(piece.base64().reveal());
            System.arraycopy(slice, 0, file, number * PIECE_BYTES, slice.length);
        });
        return file;
    }

    public void delete(String id) {
        onDue(get(id));
    }

    @Override
    public void onDue(Upload upload) {
        Parallel.forEachIndex(
                piecesIn(upload.size()), number -> facts.edit(Piece.key(upload.id(), number), Draft::delete));
        facts.edit(upload.key(), Draft::delete);
    }

    private Upload get(String id) {
        return Optional.of(id)
                .filter(Require::isId)
                .flatMap(valid -> facts.find(Upload.key(valid)))
                .orElseThrow(() -> new NotFound("upload", id));
    }

    private static int piecesIn(int bytes) {
        return (bytes + PIECE_BYTES - 1) / PIECE_BYTES;
    }
}
