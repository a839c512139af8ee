package lango.cli.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import lango.cli.ApiClient;
import lango.cli.Failure;

/** A file that goes to Lango in parts, since one request to a Lambda cannot carry it. Closing deletes it there. */
final class Upload implements AutoCloseable {
    private static final int MAX_BYTES = 50 * 1024 * 1024;
    private static final Duration TIME_LIMIT = Duration.ofMinutes(10);

    private final ApiClient api;
    private final byte[] bytes;
    private final String id;
    private final int partBytes;

    Upload(ApiClient api, byte[] bytes) {
        this(api, bytes, api.send("POST", "/import-uploads", Map.of("size", bytes.length)));
    }

    private Upload(ApiClient api, byte[] bytes, JsonNode begun) {
        this.api = api;
        this.bytes = bytes;
        this.id = begun.path("id").asText();
        this.partBytes = begun.path("partBytes").asInt();
    }

    /** One that Lango fetches itself, so that nothing is left to send. */
    static Upload madeBy(ApiClient api, String path, Object body) {
        return new Upload(api, new byte[0], api.send("POST", path, body));
    }

    static byte[] read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new Failure(Failure.Kind.REFUSED, file + " is larger than the limit of 50 MB. Split it.");
            }
            return bytes;
        } catch (IOException unreadable) {
            throw Failure.ofFile("read", file, unreadable);
        }
    }

    void send(PrintWriter progress) {
        try (ProgressBar bar = new ProgressBar(progress, "Sending")) {
            for (int from = 0; from < bytes.length; from += partBytes) {
                int length = Math.min(partBytes, bytes.length - from);
                HttpRequest.Builder part = request("/import-uploads/" + id + "/parts/" + from / partBytes)
                        .PUT(BodyPublishers.ofByteArray(bytes, from, length));
                Patience.retrying(() -> api.exchange(part));
                bar.show((long) from + length, bytes.length);
            }
        }
    }

    /** Returns the import's id. */
    String startImport(String query) {
        return api.json(api.exchange(
                        request("/imports?upload=" + id + "&" + query).POST(BodyPublishers.noBody())))
                .path("id")
                .asText();
    }

    private HttpRequest.Builder request(String path) {
        return api.request(path).timeout(TIME_LIMIT).header("Content-Type", "application/octet-stream");
    }

    @Override
    public void close() {
        try {
            api.exchange(api.request("/import-uploads/" + id).DELETE());
        } catch (Failure unreachable) {
            // Lango deletes it after an hour.
        }
    }
}
