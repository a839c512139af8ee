package lango.core.channels;

/** A provider did not take a message. Staff see the reason, so it holds neither a secret nor the message. */
public final class Undelivered extends RuntimeException {
    private final boolean passing;
    private final String answer;

    /**
     * @param passing whether the same message may be taken later
     * @param answer the provider's own words, which can quote the message and so are shown only for a test
     */
    public Undelivered(String reason, boolean passing, String answer) {
        super(reason);
        this.passing = passing;
        this.answer = answer;
    }

    public boolean passing() {
        return passing;
    }

    public String answer() {
        return answer;
    }

    /** For whoever asked for a test. */
    public String withAnswer() {
        return getMessage() + (answer.isEmpty() ? "" : ": " + answer);
    }
}
