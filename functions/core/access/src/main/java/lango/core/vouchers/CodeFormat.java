package lango.core.vouchers;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import lango.core.secrets.RandomText;

/**
 * The shape of a batch's codes.
 *
 * @param length of the random part
 * @param prefix in capitals; empty for none
 */
public record CodeFormat(int length, Alphabet alphabet, String prefix) {
    public static final int MAX_LENGTH = 20;

    private static final int MIN_LENGTH = 4;
    private static final Pattern PREFIX = Pattern.compile("[A-Za-z0-9]{0,8}");

    /** 49 bits. */
    public static final CodeFormat DEFAULT = new CodeFormat(10, Alphabet.MIXED, "");

    public enum Alphabet {
        @JsonProperty("digits")
        DIGITS("0123456789"),
        @JsonProperty("letters")
        LETTERS(RandomText.UNAMBIGUOUS.replaceAll("\\d", "")),
        @JsonProperty("mixed")
        MIXED(RandomText.UNAMBIGUOUS);

        private final String characters;

        Alphabet(String characters) {
            this.characters = characters;
        }
    }

    public CodeFormat {
        Require.range("code.length", length, MIN_LENGTH, MAX_LENGTH);
        prefix = requireNonNullElse(prefix, "");
        if (!PREFIX.matcher(prefix).matches()) {
            throw new InvalidInput("code.prefix", "must be at most 8 letters or digits");
        }
        prefix = prefix.toUpperCase(Locale.ROOT);
    }

    public String random() {
        return prefix + RandomText.from(alphabet.characters, length);
    }

    /** With dashes, which also keep a spreadsheet from reading digits as a number and dropping its leading zeros. */
    public String printed(String code) {
        String random = code.substring(prefix.length());
        String grouped =
                alphabet == Alphabet.DIGITS ? random.replaceAll("(...)(?=..)", "$1-") : VoucherCode.printed(random);
        return prefix.isEmpty() ? grouped : prefix + "-" + grouped;
    }

    CodeFormat withLength(int other) {
        return new CodeFormat(other, alphabet, prefix);
    }

    /** The chance that a guess in this format is one given code of the other. Formats overlap: digits are also mixed. */
    double chanceOfHitting(CodeFormat other) {
        if (prefix.length() + length != other.prefix.length() + other.length) {
            return 0;
        }
        return IntStream.range(0, prefix.length() + length)
                .mapToDouble(place -> chanceOfSame(charactersAt(place), other.charactersAt(place)))
                .reduce(1, (a, b) -> a * b);
    }

    private String charactersAt(int place) {
        return place < prefix.length() ? prefix.substring(place, place + 1) : alphabet.characters;
    }

    private static double chanceOfSame(String some, String others) {
        return (double) some.chars().filter(each -> others.indexOf(each) >= 0).count()
                / some.length()
                / others.length();
    }
}
