package lango.bench.cost;

/**
 * What AWS would bill.
 *
 * @param invocations of a function
 * @param calls to any AWS service
 * @param itemsRead which a function has to decode
 */
public record Use(
        double invocations,
        double calls,
        double itemsRead,
        double readUnits,
        double writeUnits,
        double queueRequests,
        double events) {
    public static final Use NOTHING = new Use(0, 0, 0, 0, 0, 0, 0);

    public static Use invocations(double count) {
        return new Use(count, 0, 0, 0, 0, 0, 0);
    }

    public static Use read(int items, double units) {
        return new Use(0, 1, items, units, 0, 0, 0);
    }

    static Use write(int units) {
        return new Use(0, 1, 0, 0, units, 0, 0);
    }

    public static Use queueRequests(double count) {
        return new Use(0, 0, 0, 0, 0, count, 0);
    }

    public Use plus(Use more) {
        return new Use(
                invocations + more.invocations,
                calls + more.calls,
                itemsRead + more.itemsRead,
                readUnits + more.readUnits,
                writeUnits + more.writeUnits,
                queueRequests + more.queueRequests,
                events + more.events);
    }

    public Use times(double factor) {
        return new Use(
                invocations * factor,
                calls * factor,
                itemsRead * factor,
                readUnits * factor,
                writeUnits * factor,
                queueRequests * factor,
                events * factor);
    }
}
