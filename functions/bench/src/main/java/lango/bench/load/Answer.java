package lango.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Optional;
import lango.core.net.RateLimit;

/** A RADIUS answer as it arrived. */
final class Answer {
    private static final int ACCESS_ACCEPT = 2;
    private static final int ACCESS_REJECT = 3;
    private static final int ACCOUNTING_RESPONSE = 5;
    /** MikroTik's vendor number, then the type of Mikrotik-Rate-Limit. */
    private static final byte[] RATE_LIMIT = {0, 0, 0x3A, (byte) 0x8C, 8};

    private final byte[] packet;

    Answer(byte[] packet) {
        this.packet = packet;
    }

    int id() {
        return packet[1] & 0xFF;
    }

    boolean answers(byte[] request, Signing signing) {
        return Arrays.equals(
                Arrays.copyOfRange(packet, 4, Request.HEADER),
                signing.authenticator(packet, Arrays.copyOfRange(request, 4, Request.HEADER)));
    }

    boolean isAcceptAt(RateLimit speed) {
        return packet[0] == ACCESS_ACCEPT
                && find(Attribute.VENDOR_SPECIFIC, RATE_LIMIT)
                        .map(value -> new String(value, 1, value.length - 1, UTF_8))
                        .equals(Optional.of(speed.toString()));
    }

    boolean isReject() {
        return packet[0] == ACCESS_REJECT;
    }

    boolean isAcknowledgement() {
        return packet[0] == ACCOUNTING_RESPONSE;
    }

    Optional<byte[]> sessionClass() {
        return find(Attribute.CLASS, new byte[0]);
    }

    /** What follows {@code prefix} in the first such attribute that begins with it. */
    private Optional<byte[]> find(Attribute attribute, byte[] prefix) {
        for (int at = Request.HEADER; at < packet.length; at += Math.max(2, packet[at + 1] & 0xFF)) {
            int rest = at + 2 + prefix.length;
            int end = at + (packet[at + 1] & 0xFF);
            if (packet[at] == attribute.type
                    && rest <= end
                    && Arrays.equals(packet, at + 2, rest, prefix, 0, prefix.length)) {
                return Optional.of(Arrays.copyOfRange(packet, rest, end));
            }
        }
        return Optional.empty();
    }
}
