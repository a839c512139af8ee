package lango.acceptance.faults.rig;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import lango.acceptance.faults.wire.QueueRoute;
import lango.acceptance.faults.wire.StoreRoute;
import lango.acceptance.faults.wire.Tap;
import lango.local.parts.Ports;

/** One instance of the functions, with the taps through which it reaches the store and the queue. */
final class Instance implements AutoCloseable {
    private final Ports ports = Ports.anyFree();
    private final Tap store;
    private final Tap queue;
    private final Server server;

    Instance(Path folder, Path secrets, StoreRoute toStore, QueueRoute toQueue) throws IOException {
        Files.createSymbolicLink(folder.resolve("secrets"), secrets);
        store = new Tap(ports.dynamoDb(), toStore);
        queue = new Tap(ports.sqs(), toQueue);
        server = Server.java(FunctionsProcess.class, folder, folder, ports.first());
    }

    Ports ports() {
        return ports;
    }

    URI url() {
        return ports.httpUrl();
    }

    Server server() {
        return server;
    }

    /** All its work goes through the store. */
    boolean hasBeenIdleFor(Duration length) {
        return store.hasBeenIdleFor(length);
    }

    @Override
    public void close() {
        server.close();
        store.close();
        queue.close();
    }
}
