package lango.acceptance.faults.records;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.tinyradius.packet.RadiusPacket;

/** What the routers reported of each session's bytes, and what FreeRADIUS acknowledged, as seen on the wire. */
public final class AccountingRecord {
    /** Lango must count no less than was acknowledged, and no more than was sent. */
    public record Bytes(long acknowledged, long sent) {
        public static final Bytes NONE = new Bytes(0, 0);

        Bytes max(Bytes other) {
            return new Bytes(Math.max(acknowledged, other.acknowledged), Math.max(sent, other.sent));
        }
    }

    private final Map<String, Map<String, Bytes>> byLogin = new ConcurrentHashMap<>();

    public void sent(RadiusPacket record) {
        note(record, new Bytes(0, bytesIn(record)));
    }

    public void acknowledged(RadiusPacket record) {
        note(record, new Bytes(bytesIn(record), 0));
    }

    /** By Acct-Session-Id. */
    public Map<String, Bytes> sessionsOf(String login) {
        return Map.copyOf(byLogin.getOrDefault(login, Map.of()));
    }

    public long acknowledgedBytes() {
        return byLogin.values().stream()
                .flatMap(sessions -> sessions.values().stream())
                .mapToLong(Bytes::acknowledged)
                .sum();
    }

    private void note(RadiusPacket record, Bytes bytes) {
        String login = record.getAttributeValue("User-Name");
        if (login != null) {
            byLogin.computeIfAbsent(login, first -> new ConcurrentHashMap<>())
                    .merge(record.getAttributeValue("Acct-Session-Id"), bytes, Bytes::max);
        }
    }

    private static long bytesIn(RadiusPacket record) {
        return Stream.of("Acct-Input", "Acct-Output")
                .mapToLong(way -> (number(record, way + "-Gigawords") << 32) + number(record, way + "-Octets"))
                .sum();
    }

    private static long number(RadiusPacket record, String attribute) {
        return Long.parseLong(requireNonNullElse(record.getAttributeValue(attribute), "0"));
    }
}
