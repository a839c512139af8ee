package lango.api.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Collectors;
import lango.core.problems.InvalidInput;
import org.jspecify.annotations.Nullable;

/** Says in plain words why a body could not be read. It never quotes a value, which could be a password. */
final class JsonFaults {
    private JsonFaults() {}

    static Optional<InvalidInput> within(@Nullable Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof JsonProcessingException json) {
                return Optional.of(explain(json));
            }
        }
        return Optional.empty();
    }

    static InvalidInput explain(JsonProcessingException fault) {
        if (!(fault instanceof JsonMappingException mapping) || isSyntax(fault.getCause())) {
            JsonLocation at = requireNonNullElse(fault.getLocation(), JsonLocation.NA);
            return new InvalidInput(
                    "The body is not valid JSON at line " + at.getLineNr() + ", column " + at.getColumnNr());
        }
        String field = mapping.getPath().stream()
                .map(step -> requireNonNullElse(step.getFieldName(), Integer.toString(step.getIndex())))
                .collect(Collectors.joining("."));
        if (field.isEmpty()) {
            return fault.getCause() instanceof InvalidInput invalid
                    ? invalid
                    : new InvalidInput("The body must be a JSON object");
        }
        return fault.getCause() instanceof InvalidInput invalid
                ? invalid.within(field)
                : new InvalidInput(field, problemOf(mapping));
    }

    private static boolean isSyntax(@Nullable Throwable cause) {
        return cause instanceof StreamReadException && !(cause instanceof InputCoercionException);
    }

    private static String problemOf(JsonMappingException fault) {
        if (fault instanceof UnrecognizedPropertyException) {
            return "is not a field that can be set here";
        }
        Class<?> type = fault instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
        if (type == null) {
            return "is out of range";
        }
        if (type.isEnum()) {
            return Parameters.oneOf(type);
        }
        if (type == boolean.class || type == Boolean.class) {
            return "must be true or false";
        }
        if (type == BigDecimal.class) {
            return "must be a number";
        }
        if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
            return "must be a whole number";
        }
        if (Collection.class.isAssignableFrom(type)) {
            return "must be a list";
        }
        return (TextTypes.includes(type) || type == String.class) ? "must be text in quotes" : "must be an object";
    }
}
