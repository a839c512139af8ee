package lango.acceptance.faults.records;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import lango.local.simulator.SimulatedRouter;
import lango.local.simulator.SimulatedSession;

/** Which devices of each login were online together, as the routers saw it. */
public final class SeatRecord {
    public record Stay(String router, String mac, String sessionId, Instant since) {}

    private final List<SimulatedRouter> routers = new CopyOnWriteArrayList<>();
    private final Map<SimulatedSession, Stay> stays = new HashMap<>();
    private final Map<String, Map<Set<Stay>, Instant>> gatherings = new HashMap<>();

    public void watch(SimulatedRouter router) {
        routers.add(router);
    }

    /** Call whenever a session may have begun. */
    public synchronized void look() {
        Instant now = Instant.now();
        // Routers are read one after the other. Those who are in both readings were all online between the two.
        Set<SimulatedSession> online = online(now);
        online.retainAll(online(now));
        online.stream()
                .collect(Collectors.groupingBy(
                        SimulatedSession::userName, Collectors.mapping(stays::get, Collectors.toSet())))
                .forEach((login, together) -> gatherings
                        .computeIfAbsent(login, first -> new HashMap<>())
                        .putIfAbsent(together, now));
    }

    /** Each group of the login's stays that were online together, with when that began. */
    public synchronized Map<Set<Stay>, Instant> gatheringsOf(String login) {
        return Map.copyOf(gatherings.getOrDefault(login, Map.of()));
    }

    private Set<SimulatedSession> online(Instant now) {
        Set<SimulatedSession> online = new HashSet<>();
        for (SimulatedRouter router : routers) {
            for (SimulatedSession session : router.subscribers().online()) {
                online.add(session);
                stays.putIfAbsent(
                        session,
                        new Stay(router.wiring().identity(), session.mac().text(), session.sessionId(), now));
            }
        }
        return online;
    }
}
