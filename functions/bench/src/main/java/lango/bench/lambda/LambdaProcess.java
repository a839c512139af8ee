package lango.bench.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import lango.bench.results.Waiting;
import lango.bench.results.WrongResult;
import lango.local.parts.Ports;

/** Runs a function as Lambda does: its jar unpacked, under AWS's runtime interface client. This plays the Runtime API. */
public final class LambdaProcess implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private record Result(boolean succeeded, String body) {}

    private final BlockingQueue<byte[]> events = new LinkedBlockingQueue<>();
    private final BlockingQueue<Result> results = new LinkedBlockingQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicInteger invocations = new AtomicInteger();
    private final HttpServer api;
    private final Path log;
    private final Process process;
    private volatile boolean initialised;

    /** @param task see {@link #unpack} */
    public LambdaProcess(Path task, String handler, int memoryMegabytes, Map<String, String> environment)
            throws IOException {
        log = task.resolveSibling(task.getFileName() + ".log");
        api = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        api.createContext("/2018-06-01/runtime/", this::serve);
        api.setExecutor(threads);
        api.start();
        ProcessBuilder command = new ProcessBuilder(
                        java(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:MaxRAM=" + memoryMegabytes + "m",
                        "-XX:MaxRAMPercentage=85",
                        "--add-opens=java.base/java.util=ALL-UNNAMED",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        runtimeJars(),
                        "com.amazonaws.services.lambda.runtime.api.client.AWSLambda",
                        handler)
                .directory(task.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.environment().clear();
        command.environment().putAll(environment);
        command.environment()
                .putAll(Map.of(
                        "AWS_LAMBDA_RUNTIME_API",
                        Ports.HOST + ":" + api.getAddress().getPort(),
                        "AWS_LAMBDA_FUNCTION_NAME",
                        task.getFileName().toString(),
                        "AWS_EC2_METADATA_DISABLED",
                        "true",
                        "LANG",
                        "C.UTF-8"));
        process = command.start();
    }

    /** JDK 25, as in the template, where one is installed. */
    public static String java() throws IOException {
        Path installed = Path.of("/usr/lib/jvm");
        try (Stream<Path> jdks = Files.isDirectory(installed) ? Files.list(installed) : Stream.empty()) {
            return jdks.filter(jdk -> jdk.getFileName().toString().matches(".*\\b25\\b.*"))
                    .map(jdk -> jdk.resolve("bin/java"))
                    .filter(Files::isExecutable)
                    .findAny()
                    .orElse(Path.of(System.getProperty("java.home"), "bin/java"))
                    .toString();
        }
    }

    private static String runtimeJars() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> jar.matches(".*(aws-lambda-java-(runtime|core|serialization)|utils-lite)-.*"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** Returns the folder. */
    public static Path unpack(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path file = folder.resolve(entry.getName());
                if (!entry.isDirectory()) {
                    Files.createDirectories(requireNonNull(file.getParent()));
                    Files.copy(zip.getInputStream(entry), file);
                }
            }
        }
        return folder;
    }

    /** Returns once the function waits for its first event. */
    public void awaitInitialisation() {
        Waiting.until("the function has started", () -> initialised || !process.isAlive());
        if (!initialised) {
            throw new WrongResult("The function did not start: " + results + "\n" + log());
        }
    }

    public JsonNode invoke(String event) {
        events.add(event.getBytes(UTF_8));
        Waiting.until("the function answers", () -> !results.isEmpty() || !process.isAlive());
        Result result = results.poll();
        if (result == null || !result.succeeded()) {
            throw new WrongResult("The function failed: " + result + "\n" + log());
        }
        return parsed(result.body());
    }

    public String lastRequestId() {
        return "request-" + invocations.get();
    }

    /** The most that was ever resident, as Linux reports it. */
    public double peakMegabytes() throws IOException {
        return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                .filter(line -> line.startsWith("VmHWM:"))
                .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                .findAny()
                .orElseThrow();
    }

    public String log() {
        try {
            return Files.readString(log);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public List<JsonNode> logLines() {
        return log().lines()
                .filter(line -> line.startsWith("{"))
                .map(LambdaProcess::parsed)
                .toList();
    }

    private static JsonNode parsed(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException malformed) {
            throw new UncheckedIOException(malformed);
        }
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            // The client's native code crashes on an answer without a type.
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            String path = exchange.getRequestURI().getPath();
            if (path.endsWith("/restore/next")) {
                // Under SnapStart the snapshot is taken, and restored, during this call.
                exchange.sendResponseHeaders(200, -1);
                return;
            }
            if (!path.endsWith("/invocation/next")) {
                String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
                results.add(new Result(path.endsWith("/response"), body));
                exchange.sendResponseHeaders(202, -1);
                return;
            }
            initialised = true;
            byte[] event = events.take();
            invocations.incrementAndGet();
            String deadline = Long.toString(System.currentTimeMillis() + PATIENCE.toMillis());
            exchange.getResponseHeaders().set("Lambda-Runtime-Aws-Request-Id", lastRequestId());
            exchange.getResponseHeaders().set("Lambda-Runtime-Deadline-Ms", deadline);
            exchange.getResponseHeaders().set("Lambda-Runtime-Invoked-Function-Arn", "arn:aws:lambda:::function:f");
            exchange.sendResponseHeaders(200, event.length);
            exchange.getResponseBody().write(event);
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        threads.shutdownNow();
        api.stop(0);
    }
}
