package lango.core.broadcasts;

/** What has become of a broadcast's messages, or a change in that. A customer can get one by phone and one by email. */
public record Outcomes(int waiting, int sent, int failed) {

    public static final Outcomes NONE = new Outcomes(0, 0, 0);

    public Outcomes minus(Outcomes other) {
        return new Outcomes(waiting - other.waiting, sent - other.sent, failed - other.failed);
    }

    Outcomes plus(Outcomes other) {
        return new Outcomes(waiting + other.waiting, sent + other.sent, failed + other.failed);
    }
}
