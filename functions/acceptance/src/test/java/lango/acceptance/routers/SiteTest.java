package lango.acceptance.routers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import lango.acceptance.harness.AwsOnly;
import lango.acceptance.harness.Http;
import lango.bench.town.SiteProcess;
import lango.core.metrics.Metric;
import lango.core.secrets.RandomText;
import lango.core.secrets.Secret;
import lango.core.sites.Doorbells;
import lango.local.parts.Ports;
import lango.local.simulator.SimulatedSession;
import lango.local.simulator.Wiring;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;

/** A real {@code lango site} in front of a simulated router, and calls that only a site may make. */
@AwsOnly("the queue that a site waits at, and the template's policy for it")
class SiteTest extends AtASimulatedRouter {
    private final Http stranger = new Http(url + "/api/v1");
    private final List<String> sites = new ArrayList<>();

    @AfterEach
    void removeSites() {
        api.get("/routers")
                .ok()
                .get("items")
                .valueStream()
                .filter(each -> each.hasNonNull("site"))
                .forEach(each -> api.delete("/routers/" + each.get("id").asText()));
        sites.forEach(id -> api.delete("/sites/" + id).ok());
    }

    private String newSite() {
        String id = api.post("/sites", Map.of("name", unique("Town")))
                .ok()
                .get("id")
                .asText();
        sites.add(id);
        return id;
    }

    private String commandFor(String site) {
        return api.post("/sites/" + site + "/pairings", "").ok().get("command").asText();
    }

    private Http.Response pair(String command) {
        return stranger.post("/enrolment/site", Map.of("token", command.replaceFirst(".* ", "")));
    }

    /** It calls only when the test does. */
    private Http paired(String site) {
        return stranger.bearing(pair(commandFor(site)).ok().get("token").asText());
    }

    private static Http.Response checkIn(Http site) {
        return site.post(
                "/site/check-ins",
                Map.of("radius", Map.of("address", "192.0.2.7", "authPort", 1645, "accountingPort", 1646)));
    }

    private List<Object> metricsOfASweep() {
        Logger metrics = (Logger) LoggerFactory.getLogger(Metric.class);
        ListAppender<ILoggingEvent> lines = new ListAppender<>();
        Level before = metrics.getLevel();
        lines.start();
        metrics.setLevel(Level.INFO);
        metrics.addAppender(lines);
        try {
            sweep();
        } finally {
            metrics.detachAppender(lines);
            metrics.setLevel(before);
        }
        return lines.list.stream().map(line -> line.getArgumentArray()[0]).toList();
    }

    private String statusOf(String site) {
        return api.get("/sites")
                .ok()
                .get("items")
                .valueStream()
                .filter(each -> each.get("id").asText().equals(site))
                .findAny()
                .orElseThrow()
                .get("status")
                .asText();
    }

    @Test
    void aSiteAnswersItsRoutersAndCarriesOutTheirCommands(@TempDir Path folder) throws IOException {
        String id = newSite();
        Ports ports = Ports.anyFree();
        try (SiteProcess site = new SiteProcess(folder, commandFor(id), ports)) {
            tower = start(Wiring.of(
                    unique("far"),
                    new Secret("its own"),
                    ports.radiusAuth(),
                    ports.radiusAccounting(),
                    Wiring.Ports.ANY));
            towerId = idOf(tower);
            editRegistration(registered -> registered.withSite(id));
            bean(Doorbells.class).ring(id);
            await().until(() -> Files.exists(folder.resolve("data/freeradius/config/routers/127.0.0.1")));
            String login = newConnection(newPlan(Map.of()), Map.of("expiresAt", START.toString()));
            SimulatedSession isolated = dial(login);
            await().until(() -> liveSessions(login).size() == 1);

            assertThat(api.post("/routers/" + towerId + "/tests", "").ok().get("steps"))
                    .hasSize(2)
                    .allMatch(step -> step.get("ok").asBoolean());
            RouterImportTest.keepSecret(tower, unique("behind"), "x");
            assertThat(RouterImportTest.imported(api, towerId).get("created").asInt())
                    .isEqualTo(1);

            renew(login);
            awaitEnd(isolated);

            SimulatedSession paid = dial(login);
            await().until(() -> liveSessions(login).size() == 1);
            site.process().stop();
            suspend(paid);
            await().until(() -> health().path("lastError").asText().contains("does not answer"));
            assertThat(tower.subscribers().online()).contains(paid);
            site.process().start();
            awaitEnd(paid);

            assertThat(Files.readString(folder.resolve("data/briefing.json")))
                    .doesNotContain(login, tower.wiring().apiPassword().reveal());
        }
    }

    @Test
    void aUsedExpiredOrGuessedTokenGetsNothing() {
        String site = newSite();
        String used = commandFor(site);
        assertThat(stranger.post("/enrolment/site", Map.of("token", used.replaceFirst(".* ", ""), "agent", true))
                        .status())
                .isEqualTo(400);
        pair(used).ok();
        Http.Response again = pair(used);
        String expired = commandFor(site);
        advance(Duration.ofMinutes(30));

        assertThat(List.of(again, pair(expired), pair(RandomText.token())))
                .extracting(Http.Response::text)
                .allMatch(text -> text.contains("is used or has expired"));
    }

