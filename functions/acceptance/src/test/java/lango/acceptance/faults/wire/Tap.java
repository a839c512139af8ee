package lango.acceptance.faults.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import lango.local.parts.Ports;

/** An HTTP server on loopback that leaves each call to a route, which usually passes it on. */
public final class Tap implements AutoCloseable {
    public interface Route {
        /** Throwing cuts the caller's connection. */
        Answer answer(Call call) throws IOException;
    }

    static {
        // Otherwise each answer waits 40 ms for a delayed acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger underWay = new AtomicInteger();
    private final HttpServer server;
    private volatile Instant lastAnswer = Instant.EPOCH;

    /** @param port 0 for any */
    public Tap(int port, Route route) {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 256);
        } catch (IOException taken) {
            throw new UncheckedIOException(taken);
        }
        server.createContext("/", exchange -> serve(exchange, route));
        server.setExecutor(threads);
        server.start();
    }

    public URI url() {
        return Ports.url(server.getAddress().getPort());
    }

    public boolean hasBeenIdleFor(Duration length) {
        return underWay.get() == 0 && lastAnswer.plus(length).isBefore(Instant.now());
    }

    private void serve(HttpExchange exchange, Route route) throws IOException {
        underWay.incrementAndGet();
        try (exchange) {
            Answer answer = route.answer(new Call(
                    exchange.getRequestMethod(),
                    exchange.getRequestURI(),
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            byte[] body = answer.body().getBytes(UTF_8);
            answer.headers().forEach(exchange.getResponseHeaders()::put);
            exchange.sendResponseHeaders(answer.status(), body.length == 0 ? -1 : body.length);
            if (body.length > 0) {
                exchange.getResponseBody().write(body);
            }
        } finally {
            lastAnswer = Instant.now();
            underWay.decrementAndGet();
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
