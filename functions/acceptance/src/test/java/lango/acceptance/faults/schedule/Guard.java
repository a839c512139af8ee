package lango.acceptance.faults.schedule;

/**
 * Something that an invariant rests on. The run breaks it at the wire, to show that it would notice. Faults still
 * strike first, or the run would fail for want of them.
 */
public enum Guard {
    /** Broken: the store ignores the condition of every write. */
    CONDITIONAL_WRITES,
    /** Broken: a Stop is acknowledged and never stored. */
    ACCOUNTING_STORED_FIRST,
    /** Broken: a webhook is acknowledged and never stored. */
    PAYMENTS_STORED_FIRST,
    /** Broken: no command reaches the queue, not even the reconciler's. */
    COMMANDS_SENT_AGAIN
}
