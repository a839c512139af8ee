package lango.core.ledger;

/** The member of staff, or the token, that has some cash. The name is as it was then. */
public record Holder(String id, String name) {}
