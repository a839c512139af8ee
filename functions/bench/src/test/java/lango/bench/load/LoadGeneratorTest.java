package lango.bench.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import lango.bench.results.WrongResult;
import lango.core.secrets.Secret;
import org.junit.jupiter.api.Test;

class LoadGeneratorTest {
    private static final Secret SECRET = new Secret("shared");

    @Test
    void onlyASignedAcceptAtTheRightSpeedIsCounted() throws IOException {
        List<Subscriber> three = Subscriber.range(0, 3);
        try (DatagramSocket server = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            CompletableFuture<Outcome> outcome = CompletableFuture.supplyAsync(
                    () -> new LoadGenerator(server.getLocalPort(), 0, SECRET).run(three, new Concentrator()::login, 1));
            server.setSoTimeout(30_000);

            DatagramPacket first = next(server);
            server.send(answer(first, 3, three.get(0), new Secret("forged")));
            server.send(answer(first, 2, three.get(0), SECRET));
            server.send(answer(next(server), 2, three.get(0), SECRET));
            server.send(answer(next(server), 3, three.get(2), SECRET));

            assertThat(outcome.join().logins().count()).isOne();
            assertThat(outcome.join().wrong()).isEqualTo(2);
            assertThatThrownBy(outcome.join()::flawless).isInstanceOf(WrongResult.class);
        }
    }

    private static DatagramPacket next(DatagramSocket server) throws IOException {
        DatagramPacket request = new DatagramPacket(new byte[4096], 4096);
        server.receive(request);
        return request;
    }

    private static DatagramPacket answer(DatagramPacket request, int code, Subscriber speedOf, Secret secret) {
        byte[] speed = speedOf.speed().toString().getBytes(UTF_8);
        ByteBuffer packet = ByteBuffer.allocate(Request.HEADER + 8 + speed.length);
        packet.put((byte) code)
                .put(request.getData()[1])
                .putShort((short) packet.capacity())
                .position(Request.HEADER);
        packet.put((byte) 26).put((byte) (8 + speed.length)).putInt(14_988);
        packet.put((byte) 8).put((byte) (2 + speed.length)).put(speed);
        packet.put(
                4,
                new Signing(secret)
                        .authenticator(packet.array(), Arrays.copyOfRange(request.getData(), 4, Request.HEADER)));
        return new DatagramPacket(packet.array(), packet.capacity(), request.getSocketAddress());
    }
}
