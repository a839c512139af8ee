package lango.bench.results;

import java.util.Arrays;

/** Readings of one thing. For one thread. */
public final class Samples {
    private double[] values = new double[16];
    private int count;

    public void add(double value) {
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count);
        }
        values[count++] = value;
    }

    public int count() {
        return count;
    }

    public double median() {
        return percentile(50);
    }

    /** The least reading that so many percent of them do not exceed. */
    public double percentile(int percent) {
        WrongResult.unless(count > 0, "Nothing was measured");
        Arrays.sort(values, 0, count);
        return values[Math.max(0, (count * percent + 99) / 100 - 1)];
    }
}
