package lango.core.visitors;

import lango.core.access.Reason;

/** The portal's no. Its code lets the page say it in the subscriber's language. */
public final class Refusal extends RuntimeException {
    public enum Cause {
        WRONG_CODE("There is no such voucher code."),
        WRONG_PASSWORD("Wrong username or password."),
        WRONG_CLAIM("Wrong login or claim code, or the connection is claimed already."),
        WRONG_RECEIPT("No code was bought with this receipt."),
        DEVICE_LIMIT("This voucher has as many devices as its plan allows."),
        DEVICE_TAKEN("That device is on another voucher, which has not run out."),
        VOID_CODE("This voucher is used, revoked or past its date."),
        OTHER_SERVICE("That is for another kind of service."),
        MUST_PAY("This device has to buy a plan."),
        NO_TRIAL("There is no free trial for this device."),
        NO_PASS("This device has no paid time."),
        UNKNOWN_ROUTER("The login page is not that of a registered router. Add its host to the router's hotspotHosts."),
        UNKNOWN_ACCOUNT("There is no such login, customer number or phone number."),
        BAD_LINK("This link is not valid any more."),
        WRONG_ADDRESS("Sign-in to this account is not allowed from this address.");

        private final String message;

        Cause(String message) {
            this.message = message;
        }
    }

    private final String code;

    public Refusal(Cause cause) {
        super(cause.message);
        this.code = cause.name();
    }

    public Refusal(Reason reason) {
        super(reason.message());
        this.code = reason.name();
    }

    public String code() {
        return code;
    }
}
