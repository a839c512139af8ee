package lango.bench.wire;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import lango.bench.results.WrongResult;

/** The very bytes that Lango sent for a load, to be sent to dynalite with nothing in front of it. */
public final class BareCalls {
    private final int port;
    private final Queue<HttpLink.Message> calls;

    BareCalls(int port, Queue<HttpLink.Message> calls) {
        this.port = port;
        this.calls = calls;
    }

    /** Call once: a write holds only for the version that it was recorded against. */
    public double secondsToSend(int inFlight) {
        ExecutorService threads = Executors.newFixedThreadPool(inFlight);
        try {
            long start = System.nanoTime();
            CompletableFuture.allOf(IntStream.range(0, inFlight)
                            .mapToObj(unused -> CompletableFuture.runAsync(this::sendUntilNoneIsLeft, threads))
                            .toArray(CompletableFuture[]::new))
                    .orTimeout(10, TimeUnit.MINUTES)
                    .join();
            return (System.nanoTime() - start) / 1e9;
        } finally {
            threads.shutdown();
        }
    }

    private void sendUntilNoneIsLeft() {
        try (HttpLink dynalite = HttpLink.to(port)) {
            for (HttpLink.Message call = calls.poll(); call != null; call = calls.poll()) {
                HttpLink.Message answer = dynalite.exchange(call);
                if (!answer.bytes().startsWith("HTTP/1.1 200")) {
                    throw new WrongResult("dynalite refused a recorded call: " + answer.body());
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
