package lango.cli.transfer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import lango.cli.ApiClient;
import lango.cli.Failure;
import org.jspecify.annotations.Nullable;

/** A header, a line for each page of items, and a last line that proves the file whole. See docs/developer/data.md. */
public final class ArchiveFile {
    private static final int MAX_HEADER_BYTES = 1000;

    /** Several times the largest page. A disk that was recovered can hold gigabytes without a line break. */
    private static final int MAX_LINE_BYTES = 32 << 20;

    private final Path path;
    private final ArchiveHeader header;
    private final ArchiveCipher cipher;

    private ArchiveFile(Path path, ArchiveHeader header, ArchiveCipher cipher) {
        this.path = path;
        this.header = header;
        this.cipher = cipher;
    }

    /** The file appears only once it is whole, and only its owner can read it. Returns the number of items. */
    static long write(Path path, String passphrase, Iterator<JsonNode> pages) throws IOException {
        ArchiveHeader header = ArchiveHeader.fresh();
        ArchiveCipher cipher = new ArchiveCipher(passphrase, header, header.line());
        Path partial = Files.createTempFile(path.toAbsolutePath().getParent(), ".lango-export", ".partial");
        // Ctrl-C skips the finally block.
        partial.toFile().deleteOnExit();
        try {
            long items = 0;
            try (Writer out = Files.newBufferedWriter(partial)) {
                out.write(header.line() + "\n");
                int number = 0;
                while (pages.hasNext()) {
                    JsonNode page = pages.next();
                    items += page.size();
                    out.write(cipher.seal(number++, page) + "\n");
                }
                out.write(cipher.seal(number, ApiClient.JSON.createObjectNode().put("items", items)) + "\n");
            }
            try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(partial, path);
            return items;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    public static ArchiveFile open(Path path, Supplier<String> passphrase) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            String line = new String(in.readNBytes(MAX_HEADER_BYTES), UTF_8)
                    .lines()
                    .findFirst()
                    .orElse("");
            if (line.startsWith("SQLite format 3")) {
                throw new Failure(
                        Failure.Kind.REFUSED, path + " is a backup of lango serve, and no archive. Use lango recover.");
            }
            ArchiveHeader header = ArchiveHeader.parse(line);
            return new ArchiveFile(path, header, new ArchiveCipher(passphrase.get(), header, line));
        }
    }

    ArchiveHeader header() {
        return header;
    }

    /** Hands over each page's array of items with its number, and returns how many pages there are. */
    public int forEachPage(ObjIntConsumer<JsonNode> consumer) throws IOException {
        try (BufferedReader in = Files.newBufferedReader(path, ISO_8859_1)) {
            nextLine(in);
            String line = nextLine(in);
            for (int number = 0; line != null; number++, line = nextLine(in)) {
                String damage = number == 0
                        ? "The passphrase is wrong, or the archive is damaged."
                        : "The archive is damaged at line " + (number + 2) + ".";
                JsonNode content =
                        cipher.open(number, line).orElseThrow(() -> new Failure(Failure.Kind.REFUSED, damage));
                if (!content.isArray()) {
                    return number;
                }
                consumer.accept(content, number);
            }
        }
        throw new Failure(Failure.Kind.REFUSED, "The archive is cut short.");
    }

    /** Null at the end. */
    private static @Nullable String nextLine(BufferedReader in) throws IOException {
        StringBuilder line = new StringBuilder();
        char[] chunk = new char[8192];
        while (line.length() <= MAX_LINE_BYTES) {
            in.mark(chunk.length);
            int length = in.read(chunk);
            if (length < 0) {
                return line.isEmpty() ? null : line.toString().strip();
            }
            int end = String.valueOf(chunk, 0, length).indexOf('\n');
            if (end >= 0) {
                in.reset();
                return line.append(chunk, 0, in.read(chunk, 0, end + 1))
                        .toString()
                        .strip();
            }
            line.append(chunk, 0, length);
        }
        throw new Failure(Failure.Kind.REFUSED, "The archive is damaged: a line is longer than any page can be.");
    }
}
