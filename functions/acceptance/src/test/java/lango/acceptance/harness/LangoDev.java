package lango.acceptance.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import lango.local.parts.Home;
import lango.local.parts.Ports;

/** `./lango dev` in a process of its own, as a user runs it. */
public final class LangoDev implements AutoCloseable {
    private final Process process;
    private final Path output;
    private final JsonNode devJson;

    /** Returns once it has greeted its user. */
    public LangoDev(Path data, Ports ports, String... options) throws IOException {
        this(data, command(data, ports, options));
    }

    public LangoDev(Path data, ProcessBuilder command) throws IOException {
        output = Files.createTempFile(data.getParent(), "output", ".log");
        // The optimising compiler would take a core for longer than a test lasts.
        command.environment().putIfAbsent("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        process = command.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            await().atMost(Duration.ofMinutes(2)).until(() -> !process.isAlive() || output().contains("Ctrl-C"));
            assertThat(process.isAlive()).as(output()).isTrue();
            devJson = Http.JSON.readTree(Files.readString(data.resolve("dev.json")));
        } catch (RuntimeException | IOException failure) {
            process.destroyForcibly();
            throw failure;
        }
    }

    public static ProcessBuilder command(Path data, Ports ports, String... options) {
        ProcessBuilder command = launcher("dev", "--data", data.toString(), "--port", String.valueOf(ports.first()));
        command.command().addAll(List.of(options));
        return command;
    }

    /** Builds nothing: it runs the jars that `./lango test` has built, or else this test run's own classes. */
    public static ProcessBuilder launcher(String... arguments) {
        ProcessBuilder command = new ProcessBuilder(Home.path().resolve("lango").toString());
        command.command().addAll(List.of(arguments));
        command.environment().putIfAbsent("LANGO_CLASSPATH", System.getProperty("java.class.path"));
        return command;
    }

    public Process process() {
        return process;
    }

    public JsonNode devJson() {
        return devJson;
    }

    public String output() throws IOException {
        return Files.readString(output);
    }

    public Http api() {
        return new Http(devJson.get("url").asText() + "/api/v1")
                .bearing(devJson.get("adminToken").asText());
    }

    /** Sends SIGTERM and waits. */
    @Override
    public void close() {
        process.destroy();
        try {
            await().atMost(Duration.ofMinutes(1)).until(() -> !process.isAlive());
        } finally {
            process.destroyForcibly();
        }
    }
}
