package lango.bench.results;

import java.math.BigDecimal;
import java.util.function.DoublePredicate;

/** What a figure should be. */
public record Target(String words, DoublePredicate isMetBy) {
    public static Target atLeast(double least) {
        return new Target("at least " + plain(least), value -> value >= least);
    }

    public static Target atMost(double most) {
        return new Target("at most " + plain(most), value -> value <= most);
    }

    public static Target under(double limit) {
        return new Target("under " + plain(limit), value -> value < limit);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
