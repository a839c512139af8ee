package lango.imports.rows;

import java.util.Locale;
import java.util.regex.Pattern;
import lango.core.importfile.SubscriberRow;
import lango.core.net.RateLimit;

/** Many operators cut a subscriber off by moving them to a profile, group or address list that is kept for it. */
public final class CutOff {
    /** For such a profile that has no speed. Whoever is let back in must not find the line unlimited. */
    public static final RateLimit CRAWL = RateLimit.of(64, 64);

    private static final Pattern NAME = Pattern.compile(
            "(?<!(non|no|not|anti|tanpa|bebas)[ _-]?)(isolir|isolasi|isolated|expired|suspend|[nt]unggak)");

    private CutOff() {}

    public static boolean isNamedBy(String name) {
        return NAME.matcher(name.toLowerCase(Locale.ROOT)).find();
    }

    /** @param why a sentence */
    public static SubscriberRow restricted(SubscriberRow row, String why) {
        return row.withRestricted(true)
                .withPlanAssumed(true)
                .warned(why)
                .warned("It comes in restricted. Check its plan when you lift that.");
    }
}
