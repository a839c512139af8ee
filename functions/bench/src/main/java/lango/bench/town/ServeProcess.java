package lango.bench.town;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lango.bench.results.Processors;
import lango.bench.results.Waiting;
import lango.bench.results.WrongResult;
import lango.core.secrets.Secret;
import lango.local.parts.Ports;
import lango.serve.parts.DataFolder;
import lango.serve.parts.Home;

/** {@code ./lango serve}, as an operator starts it. */
public final class ServeProcess implements AutoCloseable {
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s+(\\d+) kB");

    private final Process process;
    private final JsonNode announced;

    /** Returns once it can answer RADIUS. */
    public ServeProcess(Path folder, Ports ports) throws IOException {
        Path data = folder.resolve("serve");
        Path announcement = data.resolve(DataFolder.SERVE_JSON);
        process = new ProcessBuilder(
                        Home.path().resolve("lango").toString(),
                        "serve",
                        "--data=" + data,
                        "--port=" + ports.http(),
                        "--auth-port=" + ports.radiusAuth(),
                        "--accounting-port=" + ports.radiusAccounting())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("serve.log").toFile()))
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        Waiting.until("lango serve is ready", () -> Files.exists(announcement) || !process.isAlive());
        WrongResult.unless(process.isAlive(), "lango serve did not start");
        announced = new ObjectMapper().readTree(announcement.toFile());
    }

    public URI url() {
        return URI.create(announced.path("url").asText());
    }

    public Api api() {
        return new Api(url(), new Secret(announced.path("adminToken").asText()));
    }

    public Processors processors() {
        return new Processors(Map.of(
                "Lango",
                announced.at("/pids/lango").asLong(),
                "FreeRADIUS",
                announced.at("/pids/freeradius").asLong()));
    }

    /** @param name lango or freeradius */
    public double peakMegabytes(String name) throws IOException {
        Matcher peak = PEAK.matcher(
                Files.readString(Path.of("/proc", announced.at("/pids/" + name).asText(), "status")));
        WrongResult.unless(peak.find(), "The system does not say how much memory " + name + " has used");
        return Long.parseLong(peak.group(1)) / 1024.0;
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
