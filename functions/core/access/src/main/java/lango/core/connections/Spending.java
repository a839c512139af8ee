package lango.core.connections;

/** Overrides the rule that a balance is not spent on a line that lapsed before {@code spendBalance} was switched on. */
public enum Spending {
    /** It was created under that setting, so being unpaid does not make it an abandoned line. */
    ALLOWED,
    /** An import brought it lapsed, or staff took its renewal back. Only they, or a payment for it, renew it. */
    HELD
}
