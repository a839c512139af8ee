package lango.acceptance.faults.town;

import java.time.Instant;

/** @param firstExpiry the end of the paid time that it was created with */
public record Subscription(String login, Offer offer, Instant firstExpiry) {
    static final String PASSWORD = "wonder1";
}
