package lango.acceptance.routers;

import static lango.acceptance.harness.EndToEnd.newMac;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import lango.acceptance.harness.AwsStory;
import lango.acceptance.harness.Http;
import lango.core.secrets.Secret;
import lango.local.simulator.SimulatedRouter;
import org.junit.jupiter.api.Test;

class RouterImportTest extends AtASimulatedRouter {
    static final String OWNERS_PASSWORD = "the owner's \"own\" one";

    /** Gives the router one secret with that password, and the user {@code owner} who may read it. */
    static void keepSecret(SimulatedRouter router, String login, String password) {
        router.api().addFullUser("owner", new Secret(OWNERS_PASSWORD));
        router.configuration()
                .replace(
                        "/ppp/profile",
                        List.of(
                                Map.of(".id", "*0", "name", "default", "default", "true", "only-one", "default"),
                                Map.of(".id", "*1", "name", "Rumah 10", "default", "false", "rate-limit", "2M/10M")));
        router.configuration()
                .replace(
                        "/ppp/secret",
                        List.of(Map.of(
                                "name",
                                login,
                                "password",
                                password,
                                "profile",
                                "Rumah 10",
                                "service",
                                "pppoe",
                                "disabled",
                                "false",
                                "comment",
                                "Pagar biru",
                                "last-logged-out",
                                "2027-01-09 10:00:00",
                                "limit-bytes-in",
                                "0")));
    }

    static Http.Response read(Http api, String router, String username, String password) {
        return api.post("/routers/" + router + "/import-uploads", Map.of("username", username, "password", password));
    }

    static JsonNode imported(Http api, String router) {
        String upload =
                read(api, router, "owner", OWNERS_PASSWORD).ok().get("id").asText();
        return api.post("/imports?upload=" + upload, "").ok();
    }

    @Test
    @AwsStory
    void aRoutersSubscribersComeInWithoutAFile() {
        String login = unique("wati");
        String spent = unique("spent");
        String password = "a \"b\" \\$c=é";
        keepSecret(tower, login, password);
        tower.configuration()
                .replace("/ip/hotspot/user/profile", List.of(Map.of("name", "Tamu", "rate-limit", "1M/1M")));
        tower.configuration()
                .replace(
                        "/ip/hotspot/user",
                        List.of(
                                Map.of("name", "default-trial", "default", "true"),
                                Map.of(
                                        "name",
                                        spent,
                                        "password",
                                        "x",
                                        "profile",
                                        "Tamu",
                                        "limit-uptime",
                                        "3h",
                                        "uptime",
                                        "3h")));

        JsonNode report = imported(api, towerId);

        assertThat(report.get("created").asInt()).isEqualTo(2);
        assertThat(report.get("rejected")).isEmpty();
        assertThat(report.get("cutOff").findValuesAsText("subject")).containsExactly(spent);
        assertThat(router.logIn(login, password, newMac()).attributes()).containsEntry("Mikrotik-Rate-Limit", "2M/10M");
        assertThat(api.get("/customers/" + connection(login).get("customer").asText())
                        .ok()
                        .get("notes")
                        .asText())
                .isEqualTo("Pagar biru");
    }

    @Test
    void maskedPasswordsAndAWrongLoginAreRefusedAndLeaveTheRouterHealthy() {
        keepSecret(tower, unique("wati"), "x");

        Http.Response masked =
                read(api, towerId, "lango", tower.wiring().apiPassword().reveal());
        Http.Response wrong = read(api, towerId, "owner", "mistyped");

        assertThat(masked.status()).isEqualTo(409);
        assertThat(masked.text()).contains("hides its passwords", "sensitive");
        assertThat(wrong.text()).contains("refused the API login").doesNotContain("mistyped");
        assertThat(health().get("status").asText()).isNotIn("failing", "degraded");
    }

    @Test
    void fiveThousandUsersFitAndFarMoreAreToldToUseAFile() {
        keepSecret(tower, "unused", "x");
        Random random = new Random(21);
        List<Map<String, String>> users = Stream.generate(() -> Map.of(
                        "name",
                        Long.toString(random.nextLong(1L << 40), 36),
                        "password",
                        Long.toString(random.nextLong(1L << 40), 36),
                        "comment",
                        "Pak " + Long.toString(random.nextLong(1L << 50), 36),
                        "profile",
                        "Rumah 10"))
                .limit(12_000)
                .toList();

        tower.configuration().replace("/ppp/secret", users.subList(0, 5000));
        assertThat(read(api, towerId, "owner", OWNERS_PASSWORD).status()).isEqualTo(201);
        tower.configuration().replace("/ppp/secret", users);
        assertThat(read(api, towerId, "owner", OWNERS_PASSWORD).text()).contains("too many users");
    }
}
