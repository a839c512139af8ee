package lango.acceptance.sessions;

import static lango.acceptance.harness.EndToEnd.newMac;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import lango.acceptance.harness.AwsStory;
import lango.acceptance.harness.EndToEnd;
import lango.acceptance.harness.Http;
import lango.acceptance.harness.Online;
import lango.core.net.Ipv4Address;
import lango.core.net.Login;
import lango.core.routers.RouterRef;
import lango.core.sessions.Ending;
import lango.core.sessions.Handle;
import lango.core.sessions.Meter;
import lango.core.sessions.PastSession;
import lango.core.sessions.Session;
import lango.core.store.Backfill;
import lango.core.store.Facts;
import org.junit.jupiter.api.Test;

class AddressHoldersTest extends EndToEnd {
    private static final Duration HOUR = Duration.ofHours(1);

    private final String ip = newAddress();

    @Test
    void theCustomerOfThatTimeIsNamedThroughAHandOverARenameAndTheReuseOfTheLogin() {
        String sari = customer("Sari");
        String budi = customer("Budi");
        String login = connectionOf(sari);
        Online session = online(login, ip);
        assertThat(holders(ip, 0).findValuesAsText("customer"))
                .as("before any sweep")
                .containsExactly(sari);

        advance(HOUR);
        change(login, Map.of("customer", budi));
        advance(HOUR);
        String renamed = unique("renamed");
        change(login, Map.of("login", renamed));
        api.patch("/customers/" + budi, Map.of("name", "Budi's tenant")).ok();
        api.delete("/customers/" + sari).ok();
        advance(HOUR);
        session.stop(3 * 3600, 1, 1);
        advance(HOUR);
        String citra = customer("Citra");
        newConnection(newPlan(Map.of()), Map.of("login", login, "customer", citra));
        online(login, ip);
        advance(HOUR);

        assertThat(holders(ip, 30)).singleElement().isEqualTo(Http.json("""
                {"login": "%s", "userName": "%s", "deleted": false, "customer": "%s", "name": "Sari", "router": "%s",
                 "mac": "%s", "startedAt": "2027-01-10T09:00:00Z", "stoppedAt": "2027-01-10T10:00:00Z",
                 "certain": true, "inferred": false}""".formatted(
                        renamed, login, sari, router.id(), session.attributes().get("Calling-Station-Id"))));
        assertThat(holders(ip, 90).findValuesAsText("name")).containsExactly("Budi");
        assertThat(holders(ip, 210)).isEmpty();
        assertThat(holders(ip, 270).findValuesAsText("customer")).containsExactly(citra);
    }

    @Test
    void anAddressThatChangedMidSessionIsInDoubtBetweenTheTwoRecords() {
        String next = newAddress();
        String login = newConnection();
        Online session = online(login, ip);
        advance(HOUR);
        session.interim(3600, 1, 1);
        advance(HOUR);
        session.with("Framed-IP-Address", next).interim(7200, 2, 2);
        advance(HOUR);

        assertThat(holders(ip, 30).findValuesAsText("certain")).containsExactly("true");
        assertThat(holders(ip, 90).findValuesAsText("certain")).containsExactly("false");
        assertThat(holders(ip, 150)).isEmpty();
        assertThat(lookUp(next, 30).findValues("login")).isEmpty();
        assertThat(lookUp(next, 90).get("nearby").findValuesAsText("login")).containsExactly(login);
        assertThat(holders(next, 150).findValuesAsText("stoppedAt")).containsExactly("null");
    }

    @Test
    void recordsThatComeLateAndOutOfOrderNameNeitherTheNewCustomerNorOnlyTheLastAddress() {
        String sari = customer("Sari");
        String login = connectionOf(sari);
        String next = newAddress();
        Online session = router.accepted(login, PASSWORD, newMac());
        advance(Duration.ofHours(2));
        change(login, Map.of("customer", customer("Budi")));

        session.with("Framed-IP-Address", next).with("Acct-Delay-Time", 3600).stop(3600, 1, 1);
        session.with("Framed-IP-Address", ip).with("Acct-Delay-Time", 7200).start();

        assertThat(holders(ip, 0).findValuesAsText("customer")).containsExactly(sari);
        assertThat(holders(next, 30).findValuesAsText("customer")).containsExactly(sari);
        assertThat(holders(next, 30).findValuesAsText("certain")).containsExactly("false");
    }

