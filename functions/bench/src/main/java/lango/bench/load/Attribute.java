package lango.bench.load;

/** The RADIUS attributes that the load generator uses. */
enum Attribute {
    USER_NAME(1),
    USER_PASSWORD(2),
    NAS_IP_ADDRESS(4),
    NAS_PORT(5),
    SERVICE_TYPE(6),
    FRAMED_PROTOCOL(7),
    FRAMED_IP_ADDRESS(8),
    CLASS(25),
    VENDOR_SPECIFIC(26),
    CALLED_STATION_ID(30),
    CALLING_STATION_ID(31),
    NAS_IDENTIFIER(32),
    ACCT_STATUS_TYPE(40),
    ACCT_DELAY_TIME(41),
    ACCT_INPUT_OCTETS(42),
    ACCT_OUTPUT_OCTETS(43),
    ACCT_SESSION_ID(44),
    ACCT_SESSION_TIME(46),
    ACCT_INPUT_GIGAWORDS(52),
    ACCT_OUTPUT_GIGAWORDS(53),
    NAS_PORT_TYPE(61),
    MESSAGE_AUTHENTICATOR(80);

    final byte type;

    Attribute(int type) {
        this.type = (byte) type;
    }
}
