package lango.acceptance.faults.invariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import lango.acceptance.harness.Http;

/** What Lango says of one connection. */
record Books(Http api, String login) {
    JsonNode connection() {
        return api.get("/connections/" + login).ok();
    }

    List<JsonNode> endedSessions() {
        return all("/connections/" + login + "/sessions?limit=100");
    }

    JsonNode trafficByDay() {
        return api.get("/connections/" + login + "/usage").ok().get("days");
    }

    List<JsonNode> payments() {
        return all("/payments?limit=100&login=" + login);
    }

    List<JsonNode> ledger() {
        return all("/ledger?limit=100&login=" + login);
    }

    private List<JsonNode> all(String route) {
        List<JsonNode> items = new ArrayList<>();
        for (JsonNode page = api.get(route).ok();
                ;
                page = api.get(route + "&cursor=" + page.get("next").asText()).ok()) {
            page.get("items").forEach(items::add);
            if (!page.hasNonNull("next")) {
                return items;
            }
        }
    }
}
