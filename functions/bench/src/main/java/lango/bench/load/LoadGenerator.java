package lango.bench.load;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lango.bench.results.Samples;
import lango.bench.results.WrongResult;
import lango.core.secrets.Secret;

/** Keeps a number of requests in flight to a FreeRADIUS on loopback, from one thread. It never sends one twice. */
public final class LoadGenerator {
    private static final Duration LOST_AFTER = Duration.ofSeconds(5);
    private static final Duration LONGEST_RUN = Duration.ofMinutes(10);
    private static final int IDS = 256;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Flight(Exchange exchange, byte[] packet, long sentAt) {}

    private final int authPort;
    private final int accountingPort;
    private final Signing signing;

    public LoadGenerator(int authPort, int accountingPort, Secret secret) {
        this.authPort = authPort;
        this.accountingPort = accountingPort;
        this.signing = new Signing(secret);
    }

    /** Each input's exchange is made just before it is sent. What follows from its answer takes its place in flight. */
    public <T> Outcome run(List<T> inputs, Function<T, Exchange> opening, int inFlight) {
        try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            socket.setSoTimeout(500);
            socket.setReceiveBufferSize(1 << 20);
            return new Run(socket).toTheEnd(inputs.stream().map(opening).iterator(), inFlight);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private final class Run {
        private final DatagramSocket socket;
        private final DatagramPacket arrival = new DatagramPacket(new byte[4096], 4096);
        /** The oldest first. */
        private final Map<Integer, Flight> flights = new LinkedHashMap<>();

        private final Samples logins = new Samples();
        private final Samples accounting = new Samples();
        private int id;
        private int wrong;
        private int lost;

        Run(DatagramSocket socket) {
            this.socket = socket;
        }

        Outcome toTheEnd(Iterator<Exchange> waiting, int inFlight) throws IOException {
            long start = System.nanoTime();
            while (waiting.hasNext() || !flights.isEmpty()) {
                WrongResult.unless(
                        System.nanoTime() - start < LONGEST_RUN.toNanos(), "A load did not end in ten minutes");
                while (flights.size() < inFlight && waiting.hasNext()) {
                    send(waiting.next());
                }
                receive();
                giveUpOnTheOldest();
            }
            return new Outcome((System.nanoTime() - start) / 1e9, logins, accounting, wrong, lost);
        }

        private void send(Exchange exchange) throws IOException {
            // Ids take turns: FreeRADIUS drops a request under one that it has only just answered.
            do {
                id = (id + 1) % IDS;
            } while (flights.containsKey(id));
            byte[] packet = exchange.request.encode(id, signing);
            flights.put(id, new Flight(exchange, packet, System.nanoTime()));
            int port = exchange.request.isLogin() ? authPort : accountingPort;
            socket.send(new DatagramPacket(packet, packet.length, InetAddress.getLoopbackAddress(), port));
        }

        private void receive() throws IOException {
            try {
                socket.receive(arrival);
            } catch (SocketTimeoutException silence) {
                return;
            }
            Answer answer = new Answer(Arrays.copyOf(arrival.getData(), arrival.getLength()));
            Flight flight = flights.get(answer.id());
            if (flight == null || !answer.answers(flight.packet(), signing)) {
                return;
            }
            flights.remove(answer.id());
            Exchange exchange = flight.exchange();
            if (!exchange.isRight.test(answer)) {
                wrong++;
                return;
            }
            (exchange.request.isLogin() ? logins : accounting).add((System.nanoTime() - flight.sentAt()) / 1e6);
            Optional<Exchange> next = exchange.next.apply(answer);
            if (next.isPresent()) {
                send(next.get());
            }
        }

        private void giveUpOnTheOldest() {
            Iterator<Flight> oldest = flights.values().iterator();
            while (oldest.hasNext() && System.nanoTime() - oldest.next().sentAt() > LOST_AFTER.toNanos()) {
                oldest.remove();
                lost++;
            }
        }
    }
}
