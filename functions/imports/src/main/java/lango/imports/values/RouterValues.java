package lango.imports.values;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lango.core.importfile.PlanRow;
import lango.core.importfile.Remark;
import lango.core.net.RateLimit;
import lango.core.plans.PlanPeriod;
import lango.core.plans.Terms;
import lango.core.problems.InvalidInput;
import lango.imports.text.Tidy;
import org.jspecify.annotations.Nullable;

/** Speeds, times and sizes as RouterOS writes them. Each is null where RouterOS means "no limit". */
public final class RouterValues {
    private static final Set<String> UNLIMITED = Set.of("", "0", "0s", "none", "unlimited", "00:00:00");
    private static final Pattern RATE = Pattern.compile("(\\d{1,12}(?:\\.\\d{1,3})?)([kmg]?)");
    private static final Pattern SIZE = Pattern.compile("(\\d{1,16}(?:\\.\\d{1,2})?) ?([kmgt]?)(?:i?b)?");
    private static final Pattern TIME = Pattern.compile(
            "(?:(\\d{1,4})w)?(?:(\\d{1,5})d)? ?(?:(\\d{1,4}):(\\d\\d):(\\d\\d)|(?:(\\d{1,6})h)?(?:(\\d{1,7})m)?(?:(\\d{1,9})s?)?)");
    private static final List<Long> SECONDS_BY_GROUP = List.of(604_800L, 86_400L, 3600L, 60L, 1L, 3600L, 60L, 1L);

    /** For a plan whose source has no period. */
    public static final PlanPeriod MONTH = PlanPeriod.parse("P1M");

    private RouterValues() {}

    public static PlanPeriod period(long seconds) {
        return InvalidInput.naming(
                "validity",
                () -> PlanPeriod.parse(seconds % 86_400 == 0 ? "P" + seconds / 86_400 + "D" : "PT" + seconds + "S"));
    }

    public static int capped(long seconds) {
        return (int) Math.min(seconds, Integer.MAX_VALUE);
    }

    /** How many devices may be online at once. One, if the text is empty. */
    public static int sessions(String text, Consumer<String> notes) {
        if (text.isEmpty()) {
            return 1;
        }
        if (text.matches("[1-9]\\d?")) {
            return Integer.parseInt(text);
        }
        if (!text.matches("\\d+|unlimited")) {
            throw new InvalidInput("The number of devices " + Remark.quote(text) + " is not a whole number.");
        }
        notes.accept("A plan allows at most " + Terms.MAX_SESSIONS + " sessions at once.");
        return Terms.MAX_SESSIONS;
    }

    public static @Nullable Long seconds(String field, String text) {
        String plain = Tidy.count(text);
        if (UNLIMITED.contains(plain)) {
            return null;
        }
        Matcher time = TIME.matcher(plain);
        if (!time.matches()) {
            throw new InvalidInput(field, Remark.quote(text) + " is not a time such as 1d12h or 03:00:00");
        }
        long seconds = 0;
        for (int group = 1; group <= time.groupCount(); group++) {
            seconds += Long.parseLong(requireNonNullElse(time.group(group), "0")) * SECONDS_BY_GROUP.get(group - 1);
        }
        return seconds == 0 ? null : seconds;
    }

    public static @Nullable Long bytes(String field, String text) {
        String plain = Tidy.count(text);
        if (UNLIMITED.contains(plain)) {
            return null;
        }
        Matcher size = SIZE.matcher(plain);
        if (!size.matches()) {
            throw new InvalidInput(field, Remark.quote(text) + " is not a size such as 1073741824 or 500MB");
        }
        long bytes = (long) (Double.parseDouble(size.group(1)) * Math.pow(1024, powerOf(size.group(2))));
        return bytes == 0 ? null : bytes;
    }

    /**
     * Reads {@code rx/tx [burst [threshold [time [priority [minimum]]]]]}, where rx is the subscriber's upload.
     *
     * @param notes told of what a plan cannot hold
     */
    public static RateLimit rateLimit(String text, Consumer<String> notes) {
        List<String> parts = List.of(Tidy.plain(text).split(" ", -1));
        long[] steady = pair(parts.get(0).isEmpty() ? "0" : parts.get(0));
        if ((steady[0] == 0) != (steady[1] == 0)) {
            notes.accept("Where a plan has no speed limit one way, it gets 1 Gbit/s.");
        }
        long upload = steady[0] == 0 ? PlanRow.UNLIMITED_KBPS : steady[0];
        long download = steady[1] == 0 ? PlanRow.UNLIMITED_KBPS : steady[1];
        if (parts.size() > 4) {
            notes.accept("Queue priorities and guaranteed minimum speeds are not imported.");
        }
        long[] burst = pair(parts.size() > 1 ? parts.get(1) : "0");
        if (burst[0] <= upload && burst[1] <= download) {
            return RateLimit.of(upload, download);
        }
        long burstUp = Math.max(burst[0], upload);
        long burstDown = Math.max(burst[1], download);
        long[] threshold = pair(parts.size() > 2 ? parts.get(2) : "0");
        // Of two burst times the download's is kept, as the one that subscribers notice.
        Long time = parts.size() > 3 ? seconds("burst time", parts.get(3).replaceFirst(".*/", "")) : null;
        return new RateLimit(
                upload,
                download,
                new RateLimit.Burst(
                        burstUp,
                        burstDown,
                        threshold[0] == 0 ? upload : Math.min(threshold[0], burstUp),
                        threshold[1] == 0 ? download : Math.min(threshold[1], burstDown),
                        time == null ? 1 : (int) Math.min(time, 3600)));
    }

    /** One rate stands for both directions. */
    private static long[] pair(String text) {
        int slash = text.indexOf('/');
        return new long[] {kbps(slash < 0 ? text : text.substring(0, slash)), kbps(text.substring(slash + 1))};
    }

    private static long kbps(String text) {
        Matcher rate = RATE.matcher(text);
        if (!rate.matches()) {
            throw new InvalidInput(
                    "rate-limit", "has " + Remark.quote(text) + ", which is not a speed such as 512k or 10M");
        }
        return new BigDecimal(rate.group(1))
                .scaleByPowerOfTen(3 * powerOf(rate.group(2)) - 3)
                .setScale(0, RoundingMode.CEILING)
                .longValue();
    }

    private static int powerOf(String prefix) {
        return prefix.isEmpty() ? 0 : "kmgt".indexOf(prefix) + 1;
    }
}
