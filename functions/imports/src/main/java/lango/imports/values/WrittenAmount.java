package lango.imports.values;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lango.core.importfile.DecimalMark;
import lango.core.money.Money;
import lango.imports.text.Tidy;
import org.jspecify.annotations.Nullable;

/**
 * An amount of money as somebody wrote it: Rp 150.000,- or KSh 1,450.00 or (500).
 *
 * @param digits with their points and commas
 */
public record WrittenAmount(boolean negative, String digits) {
    /** Only names of currencies: the k of 150k or the rb of 150rb must not be dropped. */
    private static final String CURRENCY =
            "(?:\\p{Sc}|rp|idr|kshs?|kes|tshs?|tzs|ush|ugx|ngn|ghs|zar|php|inr|rs|bdt|pkr|myr|rm|usd|us\\$|eur|gbp)";

    private static final Pattern AMOUNT =
            Pattern.compile("(?<before>[-+(]?) ?(?:" + CURRENCY + "\\.? ?)?(?<sign>[-(]?) ?"
                    + "(?<digits>\\d[\\d.,' ]{0,30}?)(?:[.,]-|/=|/-)? ?" + CURRENCY + "?(?<after>[-)]?)");
    private static final Pattern GROUPED = Pattern.compile("\\d+|[1-9]\\d{0,2}(_\\d{2,3})*_\\d{3}");
    private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    public static Optional<WrittenAmount> parse(String written) {
        Matcher amount = AMOUNT.matcher(Tidy.plain(written));
        if (!amount.matches()) {
            return Optional.empty();
        }
        String signs = amount.group("before") + amount.group("sign") + amount.group("after");
        if (!Set.of("", "+", "-", "()").contains(signs)) {
            return Optional.empty();
        }
        return Optional.of(new WrittenAmount(signs.equals("-") || signs.equals("()"), amount.group("digits")));
    }

    /** For an amount that has no column to settle its decimal mark. */
    public static Optional<Money> likelyValue(String written) {
        return parse(written).flatMap(amount -> amount.value(amount.likelyMark()));
    }

    /** True for 150.000, whose mark may be either kind. */
    public boolean isAmbiguous() {
        return EITHER.matcher(digits).matches();
    }

    /** The decimal mark that this amount proves, as 1,450.00 and 1.500.000 do. */
    public @Nullable DecimalMark provenMark() {
        return (isAmbiguous() || lastMark() < 0) ? null : likelyMark();
    }

    /** Takes the mark in 150.000 to group thousands. */
    public DecimalMark likelyMark() {
        int last = lastMark();
        if (last < 0) {
            return DecimalMark.POINT;
        }
        boolean groups = isAmbiguous() || digits.indexOf(digits.charAt(last)) < last;
        return (digits.charAt(last) == '.') == groups ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    /** Empty if it is no amount with that mark. */
    public Optional<Money> value(DecimalMark mark) {
        int at = digits.indexOf(mark == DecimalMark.POINT ? '.' : ',');
        String whole = (at < 0 ? digits : digits.substring(0, at)).replaceAll("[.,' ]", "_");
        String fraction = at < 0 ? "0" : digits.substring(at + 1);
        String plain = whole.replace("_", "");
        if (!GROUPED.matcher(whole).matches() || !fraction.matches("\\d+") || plain.length() > 15) {
            return Optional.empty();
        }
        return Optional.of(new Money(new BigDecimal((negative ? "-" : "") + plain + "." + fraction)));
    }

    private int lastMark() {
        return Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    }
}
