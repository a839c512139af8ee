package lango.acceptance.faults.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import lango.acceptance.faults.wire.Answer;
import lango.acceptance.faults.wire.Tap;
import lango.acceptance.harness.Http;
import lango.local.dev.HeldClock;
import lango.local.parts.Ports;

/** One clock for every process. It runs at real speed, and can skip ahead. A file keeps its lead across restarts. */
final class SharedClock {
    private static final String FILE = "clock-lead";

    private final HeldClock own = new HeldClock();
    private final Path folder;
    private Duration lead = Duration.ZERO;

    SharedClock(Path folder) {
        this.folder = folder;
        skip(Duration.ZERO, List.of());
    }

    /** In another process: takes the lead from the file now, and whenever the returned server is called. */
    static Tap follow(HeldClock clock, Path folder, Ports ports) throws IOException {
        clock.runAheadBy(leadIn(folder));
        return new Tap(ports.simulator(0), call -> {
            clock.runAheadBy(leadIn(folder));
            return Answer.empty(204);
        });
    }

    Clock own() {
        return own;
    }

    void skip(Duration time, List<Ports> followers) {
        lead = lead.plus(time);
        try {
            Files.writeString(folder.resolve(FILE), lead.toString());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        followers.forEach(ports ->
                new Http(Ports.url(ports.simulator(0)).toString()).post("/", "").ok());
        own.runAheadBy(lead);
    }

    private static Duration leadIn(Path folder) throws IOException {
        return Duration.parse(Files.readString(folder.resolve(FILE)));
    }
}
