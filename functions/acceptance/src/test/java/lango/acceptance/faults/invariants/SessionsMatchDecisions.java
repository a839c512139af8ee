package lango.acceptance.faults.invariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import lango.acceptance.faults.rig.Rig;
import lango.acceptance.faults.town.Offer;
import lango.acceptance.faults.town.Subscription;
import lango.local.simulator.SimulatedSession;

/** The routers and Lango agree on who is online, each has the access and speed that is due, and each has a seat. */
public record SessionsMatchDecisions(Rig rig) implements Invariant {
    @Override
    public List<String> breachesBy(Subscription subscription) {
        JsonNode connection = new Books(rig.api(), subscription.login()).connection();
        List<SimulatedSession> online = rig.online().stream()
                .filter(session -> session.userName().equals(subscription.login()))
                .toList();

        List<String> breaches = new ArrayList<>();
        String due = dueTo(connection);
        for (SimulatedSession session : online) {
            String given = session.group() == null ? "active at " + session.rateLimit() : "isolated";
            if (!given.equals(due)) {
                breaches.add("Session %s is %s, and should be %s".formatted(session.sessionId(), given, due));
            }
        }
        List<String> atRouters =
                online.stream().map(SimulatedSession::sessionId).sorted().toList();
        List<String> inLango = connection.get("sessions").findValuesAsText("acctSessionId").stream()
                .sorted()
                .toList();
        if (!atRouters.equals(inLango) || online.size() > subscription.offer().seats()) {
            breaches.add("The routers have the sessions %s, and Lango has %s".formatted(atRouters, inLango));
        }
        return breaches;
    }

    private static String dueTo(JsonNode connection) {
        String access = connection.get("access").asText();
        boolean slowed = connection.path("reason").asText().equals("FAIR_USE");
        return access.equals("active") ? "active at " + (slowed ? Offer.FAIR_SPEED : Offer.FULL_SPEED) : access;
    }
}
