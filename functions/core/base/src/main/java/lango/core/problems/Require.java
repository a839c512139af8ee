package lango.core.problems;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The checks that give every input its stated limit. */
public final class Require {
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    private Require() {}

    public static <T> T present(String field, @Nullable T value) {
        if (value == null) {
            throw new InvalidInput(field, "is required");
        }
        return value;
    }

    /** One line that is not blank, of at most {@code maxBytes} in UTF-8, which is how RADIUS counts. */
    public static String text(String field, @Nullable String value, int maxBytes) {
        String text = present(field, value);
        if (text.isBlank()) {
            throw new InvalidInput(field, "must not be empty");
        }
        if (text.getBytes(UTF_8).length > maxBytes) {
            throw new InvalidInput(field, "must be at most " + maxBytes + " bytes long");
        }
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw new InvalidInput(field, "must not contain control characters");
        }
        return text;
    }

    public static void optionalText(String field, @Nullable String value, int maxBytes) {
        if (value != null) {
            text(field, value, maxBytes);
        }
    }

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    /** A name that is safe in a URL, a file name and a FreeRADIUS configuration. */
    public static String id(String field, @Nullable String value) {
        String id = present(field, value);
        if (!isId(id)) {
            throw new InvalidInput(
                    field,
                    "must be 1 to 64 letters, digits, dots, dashes or underscores, starting with a letter or digit");
        }
        return id;
    }

    public static void range(String field, long value, long min, long max) {
        if (value < min || value > max) {
            throw new InvalidInput(field, "must be between " + min + " and " + max);
        }
    }

    public static void optionalRange(String field, @Nullable Number value, long min, long max) {
        if (value != null) {
            range(field, value.longValue(), min, max);
        }
    }

    /** An unchangeable copy, without repeats. No list is an empty one. */
    public static <T> List<T> entries(String field, @Nullable List<T> given, int most) {
        List<T> entries = given == null ? List.of() : given;
        if (entries.size() > most) {
            throw new InvalidInput(field, "must have at most " + most + " entries");
        }
        return entries.stream().map(entry -> present(field, entry)).distinct().toList();
    }

    /** Above 0 and at most 100, with at most two decimals. Returns it without trailing zeros. */
    public static BigDecimal percent(String field, @Nullable BigDecimal value) {
        BigDecimal percent = present(field, value).stripTrailingZeros();
        if (percent.signum() <= 0 || percent.compareTo(BigDecimal.valueOf(100)) > 0 || percent.scale() > 2) {
            throw new InvalidInput(field, "must be more than 0 and at most 100, with at most two decimals");
        }
        return percent.setScale(Math.max(0, percent.scale()));
    }
}