    @Test
    void everyRouterThatUsedTheAddressGivesACandidateAndSoDoesANearMiss() {
        String here = newConnection();
        String there = newConnection();
        Online first = online(here, ip);
        advance(HOUR);
        newRouter()
                .accepted(there, PASSWORD, newMac())
                .with("Framed-IP-Address", ip)
                .start();
        advance(Duration.ofDays(3));
        first.stop(73 * 3600, 1, 1);
        advance(HOUR);

        assertThat(holders(ip, 48 * 60).findValuesAsText("login")).containsExactly(here, there);
        assertThat(lookUp(ip, 57).get("nearby").findValuesAsText("login")).containsExactly(there);
    }

    @Test
    @AwsStory
    void sessionsThatAnEarlierReleaseStoredAreFoundWithTheirCustomerOfThen() {
        String sari = customer("Sari");
        String budi = customer("Budi");
        Login login = new Login(connectionOf(sari));
        Handle handle =
                new Handle(new RouterRef(router.id(), router.id()), "81", login.text(), null, new Ipv4Address(ip));
        Instant end = START.plus(Duration.ofHours(2));
        bean(Facts.class)
                .create(new PastSession(
                        login,
                        new Session(
                                unique("old"),
                                handle,
                                true,
                                null,
                                START,
                                end,
                                Meter.ZERO,
                                new Ending(end, "User-Request", true),
                                false,
                                2)));
        advance(HOUR);
        change(login.text(), Map.of("customer", budi));
        advance(Duration.ofHours(2));
        api.delete("/connections/" + login).ok();
        newConnection(newPlan(Map.of()), Map.of("login", login.text(), "customer", customer("Citra")));

        bean(Backfill.class).startOver();
        api.post("/jobs/backfill/runs", "").ok();
        calls.before(call -> assertThat(call.is("scan")).isFalse());

        assertThat(holders(ip, 30).findValuesAsText("customer")).containsExactly(sari);
        assertThat(holders(ip, 90).findValuesAsText("customer")).containsExactly(budi);
        assertThat(holders(ip, 90).findValuesAsText("deleted")).containsExactly("true");
    }

    @Test
    void eachLookUpIsAuditedWithWhatWasAsked() {
        api.get("/address-holders?ip=" + ip + "&at=2027-01-10T15:00:00+07:00").ok();

        assertThat(api.get("/audit").ok().findValuesAsText("subject")).contains(ip + " 2027-01-10T08:00:00Z");
        Map.of(
                        "ip=10.0.0&at=2027-01-10T08:00:00Z",
                        "ip",
                        "ip=10.0.0.1&at=2027-01-10T08:00",
                        "at",
                        "ip=10.0.0.1&at=2031-01-10T08:00:00Z",
                        "at")
                .forEach((query, field) -> assertThat(api.get("/address-holders?" + query)
                                .json()
                                .path("field")
                                .asText())
                        .isEqualTo(field));
    }

    private String customer(String name) {
        return api.post("/customers", Map.of("name", name)).ok().get("id").asText();
    }

    private String connectionOf(String customer) {
        return newConnection(newPlan(Map.of()), Map.of("customer", customer));
    }

    private Online online(String login, String address) {
        Online session = router.accepted(login, PASSWORD, newMac()).with("Framed-IP-Address", address);
        session.start();
        return session;
    }

    private JsonNode holders(String address, int minutesAfterStart) {
        return lookUp(address, minutesAfterStart).get("items");
    }

    private JsonNode lookUp(String address, int minutesAfterStart) {
        return api.get("/address-holders?ip=" + address + "&at=" + START.plus(Duration.ofMinutes(minutesAfterStart)))
                .ok();
    }
}
