package lango.acceptance.faults.invariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import lango.acceptance.harness.Http;
import lango.core.store.Page;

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
        return Page.each(cursor -> {
                    JsonNode page = api.get(cursor == null ? route : route + "&cursor=" + cursor)
                            .ok();
                    return new Page<>(
                            page.get("items").valueStream().toList(),
                            page.path("next").textValue());
                })
                .toList();
    }
}
