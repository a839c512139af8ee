package lango.acceptance.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Feeds a reader damaged copies of a sound sample. Whatever it is given, it must end soon, within bounded memory, and
 * throw nothing that its test does not take for a refusal. {@code LANGO_DAMAGE_TIMES} multiplies the rounds, and
 * {@code LANGO_DAMAGE_SEED} chooses other damage.
 */
public final class Damage {
    private static final int TIMES = Integer.parseInt(System.getenv().getOrDefault("LANGO_DAMAGE_TIMES", "1"));
    private static final long SEED = Long.parseLong(System.getenv().getOrDefault("LANGO_DAMAGE_SEED", "22"));
    private static final int PATIENCE_SECONDS = 30;

    /** All that is allocated, kept or not. No damaged copy is larger than 1 MB. */
    private static final long MAX_ALLOCATED = 512L << 20;

    private static final int MAX_RUN_BYTES = 60_000;
    private static final Pattern WORD = Pattern.compile("\"[^\"\\n]{0,80}\"|[\\w.-]++");
    private static final List<String> SIGNS = List.of(
            "\"", "'", "\\", "\n", "\r", "\0", ",", ";", "(", ")", "[", "]", "{", "}", "=", "%", "/", " ", "\t",
            "\u00ff");
    private static final List<String> VALUES = List.of(
            "",
            "null",
            "true",
            "[]",
            "{}",
            "[null]",
            "{\"a\":null}",
            "\"\"",
            "\" \"",
            "0",
            "-1",
            "1.5",
            "1e999999999",
            "2147483648",
            "9223372036854775807",
            "99999999999999999999999",
            "0000-00-00",
            "9999-12-31",
            "9999w",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "\"" + "x".repeat(3000) + "\"");

    /** Throws for anything but a result or a clear refusal. */
    public interface Reader {
        void read(byte[] damaged) throws Exception;
    }

    private Damage() {}

    public static void each(String name, byte[] sample, int rounds, Reader reader)
            throws InterruptedException, IOException {
        ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
            Thread abandonable = new Thread(task, "damage");
            abandonable.setDaemon(true);
            return abandonable;
        });
        Random random = new Random(SEED + name.hashCode());
        try {
            for (int round = 0; round < rounds * TIMES; round++) {
                byte[] damaged = of(sample, random);
                try {
                    thread.submit(() -> measured(reader, damaged)).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
                } catch (ExecutionException | TimeoutException fault) {
                    Path kept = Files.write(Files.createTempFile(Path.of("target"), "damaged-", ".bin"), damaged);
                    throw new AssertionError(
                            "%s, seed %d, round %d: %s. The input is in %s"
                                    .formatted(name, SEED, round, fault, kept.toAbsolutePath()),
                            requireNonNullElse(fault.getCause(), fault));
                }
            }
        } finally {
            thread.shutdownNow();
        }
    }

    private static long measured(Reader reader, byte[] damaged) throws Exception {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        reader.read(damaged);
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        assertThat(allocated).as("bytes allocated").isLessThan(MAX_ALLOCATED);
        return allocated;
    }

    /** One to three injuries. Latin-1 keeps every byte as it is. */
    private static byte[] of(byte[] sample, Random random) {
        String text = new String(sample, ISO_8859_1);
        for (int left = 1 + random.nextInt(5) / 2; left > 0 && !text.isEmpty(); left--) {
            text = injured(text, random);
        }
        return text.getBytes(ISO_8859_1);
    }

    private static String injured(String text, Random random) {
        int from = random.nextInt(text.length());
        int to = Math.min(text.length(), from + 1 + random.nextInt(random.nextBoolean() ? 3 : 80));
        String before = text.substring(0, from);
        String span = text.substring(from, to);
        String after = text.substring(to);
        return switch (random.nextInt(12)) {
            case 0 -> before;
            case 1 -> before + after;
            case 2 -> before + span + span + after;
            case 3 -> before + (char) random.nextInt(256) + text.substring(from + 1);
            case 4, 5 -> before + pick(SIGNS, random) + span + after;
            // Long runs find recursion, and whatever takes quadratic time.
            case 6 ->
                before
                        + (random.nextInt(4) == 0
                                ? pick(SIGNS, random).repeat(MAX_RUN_BYTES)
                                : span.repeat(random.nextInt(MAX_RUN_BYTES / span.length())))
                        + after;
            default -> withOtherWord(text, random);
        };
    }

    /** Leaves the form sound, so that the damage gets past the parser to what interprets the values. */
    private static String withOtherWord(String text, Random random) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        if (words.isEmpty()) {
            return text;
        }
        MatchResult word = pick(words, random);
        String other = random.nextInt(4) == 0 ? pick(words, random).group() : pick(VALUES, random);
        return text.substring(0, word.start()) + other + text.substring(word.end());
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
