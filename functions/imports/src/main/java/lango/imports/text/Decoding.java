package lango.imports.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import lango.core.importfile.UnreadableFile;
import org.jspecify.annotations.Nullable;

/** Bytes to text whose lines end in LF. */
public final class Decoding {
    /** Stands where a byte could not be read. */
    public static final char UNREADABLE = '\uFFFD';

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int SAMPLE = 4096;

    private Decoding() {}

    /** A byte-order mark outranks {@code stated}. */
    public static String textOf(byte[] bytes, @Nullable Charset stated, Consumer<String> onGuess) {
        Charset charset = marked(bytes)
                .or(() -> Optional.ofNullable(stated))
                .or(() -> unmarkedUtf16(bytes))
                .orElseGet(() -> {
                    Charset likely = likely(bytes);
                    if (likely.equals(WINDOWS_1252)) {
                        onGuess.accept(
                                "The file is not UTF-8, and was read as Windows-1252. If names look wrong, set the option encoding.");
                    }
                    return likely;
                });
        String text = new String(bytes, charset);
        if (text.chars().limit(SAMPLE).filter(Decoding::isBinary).count() * 50 > Math.min(SAMPLE, text.length())
                || text.startsWith("%PDF")) {
            throw new UnreadableFile("This is not a RouterOS export, an SQL dump, a CSV file or an Excel workbook."
                    + " A router's .backup file cannot be read: use /export.");
        }
        // Files that were joined have a mark in the middle, and DOS ends one with Ctrl-Z.
        return text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** UTF-8, unless fewer of the bytes beyond ASCII fit it than do not. */
    public static Charset likely(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        long unreadable =
                text.chars().filter(character -> character == UNREADABLE).count();
        long read = text.chars().filter(character -> character > 127).count() - unreadable;
        return unreadable > read ? WINDOWS_1252 : UTF_8;
    }

    private static Optional<Charset> marked(byte[] bytes) {
        if (Unpacked.startsWith(bytes, "efbbbf")) {
            return Optional.of(UTF_8);
        }
        if (Unpacked.startsWith(bytes, "fffe")) {
            return Optional.of(Unpacked.startsWith(bytes, "fffe0000") ? Charset.forName("UTF-32LE") : UTF_16LE);
        }
        return Unpacked.startsWith(bytes, "feff") ? Optional.of(UTF_16BE) : Optional.empty();
    }

    /** In UTF-16, every other byte of Latin text is zero. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 4 <= length) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
    }

    private static boolean isBinary(int character) {
        return character < ' ' && !Character.isWhitespace(character) && character != 0x1A;
    }
}
