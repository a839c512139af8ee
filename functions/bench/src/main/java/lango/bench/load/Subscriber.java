package lango.bench.load;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import lango.core.net.Login;
import lango.core.net.RateLimit;

/** An invented subscriber. All that the benchmark knows about them follows from their number. */
public record Subscriber(int number) {
    /** Several plans, so that an answer meant for someone else is noticed. */
    public static final List<RateLimit> SPEEDS = List.of(
            RateLimit.of(1000, 5000),
            RateLimit.of(2000, 10_000),
            RateLimit.of(5000, 20_000),
            RateLimit.of(8000, 50_000));

    public static List<Subscriber> range(int from, int to) {
        return IntStream.range(from, to).mapToObj(Subscriber::new).toList();
    }

    public Login login() {
        return new Login("family" + (100_000 + number));
    }

    public String password() {
        return "pass" + (100_000 + number);
    }

    public int plan() {
        return number % SPEEDS.size();
    }

    public RateLimit speed() {
        return SPEEDS.get(plan());
    }

    /** Device 0 is their own. */
    public String mac(int device) {
        return HexFormat.ofDelimiter(":")
                .withUpperCase()
                .formatHex(ByteBuffer.allocate(6)
                        .put((byte) 2)
                        .put((byte) device)
                        .putInt(number)
                        .array());
    }

    int address() {
        return 0x0A40_0001 + number;
    }
}
