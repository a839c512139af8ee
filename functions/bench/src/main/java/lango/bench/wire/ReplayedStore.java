package lango.bench.wire;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import lango.bench.results.WrongResult;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.interceptor.Context;
import software.amazon.awssdk.core.interceptor.ExecutionAttributes;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;
import software.amazon.awssdk.http.SdkHttpRequest;
import software.amazon.awssdk.services.dynamodb.model.DynamoDbRequest;

/**
 * A store that takes no time. It asks dynalite each read once and then repeats the answer, and it acknowledges writes
 * as dynalite does without passing them on. Lango's SDK is sent here only {@link #during} a load.
 */
public final class ReplayedStore implements ExecutionInterceptor, AutoCloseable {
    private static final String WRITTEN_HEAD = """
            HTTP/1.1 200 OK\r
            x-amz-crc32: 2745614147\r
            Content-Type: application/x-amz-json-1.0\r
            Content-Length: 2\r
            \r
            """;
    private static final HttpLink.Message WRITTEN = new HttpLink.Message(WRITTEN_HEAD + "{}", WRITTEN_HEAD.length());

    private final int dynalitePort;
    private final ServerSocket server = new ServerSocket(0, 128, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, HttpLink.Message> answers = new ConcurrentHashMap<>();
    private final LongAdder writes = new LongAdder();
    private volatile @Nullable Queue<HttpLink.Message> recording;
    private volatile boolean active;

    public ReplayedStore(int dynalitePort) throws IOException {
        this.dynalitePort = dynalitePort;
        threads.execute(this::accept);
    }

    /** @param expectedWrites shows that Lango did all of its work, and here */
    public <T> T during(int expectedWrites, Supplier<T> load) {
        writes.reset();
        active = true;
        try {
            T result = load.get();
            WrongResult.unless(
                    writes.sum() == expectedWrites, "Lango made " + writes + " writes in place of " + expectedWrites);
            return result;
        } finally {
            active = false;
        }
    }

    /** The calls that a load would make of dynalite as it is now. None of them has taken effect. */
    public BareCalls record(int expectedWrites, Supplier<?> load) {
        Queue<HttpLink.Message> calls = new ConcurrentLinkedQueue<>();
        forget();
        recording = calls;
        during(expectedWrites, load);
        recording = null;
        return new BareCalls(dynalitePort, calls);
    }

    /** Call after dynalite has been written to. */
    public void forget() {
        answers.clear();
    }

    @Override
    public SdkHttpRequest modifyHttpRequest(Context.ModifyHttpRequest call, ExecutionAttributes attributes) {
        return (active && call.request() instanceof DynamoDbRequest)
                ? call.httpRequest().toBuilder().port(server.getLocalPort()).build()
                : call.httpRequest();
    }

    private void accept() {
        try {
            while (true) {
                HttpLink lango = new HttpLink(server.accept());
                threads.execute(() -> serve(lango));
            }
        } catch (IOException closed) {
            threads.shutdown();
        }
    }

    private void serve(HttpLink lango) {
        try (lango) {
            while (true) {
                HttpLink.Message call = lango.read();
                Queue<HttpLink.Message> calls = recording;
                if (calls != null) {
                    calls.add(call);
                }
                lango.write(answerTo(call));
            }
        } catch (IOException hungUp) {
            // The SDK closes connections that have been idle. Any other cause shows as a wrong answer.
        }
    }

    private HttpLink.Message answerTo(HttpLink.Message call) throws IOException {
        if (call.headHas(".PutItem\r\n")) {
            writes.increment();
            return WRITTEN;
        }
        HttpLink.Message answer = answers.get(call.body());
        if (answer == null) {
            try (HttpLink dynalite = HttpLink.to(dynalitePort)) {
                answer = dynalite.exchange(call);
            }
            answers.put(call.body(), answer);
        }
        return answer;
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
