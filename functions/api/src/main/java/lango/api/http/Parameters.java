package lango.api.http;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.lang.reflect.Field;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.stream.Collectors;
import lango.core.devices.DeviceId;
import lango.core.money.Days;
import lango.core.net.Login;
import lango.core.problems.InvalidInput;
import lango.core.problems.Require;
import org.jspecify.annotations.Nullable;

/** Reads a request's texts as values. A refusal names the parameter. */
public final class Parameters {
    private static final int DEFAULT_DAYS = 30;

    private Parameters() {}

    public static Login login(String field, String text) {
        return InvalidInput.naming(field, () -> new Login(text));
    }

    public static DeviceId device(String text) {
        return InvalidInput.naming("device", () -> new DeviceId(text));
    }

    /** The last 30 unless they are given. */
    public static Days days(@Nullable String from, @Nullable String to, LocalDate today) {
        LocalDate last = to == null ? today : date("to", to);
        return new Days(from == null ? last.minusDays(DEFAULT_DAYS - 1) : date("from", from), last);
    }

    private static LocalDate date(String field, String text) {
        try {
            return LocalDate.parse(Require.text(field, text, 10));
        } catch (DateTimeParseException malformed) {
            throw new InvalidInput(field, "must be a date such as 2027-01-31");
        }
    }

    /** Empty if it was not given. */
    public static <E extends Enum<E>> Optional<E> choice(String field, @Nullable String text, Class<E> type) {
        return Optional.ofNullable(text)
                .map(name -> Arrays.stream(type.getEnumConstants())
                        .filter(value -> value.name().equalsIgnoreCase(name))
                        .findAny()
                        .orElseThrow(() -> new InvalidInput(field, oneOf(type))));
    }

    /** The values as JSON has them, which is not always as Java does. */
    static String oneOf(Class<?> enumType) {
        return Arrays.stream(enumType.getFields())
                .filter(Field::isEnumConstant)
                .map(constant -> Optional.ofNullable(constant.getAnnotation(JsonProperty.class))
                        .map(JsonProperty::value)
                        .orElse(constant.getName()))
                .collect(Collectors.joining(", ", "must be one of ", ""));
    }

    public static byte[] base64(String field, String text) {
        try {
            return Base64.getDecoder().decode(text);
        } catch (IllegalArgumentException malformed) {
            throw new InvalidInput(field, "must be in base 64");
        }
    }
}
