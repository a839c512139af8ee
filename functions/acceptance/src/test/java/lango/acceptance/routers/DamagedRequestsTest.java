package lango.acceptance.routers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lango.acceptance.harness.EndToEnd.newMac;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lango.acceptance.harness.Damage;
import lango.acceptance.harness.EndToEnd;
import lango.acceptance.harness.Http;
import lango.aws.json.SiteJson;
import lango.core.net.Ipv4Address;
import lango.core.problems.InvalidInput;
import lango.core.routers.Router;
import lango.core.routers.Routers;
import lango.core.sessions.Reading;
import lango.core.sessions.SessionRecord;
import lango.core.sites.LinkReport;
import lango.core.sites.LinkReports;
import lango.radius.RadiusRoutes;
import org.junit.jupiter.api.Test;

/** What FreeRADIUS, sites and agents send is taken, or refused as the sender's fault. */
class DamagedRequestsTest extends EndToEnd {
    private static final Path BODIES = Path.of("src/test/resources/freeradius");

    private static final String CHECK_IN = """
            {"radius": {"address": "192.0.2.7", "authPort": 1645, "accountingPort": 1646},
             "hub": {"port": 51820, "running": true, "tunnels": {"10.255.0.2": {"up": true, "lastHandshakeAt": "2027-01-10T09:00:00Z"}}}}""";
    private static final String OUTCOME = """
            {"errand": "an-id", "fault": "None", "silence": false, "answer": {"text": "7.18", "script": "H4sI", "sessions":
             [{"rowId": "*1", "hotspot": false, "userName": "wati", "sessionId": "0x81", "address": "10.0.0.2", "mac": "02:00:00:00:00:01"}]}}""";

    @Test
    void radiusBodies() throws Exception {
        RadiusRoutes routes = bean(RadiusRoutes.class);
        Map<String, String> headers = Map.of("authorization", "Bearer any");
        try (Stream<Path> files = Files.list(BODIES)) {
            for (Path body : files.filter(file -> !file.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                String name = body.getFileName().toString();
                String section = name.contains("acct") ? "accounting" : "authorize";
                Damage.each(
                        name,
                        Files.readAllBytes(body),
                        15,
                        damaged -> assertThat(routes.call(token -> true, section, headers::get, damaged)
                                        .status()
                                        .name())
                                .isIn("OK", "NO_CONTENT", "UNAUTHORIZED", "BAD_REQUEST", "UNPROCESSABLE", "TOO_LARGE"));
            }
        }
    }

    @Test
    void whatASiteSends() throws Exception {
        String id = api.post("/sites", Map.of("name", unique("Town")))
                .ok()
                .get("id")
                .asText();
        String command =
                api.post("/sites/" + id + "/pairings", "").ok().get("command").asText();
        Http stranger = new Http(url + "/api/v1");
        Http site = stranger.bearing(stranger.post("/enrolment/site", Map.of("token", command.replaceFirst(".* ", "")))
                .ok()
                .get("token")
                .asText());

        for (Map.Entry<String, String> call :
                Map.of("/site/check-ins", CHECK_IN, "/site/outcomes", OUTCOME).entrySet()) {
            assertThat(site.post(call.getKey(), call.getValue()).status()).isIn(200, 204);
            Damage.each(
                    call.getKey(),
                    call.getValue().getBytes(UTF_8),
                    40,
                    damaged -> assertThat(site.post(call.getKey(), new String(damaged, UTF_8))
                                    .status())
                            .isLessThan(500));
        }
        api.delete("/sites/" + id).ok();
    }

    @Test
    void whatAnAgentReports() throws Exception {
        String login = newConnection();
        String ticket = new String(
                HexFormat.of()
                        .parseHex(router.logIn(login, PASSWORD, newMac())
                                .get("Class")
                                .substring(2)),
                UTF_8);
        Router registered = bean(Routers.class).get(router.id());
        String sound = SiteJson.write(new LinkReport(
                List.of(new LinkReport.Entry(
                        SessionRecord.Type.INTERIM,
                        ticket,
                        login,
                        new Ipv4Address(newAddress()),
                        newMac(),
                        new Reading(60, 1000, 2000),
                        1,
                        null)),
                600L));

        Damage.each("links", sound.getBytes(UTF_8), 100, damaged -> {
            try {
                LinkReport report = SiteJson.read(new String(damaged, UTF_8), LinkReport.class);
                assertThat(bean(LinkReports.class).take(registered, report).orders())
                        .hasSameSizeAs(report.links());
            } catch (InvalidInput refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
            }
        });
    }
}
