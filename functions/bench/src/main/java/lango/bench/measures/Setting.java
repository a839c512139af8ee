package lango.bench.measures;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import lango.bench.load.Subscriber;
import lango.bench.results.Report;
import lango.bench.town.Town;
import lango.local.parts.Ports;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;

/**
 * What every measure is given.
 *
 * @param subscribers the town's size, of which every other count is a share or a multiple
 * @param rounds how many readings a median is taken of
 */
public record Setting(Path folder, int subscribers, int rounds, Report report) {
    static final int IN_FLIGHT = 16;

    Town newTown(String name, ExecutionInterceptor... interceptors) {
        return new Town(folder.resolve(name), Ports.anyFree(), interceptors);
    }

    List<Subscriber> everyone() {
        return Subscriber.range(0, subscribers);
    }

    /** One of five even shares of everyone. */
    List<Subscriber> fifth(int which) {
        return everyone().stream().filter(who -> who.number() % 5 == which).toList();
    }

    static Instant nextMonth(Town town) {
        return town.now().plus(Duration.ofDays(25));
    }
}