    @Test
    void itsTokenOpensOnlyItsOwnRoutersUntilItIsRevoked() {
        String id = newSite();
        Http site = paired(id);
        editRegistration(registered -> registered.withSite(id));
        String login = newConnection();
        Function<String, Integer> logInAt =
                client -> new Http(url, site.with("X-Lango-Client", client).headers())
                        .with("Content-Type", "application/x-www-form-urlencoded")
                        .post("/radius/authenticate", "username=" + login + "&password=" + PASSWORD)
                        .status();

        assertThat(checkIn(site).ok().get("routers").findValuesAsText("id")).containsExactly(towerId);
        assertThat(api.get("/routers/" + towerId + "/script").text()).contains("192.0.2.7", "1645");
        assertThat(logInAt.apply(towerId)).isEqualTo(204);
        assertThat(logInAt.apply(router.id())).isEqualTo(400);
        assertThat(site.get("/connections").status()).isEqualTo(401);
        assertThat(site.post("/site/links", "{}").status()).isEqualTo(403);
        assertThat(api.delete("/sites/" + id).text()).contains(towerId, "Move it first");

        api.delete("/sites/" + id + "/token").ok();

        assertThat(checkIn(site).status()).isEqualTo(401);
        assertThat(logInAt.apply(towerId)).isEqualTo(401);
    }

    @Test
    void anErrandGoesToItsOwnSiteOnceAndNeverLate() {
        String id = newSite();
        Http site = paired(id);
        Http other = paired(newSite());
        editRegistration(registered -> registered.withSite(id).withApi(null));
        Http doorbell = new Http(checkIn(site).ok().get("doorbell").asText());
        assertThat(doorbell.base()).contains("Action=ReceiveMessage", "X-Amz-Expires=900", "X-Amz-Signature=");

        CompletableFuture<JsonNode> test = CompletableFuture.supplyAsync(
                () -> api.post("/routers/" + towerId + "/tests", "").ok());
        assertThat(doorbell.get("").text()).contains("MessageId");
        assertThat(other.post("/site/fetches", "").ok().get("assignments")).isEmpty();
        String errand =
                site.post("/site/fetches", "").ok().at("/assignments/0/id").asText();
        assertThat(site.post("/site/fetches", "").ok().get("assignments")).isEmpty();
        other.post("/site/outcomes", Map.of("errand", errand, "answer", Map.of()))
                .ok();
        site.post("/site/outcomes", Map.of("errand", errand, "answer", Map.of(), "fault", "It said no."))
                .ok();
        assertThat(test.join().at("/steps/0/message").asText()).isEqualTo("It said no.");

        assertThat(api.post("/routers/" + towerId + "/tests", "").text()).contains("does not answer");
        assertThat(site.post("/site/fetches", "").ok().get("assignments")).isEmpty();
    }

    @Test
    void aSiteThatFallsSilentRaisesTheAlarmAndExplainsWhoIsOffline() {
        String id = newSite();
        Http site = paired(id);
        editRegistration(registered -> registered.withSite(id));
        String why = "/connections/" + newConnection() + "/why?router=" + towerId;
        checkIn(site).ok();
        assertThat(statusOf(id)).isEqualTo("calling");

        advance(Duration.ofMinutes(3));

        assertThat(statusOf(id)).isEqualTo("silent");
        assertThat(api.get(why).ok().at("/fix/action").asText()).isEqualTo("check_site");
        assertThat(metricsOfASweep()).contains(new Metric.Reading(Metric.SILENT_SITES, 1));
        checkIn(site).ok();
        assertThat(statusOf(id)).isEqualTo("calling");
        assertThat(api.get(why).ok().at("/fix/action").asText()).isEqualTo("check_router");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check-ins | {}                                                   | radius
            check-ins | {"radius": {"authPort": 0, "accountingPort": 1}}     | authPort
            check-ins | null                                                 | body
            outcomes  | {"errand": "../x", "answer": {}}                     | errand
            outcomes  | {"errand": "x", "answer": {"sessions": [null]}}      | body
            outcomes  | [                                                    | body
            """)
    void aDamagedCallIsRefusedByItsField(String route, String body, String field) {
        Http.Response answer = paired(newSite()).post("/site/" + route, body);

        assertThat(answer.status()).as(answer.text()).isEqualTo(400);
        assertThat(answer.json().get("field").asText()).isEqualTo(field);
    }

    @Test
    void oneSiteRunsTheHub() {
        api.put("/sites/" + newSite(), Map.of("name", "Town", "hubHost", "Hub.ISP.example"))
                .ok();

        assertThat(api.post("/sites", Map.of("name", "Second", "hubHost", "192.0.2.1"))
                        .text())
                .contains("There is one hub");
        assertThat(api.post("/sites", Map.of("name", "Second", "hubHost", "a.example; reboot"))
                        .status())
                .isEqualTo(400);
    }
}
