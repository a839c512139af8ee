package lango.acceptance.faults.invariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.acceptance.faults.records.AccountingRecord;
import lango.acceptance.faults.rig.Rig;
import lango.acceptance.faults.town.Offer;
import lango.acceptance.faults.town.Subscription;

/** Each session has at least the bytes that were acknowledged and at most those that were sent, and the totals agree. */
public record BytesCountedOnce(Rig rig, AccountingRecord record) implements Invariant {
    @Override
    public List<String> breachesBy(Subscription subscription) {
        Books books = new Books(rig.api(), subscription.login());
        Map<String, AccountingRecord.Bytes> reported = record.sessionsOf(subscription.login());
        JsonNode connection = books.connection();
        Map<String, Long> counted = Stream.concat(
                        connection.get("sessions").valueStream(), books.endedSessions().stream())
                .collect(Collectors.toMap(
                        session -> session.get("acctSessionId").asText(), BytesCountedOnce::bytesOf, Long::sum));

        List<String> breaches = new ArrayList<>();
        for (String session : Stream.concat(reported.keySet().stream(), counted.keySet().stream())
                .distinct()
                .toList()) {
            AccountingRecord.Bytes bounds = reported.getOrDefault(session, AccountingRecord.Bytes.NONE);
            long bytes = counted.getOrDefault(session, 0L);
            if (bytes < bounds.acknowledged() || bytes > bounds.sent()) {
                breaches.add("Session %s has %d, against %s".formatted(session, bytes, bounds));
            }
        }
        long total = counted.values().stream().mapToLong(Long::longValue).sum();
        long byDay = books.trafficByDay()
                .valueStream()
                .mapToLong(BytesCountedOnce::bytesOf)
                .sum();
        if (byDay != total) {
            breaches.add("Its sessions have %d bytes, and its days %d".formatted(total, byDay));
        }
        // The others' usage starts afresh with each period.
        long used = connection.at("/usage/bytes").asLong();
        if (subscription.offer() == Offer.PAID_AHEAD ? used != total : used > total) {
            breaches.add("Its sessions have %d bytes, and its period %d".formatted(total, used));
        }
        return breaches;
    }

    private static long bytesOf(JsonNode traffic) {
        return traffic.get("uploadBytes").asLong()
                + traffic.get("downloadBytes").asLong();
    }
}
