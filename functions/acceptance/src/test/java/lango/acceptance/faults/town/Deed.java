package lango.acceptance.faults.town;

/** What must have happened for a run to prove anything. */
public enum Deed {
    LOGIN,
    REFUSED_FOR_WANT_OF_A_SEAT,
    INTERIM_UPDATE,
    STOP,
    STOP_LOST,
    /** Someone who had been let in came back to find their time over. */
    EXPIRY,

    PAID_BY_PAYBILL,
    PAID_AT_A_CHECKOUT,
    PAID_IN_CASH,
    PAID_BY_SLIP,
    /** With an account that only {@code matchLoosely} reads, and enough for a period that the balance buys later. */
    PAID_AHEAD_LOOSELY,
    PAID_A_CHARGE_AND_TWO_PERIODS
}
