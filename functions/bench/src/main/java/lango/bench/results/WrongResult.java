package lango.bench.results;

/** What was measured did not do its work, so its time means nothing. */
public final class WrongResult extends RuntimeException {
    public WrongResult(String message) {
        super(message);
    }

    public static void unless(boolean right, String otherwise) {
        if (!right) {
            throw new WrongResult(otherwise);
        }
    }
}
