package lango.acceptance.faults.schedule;

/** Everything that the run does to Lango. */
public enum Fault {
    // A part that is killed is restarted when its episode ends, and one that is paused goes on.
    FUNCTIONS_KILLED,
    FUNCTIONS_PAUSED,
    STORE_KILLED,
    STORE_PAUSED,
    QUEUE_KILLED,
    QUEUE_PAUSED,
    FREERADIUS_KILLED,
    FREERADIUS_PAUSED,
    ROUTER_KILLED,
    ROUTER_PAUSED,

    STORE_THROTTLES,
    /** The write takes effect, and its connection is cut. The SDK sends it again. */
    WRITE_LOSES_ITS_ANSWER,
    /** The write takes effect, and its caller runs out of time. */
    WRITE_TIMES_OUT,
    /** The write takes effect only after a wait, in which its caller may have given up. */
    WRITE_COMES_LATE,
    INDEXES_LAG,

    PACKET_DUPLICATED,
    PACKET_DELAYED,
    PACKET_DROPPED,
    COMMAND_DUPLICATED,
    COMMAND_DELAYED,
    COMMAND_DROPPED,
    WEBHOOK_DUPLICATED,
    WEBHOOK_DELAYED,
    WEBHOOK_DROPPED
}
