package lango.bench.results;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Where the cores' time went during a load, process by process. */
public final class Processors {
    private final Map<String, ProcessHandle> processes = new LinkedHashMap<>();
    private final Map<String, Duration> used = new HashMap<>();
    private long requests;

    /** @param others process ids by name; this JVM is always counted */
    public Processors(Map<String, Long> others) {
        processes.put("this JVM", ProcessHandle.current());
        new TreeMap<>(others)
                .forEach((name, id) -> processes.put(name, ProcessHandle.of(id).orElseThrow()));
    }

    public <T> T during(int requestCount, Supplier<T> load) {
        processes.forEach((name, process) -> used.merge(name, timeOf(process).negated(), Duration::plus));
        T result = load.get();
        processes.forEach((name, process) -> used.merge(name, timeOf(process), Duration::plus));
        requests += requestCount;
        return result;
    }

    private static Duration timeOf(ProcessHandle process) {
        return process.info().totalCpuDuration().orElseThrow();
    }

    @Override
    public String toString() {
        return processes.keySet().stream()
                .map(name ->
                        name + " " + used.getOrDefault(name, Duration.ZERO).toNanos() / 1000 / Math.max(1, requests))
                .collect(Collectors.joining(", ", "CPU microseconds each: ", ""));
    }
}
