package lango.acceptance.faults.wire;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import lango.acceptance.faults.records.Records;
import lango.acceptance.faults.schedule.Fault;
import lango.acceptance.faults.schedule.Pause;
import lango.acceptance.faults.schedule.Weather;
import org.tinyradius.packet.RadiusPacket;
import org.tinyradius.util.RadiusException;

/**
 * Between one router and one of FreeRADIUS's ports. Each copy of a packet leaves from a port of its own, so FreeRADIUS
 * cannot recognise a repeat, just as a second server could not.
 */
public final class RadiusRelay implements AutoCloseable {
    private static final Duration LONGEST_DELAY = Duration.ofSeconds(4);
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** tinyradius would log each packet that the relay drops. A logger keeps its level only while it is held. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.tinyradius");

    static {
        LIBRARY_LOG.setLevel(Level.OFF);
    }

    private final InetSocketAddress server;
    private final String secret;
    private final BooleanSupplier connected;
    private final Weather weather;
    private final Records records;
    private final DatagramSocket socket;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger heldBack = new AtomicInteger();

    public RadiusRelay(int serverPort, String secret, BooleanSupplier connected, Weather weather, Records records)
            throws IOException {
        this.server = new InetSocketAddress(InetAddress.getLoopbackAddress(), serverPort);
        this.secret = secret;
        this.connected = connected;
        this.weather = weather;
        this.records = records;
        this.socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        threads.execute(this::serve);
    }

    public int port() {
        return socket.getLocalPort();
    }

    public boolean holdsNothingBack() {
        return heldBack.get() == 0;
    }

    private void serve() {
        try {
            while (true) {
                take(receive(socket));
            }
        } catch (IOException | RadiusException failure) {
            if (!socket.isClosed()) {
                throw new AssertionError(failure);
            }
        }
    }

    private void take(DatagramPacket datagram) throws IOException, RadiusException {
        RadiusPacket request = RadiusPacket.decodeRequestPacket(new ByteArrayInputStream(datagram.getData()), secret);
        // A session is online before its Start is sent, so none escapes this look.
        records.seats().look();
        records.accounting().sent(request);
        if (isLost()) {
            return;
        }
        if (weather.strikes(Fault.PACKET_DUPLICATED)) {
            threads.execute(() -> exchange(datagram, request, true));
        }
        threads.execute(() -> exchange(datagram, request, weather.strikes(Fault.PACKET_DELAYED)));
    }

    private void exchange(DatagramPacket datagram, RadiusPacket request, boolean late) {
        if (late) {
            heldBack.incrementAndGet();
            Pause.upTo(LONGEST_DELAY);
            heldBack.decrementAndGet();
        }
        try (DatagramSocket own = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            own.setSoTimeout(Math.toIntExact(PATIENCE.toMillis()));
            own.send(new DatagramPacket(datagram.getData(), datagram.getLength(), server));
            DatagramPacket answer = receive(own);
            records.accounting().acknowledged(request);
            if (!isLost()) {
                answer.setSocketAddress(datagram.getSocketAddress());
                socket.send(answer);
            }
        } catch (IOException unanswered) {
            // FreeRADIUS is dead. Sending again is the router's job.
        }
    }

    private boolean isLost() {
        return !connected.getAsBoolean() || weather.strikes(Fault.PACKET_DROPPED);
    }

    private static DatagramPacket receive(DatagramSocket from) throws IOException {
        DatagramPacket datagram = new DatagramPacket(new byte[4096], 4096);
        from.receive(datagram);
        return datagram;
    }

    @Override
    public void close() {
        socket.close();
        threads.shutdownNow();
    }
}
