package lango.acceptance.faults.records;

import java.time.Duration;
import java.time.Instant;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import lango.radius.request.Attributes;
import lango.radius.request.Bodies;

/**
 * When Lango was handling each request that tells it that a session is over: a login from the session's own device, or
 * its router's Accounting-On. Lango cannot tell a late copy of one from news.
 */
public final class Deliveries {
    /** Lango dates a record and its age in whole seconds. */
    private static final Duration ROUNDING = Duration.ofSeconds(2);

    /** @param about a MAC address, or a router's name */
    private record Delivery(String about, Instant began, Instant ended) {}

    private final Queue<Delivery> deliveries = new ConcurrentLinkedQueue<>();

    /** Call when Lango has answered one of FreeRADIUS's calls, or has died. */
    public void handled(byte[] body, Instant began) {
        Attributes request = Bodies.read(body);
        String status = request.text("Acct-Status-Type");
        if (status == null) {
            deliveries.add(new Delivery(String.valueOf(request.mac()), began, Instant.now()));
        } else if (status.matches("Accounting-On|7")) {
            deliveries.add(new Delivery(
                    request.text("NAS-Identifier"), began, Instant.now().plus(ROUNDING)));
        }
    }

    /** Whether Lango was told, before that moment, that this stay was over. */
    public boolean disowned(SeatRecord.Stay stay, Instant moment) {
        return deliveries.stream()
                .filter(delivery ->
                        delivery.about().equals(stay.mac()) || delivery.about().equals(stay.router()))
                .anyMatch(delivery -> delivery.ended().isAfter(stay.since())
                        && delivery.began().isBefore(moment));
    }
}
