package lango.acceptance.faults.schedule;

import java.time.Duration;

/** @param twin which of the two is hit, where there are two: instances of the functions, and routers */
public record Episode(Duration start, Duration length, Fault fault, int twin) {
    @Override
    public String toString() {
        return "at %6d ms for %4d ms: %s (%d)".formatted(start.toMillis(), length.toMillis(), fault, twin);
    }
}
