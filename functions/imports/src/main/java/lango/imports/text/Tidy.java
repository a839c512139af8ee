package lango.imports.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Removes what people cannot see in a cell. Never for a password. */
public final class Tidy {
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060\\uFEFF]");
    private static final Pattern SPACES = Pattern.compile("[\\p{Cc}\\p{Z}]+");
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([., ]\\d{3}){1,5}");

    private Tidy() {}

    /** On one line, with single spaces. */
    public static String text(String cell) {
        String visible = INVISIBLE.matcher(cell).replaceAll("");
        return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    /** Spaces inside a login are part of it. Fixed-width exports pad one with NUL. */
    public static String login(String cell) {
        return INVISIBLE
                .matcher(cell)
                .replaceAll("")
                .replace('\u00A0', ' ')
                .replace('\0', ' ')
                .strip();
    }

    /** In lower case, with ordinary digits and signs. */
    public static String plain(String cell) {
        return Normalizer.normalize(text(cell), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replace('\u2013', '-');
    }

    /** {@link #plain}, and a whole number as bare digits, where a spreadsheet has made it 20.0 or 1,048,576. */
    public static String count(String cell) {
        String plain = plain(cell);
        return GROUPED.matcher(plain).matches()
                ? plain.replaceAll("\\D", "")
                : plain.replaceFirst("^(\\d+)[.,]0{1,2}$", "$1");
    }

    /** Letters and digits alone, so that "No. Telepon *" and "no_telepon" are the same. */
    public static String word(String cell) {
        return NOT_A_WORD
                .matcher(Normalizer.normalize(plain(cell), Normalizer.Form.NFD))
                .replaceAll("");
    }
}
