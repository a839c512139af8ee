package lango.core.access;

/** Why access is not simply active, with words that a subscriber can act on. */
public enum Reason {
    UNAVAILABLE("Sign-in is not available just now. Try again in a minute."),
    DEVICE_BLOCKED("This device is blocked. Try again later, or contact your provider."),
    BAD_CREDENTIALS("Wrong username, password or voucher code."),
    BANNED("This account is closed. Contact your provider."),
    SUSPENDED("This account is suspended. Contact your provider."),
    MANUAL("This account is restricted. Contact your provider."),
    GATE1_UNCLAIMED("Claim this connection in your account to start using it."),
    GATE2_VERIFY("Verify your email address to continue."),
    PLAN_EXPIRED("Your plan has expired. Renew it to get back online."),
    QUOTA_EXPIRED("Your data or time allowance is used up. Buy more to get back online."),
    SESSION_LIMIT("This account is already online on another device. Disconnect it and try again."),
    FAIR_USE("Your data allowance is used up, so your speed is reduced."),
    WRONG_SERVICE("This login is for another kind of service. Contact your provider."),
    WRONG_ROUTER("This login does not work at this location. Contact your provider."),
    OTHER_DEVICE("This voucher belongs to another device. Ask your provider to free it.");

    private final String message;

    Reason(String message) {
        this.message = message;
    }

    public String message() {
        return message;
    }
}
