package lango.acceptance.faults.wire;

import java.util.List;
import java.util.Map;
import lango.acceptance.harness.Http;

public record Answer(int status, Map<String, List<String>> headers, String body) {
    public static Answer empty(int status) {
        return new Answer(status, Map.of(), "");
    }

    public static Answer json(int status, Map<String, ?> body) {
        return new Answer(
                status,
                Map.of("Content-Type", List.of("application/json")),
                Http.JSON.valueToTree(body).toString());
    }
}
