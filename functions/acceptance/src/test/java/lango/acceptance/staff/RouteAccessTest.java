package lango.acceptance.staff;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.micronaut.web.router.Router;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lango.acceptance.harness.EndToEnd;
import lango.acceptance.harness.Http;
import lango.acceptance.harness.StaffBrowser;
import lango.core.resources.Resources;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds the API to route-access.txt, which is written from what each job needs and not from the annotations. */
class RouteAccessTest extends EndToEnd {
    private static final Map<String, String> ROLES = Map.of(
            "O",
            "owner",
            "A",
            "admin",
            "C",
            "cashier",
            "T",
            "technician",
            "R",
            "read_only",
            "L",
            "collector",
            "G",
            "agent");

    /** No route can read it, so a call that is let in changes nothing. */
    private static final String BROKEN_BODY = "[";

    private final Http nobody = new Http(url + "/api/v1");

    /** Who may call each route, in the file's order. */
    private final Map<String, String> expected = new LinkedHashMap<>();

    @BeforeEach
    void readExpectations() {
        Resources.text(getClass(), "/route-access.txt")
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +", 2))
                .forEach(cells -> expected.put(cells[1], cells[0]));
    }

    @Test
    void theTableTheDocumentAndTheServerHaveTheSameRoutes() throws IOException {
        Map<String, JsonNode> documented = new HashMap<>();
        new YAMLMapper()
                .readTree(nobody.get("/openapi.yaml").text())
                .get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .properties()
                        .forEach(method -> documented.put(name(method.getKey(), path.getKey()), method.getValue())));
        List<String> served = bean(Router.class)
                .uriRoutes()
                .filter(route -> !route.getHttpMethodName().equals("HEAD")
                        && route.getUriMatchTemplate().toString().startsWith("/api/"))
                .map(route -> name(
                        route.getHttpMethodName(), route.getUriMatchTemplate().toPathString()))
                .filter(route -> !route.equals("GET /openapi.yaml"))
                .toList();

        assertThat(served)
                .filteredOn(route -> !expected.containsKey(route))
                .as("routes to add to route-access.txt")
                .isEmpty();
        assertThat(documented.keySet()).hasSameElementsAs(served).hasSameElementsAs(expected.keySet());
        documented.forEach((route, operation) -> assertThat(operation
                        .path("x-roles")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList())
                .as(route)
                .containsExactlyInAnyOrderElementsOf(ROLES.keySet().stream()
                        .filter(expected.get(route)::contains)
                        .map(ROLES::get)
                        .toList()));
    }

    @Test
    void everyRouteLetsInWhomTheTableSaysAndNobodyElse() {
        List<String> wrong = new ArrayList<>();
        ROLES.forEach((letter, role) ->
                wrong.addAll(walk(role, StaffBrowser.joined(api, role).http(), letter)));
        wrong.addAll(walk("the root token", api, "O"));
        wrong.addAll(walk("the RADIUS token", nobody.bearing(stack.radiusToken().reveal()), "-"));
        wrong.addAll(walk("a subscriber", subscriber(newConnection()), "S"));
        wrong.addAll(walk("nobody", nobody, "-"));

        assertThat(wrong).isEmpty();
    }

    @Test
    void aListAsCsvIsKeptOutOfCachesToo() {
        assertThat(api.get("/plans?format=csv").headers().allValues("Cache-Control"))
                .containsExactly("no-store");
    }

    @Test
    void onlyAnAdminCanGiveServiceAway() {
        Http cashier = StaffBrowser.joined(api, "cashier").http();
        String path = "/connections/" + newConnection();
        String plan = newPlan(Map.of());

        assertThat(cashier.patch(path, Map.of("allowedHosts", List.of("free.example")))
                        .status())
                .isEqualTo(403);
        assertThat(List.of(
                        cashier.patch(path, Map.of("expiresAt", "2030-01-01T00:00:00Z")),
                        cashier.patch(path, Map.of("autoIsolation", false)),
                        cashier.patch(path, Map.of("plan", plan)),
                        cashier.post(
                                "/connections",
                                Map.of(
                                        "login",
                                        unique("user"),
                                        "password",
                                        "x",
                                        "plan",
                                        plan,
                                        "expiresAt",
                                        "2030-01-01T00:00:00Z")),
                        cashier.post("/customers", Map.of("name", "Sari", "balance", "100")),
                        cashier.patch("/customers/" + newCustomer(), Map.of("balance", "100")),
                        cashier.post(
                                "/connection-actions",
                                Map.of("action", "extend", "days", 1, "logins", List.of("any")))))
                .extracting(Http.Response::status)
                .containsOnly(403);
        cashier.patch(path, Map.of("restricted", true)).ok();
        cashier.post("/connections", Map.of("login", unique("user"), "password", "x", "plan", plan))
                .ok();
    }

    @Test
    void onlyThoseWhoServeCustomersSeeAClaimCode() {
        String path = "/connections/" + newConnection(newPlan(Map.of()), Map.of("claimable", true));

        assertThat(StaffBrowser.joined(api, "technician").http().get(path).ok().hasNonNull("claimCode"))
                .isTrue();
        assertThat(StaffBrowser.joined(api, "read_only").http().get(path).ok().hasNonNull("claimCode"))
                .isFalse();
    }

    @Test
    void whatASubscriberChangesIsAuditedToo() {
        String customer = newCustomer();
        String login = newConnection(newPlan(Map.of()), Map.of("customer", customer));

        subscriber(login)
                .put("/portal/account/connections/" + login + "/auto-renewal", Map.of("autoRenew", true))
                .ok();

        JsonNode entry = api.get("/audit?actor=" + customer).ok().at("/items/0");
        assertThat(entry.at("/actor/kind").asText()).isEqualTo("subscriber");
        assertThat(entry.at("/changes/0/field").asText()).isEqualTo("connection.autoRenew");
    }

    private Http subscriber(String login) {
        Http browser = nobody.with("X-Forwarded-For", newAddress());
        Http.Response signedIn = browser.post("/portal/session", Map.of("login", login, "password", PASSWORD));
        signedIn.ok();
        return browser.with(
                "Cookie",
                signedIn.headers().firstValue("Set-Cookie").orElseThrow().replaceFirst(";.*", ""));
    }

    private List<String> walk(String who, Http caller, String letter) {
        List<String> wrong = new ArrayList<>();
        expected.forEach((route, allowed) -> {
            String[] parts = route.replaceAll("\\{[^}]*}", "0").split(" ", 2);
            Http.Response answer = caller.send(parts[0], parts[1], parts[0].equals("GET") ? "" : BROKEN_BODY);
            assertThat(answer.headers().allValues("Cache-Control")).as(route).containsExactly("no-store");
            int status = answer.status();
            boolean refused = status == 401 || status == 403;
            if (status >= 500 || refused == (allowed.equals("*") || allowed.contains(letter))) {
                wrong.add(route + " answered " + who + " with " + status);
            }
        });
        return wrong;
    }

    private static String name(String method, String path) {
        return method.toUpperCase(Locale.ROOT) + " " + path.substring("/api/v1".length());
    }
}
