package lango.bench.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.function.Function;
import lango.local.parts.Ports;

/** Another party's JSON API, on loopback. */
public final class JsonStandIn implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpServer server;

    public JsonStandIn(Function<JsonNode, Object> answerTo) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                byte[] answer = JSON.writeValueAsBytes(answerTo.apply(JSON.readTree(exchange.getRequestBody())));
                exchange.sendResponseHeaders(200, answer.length);
                exchange.getResponseBody().write(answer);
            }
        });
        server.start();
    }

    public String url() {
        return Ports.url(server.getAddress().getPort()).toString();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
