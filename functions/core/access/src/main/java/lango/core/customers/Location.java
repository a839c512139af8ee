package lango.core.customers;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lango.core.problems.InvalidInput;

/** A point on the map, in degrees. */
public record Location(double latitude, double longitude) {
    private static final int MAX_TEXT_LENGTH = 2000;
    private static final String DEGREES = "([-+]?\\d{1,3}(?:\\.\\d{1,20})?)(?![\\d.])";
    private static final String PAIR = DEGREES + " ?[,; ][ +]*" + DEGREES;

    /** A link may hold both its pin and the middle of the view, so the forms that name a pin come first. */
    private static final List<Pattern> FORMS = Stream.of(
                    "^\\(?" + PAIR + "\\)?$",
                    ".*!3d" + DEGREES + "!4d" + DEGREES,
                    "[?&]mlat=" + DEGREES + "&mlon=" + DEGREES,
                    "[?&](?:q|query|destination|daddr|coordinate)=(?:loc:)?" + PAIR,
                    "/(?:place|search)/" + PAIR,
                    "[?&]ll=" + PAIR,
                    "^geo:(?!0,0\\?)" + PAIR,
                    "/@" + PAIR,
                    "#map=\\d+/" + DEGREES + "/" + DEGREES)
            .map(Pattern::compile)
            .toList();

    private static final String ANGLE = "(\\d{1,3})° ?(\\d{1,2})['′] ?(\\d{1,2}(?:\\.\\d{1,9})?)[\"″] ?";
    private static final Pattern SEXAGESIMAL = Pattern.compile(ANGLE + "([NS])[ ,+]*" + ANGLE + "([EW])");

    public Location {
        if (!isOnEarth(latitude, longitude)) {
            throw new InvalidInput(
                    "location", "must have a latitude between -90 and 90 and a longitude between -180 and 180");
        }
    }

    /** Coordinates, or a link of Google Maps, Apple Maps, Waze or OpenStreetMap that has them in it. */
    public static Optional<Location> read(String text) {
        if (text.length() > MAX_TEXT_LENGTH) {
            return Optional.empty();
        }
        String plain =
                text.strip().replaceAll("(?i)%2C", ",").replace("%20", " ").replaceAll("(?i)%3A", ":");
        return FORMS.stream()
                .map(form -> form.matcher(plain))
                .filter(Matcher::find)
                .findFirst()
                .flatMap(found -> at(Double.parseDouble(found.group(1)), Double.parseDouble(found.group(2))))
                .or(() -> Optional.of(SEXAGESIMAL.matcher(plain))
                        .filter(Matcher::find)
                        .flatMap(found -> at(angle(found, 1), angle(found, 5))));
    }

    public static Location parse(String field, String text) {
        return read(text)
                .orElseThrow(
                        () -> new InvalidInput(
                                field,
                                "must be coordinates such as -6.2, 106.8, or a map link that has them. A short link has none: open it, and copy the coordinates"));
    }

    private static Optional<Location> at(double latitude, double longitude) {
        return isOnEarth(latitude, longitude) ? Optional.of(new Location(latitude, longitude)) : Optional.empty();
    }

    private static boolean isOnEarth(double latitude, double longitude) {
        return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
    }

    private static double angle(Matcher found, int firstGroup) {
        double degrees = Double.parseDouble(found.group(firstGroup))
                + Double.parseDouble(found.group(firstGroup + 1)) / 60
                + Double.parseDouble(found.group(firstGroup + 2)) / 3600;
        double rounded = Math.round(degrees * 1e6) / 1e6;
        return "SW".contains(found.group(firstGroup + 3)) ? -rounded : rounded;
    }
}
