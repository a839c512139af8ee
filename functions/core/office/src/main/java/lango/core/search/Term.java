package lango.core.search;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.customers.Customer;
import lango.core.customers.Location;
import lango.core.store.Fact;
import lango.core.store.Key;
import lango.core.store.Query;
import lango.core.store.StoredAs;

/** One way to find a customer. A search reads the terms that start with what was typed. */
@StoredAs("term")
public record Term(String text, String customer) implements Fact {
    static final int MIN_LENGTH = 2;

    private static final int MAX_WORDS = 6;
    private static final int MAX_PLACE_WORDS = 40;

    /** A thousandth of a degree is about 110 m. */
    private static final int SQUARES_PER_DEGREE = 1000;

    /** As many as a number has without its country code or leading zero, or fewer. */
    private static final int PHONE_DIGITS = 8;

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]{2,40}");

    static Set<String> of(Customer customer) {
        return Stream.of(
                        wordsOf(customer.name()).stream().limit(MAX_WORDS),
                        Stream.of(customer.area(), customer.address(), customer.notes())
                                .filter(Objects::nonNull)
                                .flatMap(text -> wordsOf(text).stream())
                                .distinct()
                                .limit(MAX_PLACE_WORDS),
                        Stream.ofNullable(customer.location()).map(location -> ofSquare(location, 0, 0)),
                        Stream.ofNullable(customer.email()).map(email -> email.toLowerCase(Locale.ROOT)),
                        Stream.ofNullable(customer.phone()).map(Term::ofPhone))
                .flatMap(Function.identity())
                .collect(Collectors.toSet());
    }

    /** In lower case and without accents. */
    static List<String> wordsOf(String name) {
        String plain =
                ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
        return WORD.matcher(plain.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** The last digits backwards, so that 0812… finds +62 812…, and so does the number's end alone. */
    static String ofPhone(String phone) {
        String digits = phone.replaceAll("\\D", "").replaceFirst("^0(?=\\d{7})", "");
        return "#" + new StringBuilder(digits).reverse().substring(0, Math.min(PHONE_DIGITS, digits.length()));
    }

    /** The map's square that has this point, and then the eight around it. */
    static List<String> around(Location point) {
        List<Integer> steps = List.of(0, -1, 1);
        return steps.stream()
                .flatMap(north -> steps.stream().map(east -> ofSquare(point, north, east)))
                .toList();
    }

    private static String ofSquare(Location point, int north, int east) {
        return "@" + (Math.round(point.latitude() * SQUARES_PER_DEGREE) + north) + ","
                + (Math.round(point.longitude() * SQUARES_PER_DEGREE) + east) + ";";
    }

    static Query startingWith(String text) {
        return Query.partition(partitionOf(text)).startingWith(text);
    }

    private static String partitionOf(String text) {
        return "terms#"
                + text.substring(
                        0, text.offsetByCodePoints(0, Math.min(MIN_LENGTH, text.codePointCount(0, text.length()))));
    }

    @Override
    public Key<Term> key() {
        return Key.of(Term.class, partitionOf(text), text + " " + customer);
    }
}
