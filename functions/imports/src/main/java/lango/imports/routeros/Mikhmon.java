package lango.imports.routeros;

import java.time.ZoneId;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lango.core.importfile.DateOrder;
import lango.core.importfile.Remark;
import lango.core.importfile.SubscriberRow;
import lango.core.money.Money;
import lango.core.plans.PlanPeriod;
import lango.core.problems.InvalidInput;
import lango.imports.values.RouterValues;
import lango.imports.values.WrittenAmount;
import lango.imports.values.WrittenDate;
import org.jspecify.annotations.Nullable;

/** Mikhmon keeps a hotspot user's state in its comment, and a profile's validity and price in its login script. */
public final class Mikhmon {
    private static final Pattern EXPIRY =
            Pattern.compile("^([A-Za-z]{3}/\\d\\d/\\d{4}|\\d{4}-\\d\\d-\\d\\d) \\d\\d:\\d\\d:\\d\\d");
    private static final Pattern UNUSED = Pattern.compile("^(vc|up)-");

    /** Expiry mode, price, validity, and from version 3 the selling price. */
    private static final Pattern OFFER = Pattern.compile("^:put \\(\",[a-z0-9]*,([\\d.]*),(\\w*),([\\d.]*)[,\"\\w]");

    /** What a profile's login script says. Mikhmon ends nobody's time on a profile without a validity. */
    record Offer(@Nullable PlanPeriod validity, @Nullable Money price, boolean isMikhmons, boolean locksDevice) {}

    private Mikhmon() {}

    /** Whether a comment is one of Mikhmon's. */
    public static boolean wrote(String comment) {
        return EXPIRY.matcher(comment).find() || UNUSED.matcher(comment).find();
    }

    /** For a user whose profile is known. Its script takes an empty comment for that of an unused voucher. */
    static SubscriberRow withState(SubscriberRow row, String comment, Offer offer, ZoneId zone) {
        if (offer.validity() != null) {
            return withState(row.withVoucher(comment.isEmpty()), comment, zone);
        }
        boolean dated = EXPIRY.matcher(comment).find();
        if (dated && !offer.isMikhmons()) {
            return withState(row, comment, zone);
        }
        return withState(
                dated ? row.warned("Its profile never expires, so the date in its comment is not imported.") : row,
                "",
                zone);
    }

    public static SubscriberRow withState(SubscriberRow row, String comment, ZoneId zone) {
        Matcher expiry = EXPIRY.matcher(comment);
        boolean isCode = row.password() != null
                && row.password().reveal().equalsIgnoreCase(row.login().text());
        SubscriberRow stated = row;
        if (expiry.find()) {
            stated = row.withVoucher(isCode)
                    .withExpiresAt(WrittenDate.parse(expiry.group())
                            .flatMap(date -> date.end(DateOrder.DAY_FIRST, zone))
                            .orElseThrow(
                                    () -> new InvalidInput("comment", Remark.quote(comment) + " is not a real date")));
        } else if (UNUSED.matcher(comment).find()) {
            stated = row.withVoucher(true);
        }
        // Mikhmon locks an expired user out with a limit of one second.
        return Objects.equals(row.timeLimitSeconds(), 1L)
                ? stated.withTimeLimitSeconds(null).withUnpaid(stated.expiresAt() == null)
                : stated;
    }

    static Offer offerIn(String onLogin) {
        Matcher offer = OFFER.matcher(onLogin);
        if (!offer.find()) {
            return new Offer(null, null, false, false);
        }
        Long seconds = RouterValues.seconds("validity", offer.group(2));
        // Version 2 has a grace period, such as 5m, where version 3 has the selling price.
        boolean hasSellingPrice = offer.group().endsWith(",");
        Money price = Stream.of(hasSellingPrice ? offer.group(3) : "", offer.group(1))
                .flatMap(text -> WrittenAmount.likelyValue(text).stream())
                .filter(amount -> amount.signum() > 0)
                .findFirst()
                .orElse(null);
        return new Offer(
                seconds == null ? null : RouterValues.period(seconds), price, true, onLogin.contains(",Enable,"));
    }
}
