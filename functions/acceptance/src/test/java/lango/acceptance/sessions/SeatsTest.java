package lango.acceptance.sessions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import lango.acceptance.harness.EndToEnd;
import lango.acceptance.harness.Online;
import lango.acceptance.harness.Radclient;
import lango.core.access.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeatsTest extends EndToEnd {
    private List<Radclient.Answer> twentyDevicesAtOnce(String userName, String password) {
        return radius.authorizeAtOnce(Stream.generate(() -> {
                    Map<String, Object> request = router.request(userName, newMac());
                    request.put("User-Password", password);
                    return request;
                })
                .limit(20)
                .toList());
    }

    private boolean anotherDeviceGetsIn(String login) {
        return router.logIn(login, PASSWORD, newMac()).accepted();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void ofTwentyDevicesAtOnceAsManyGetInAsThereAreSeats(int seats) {
        List<Radclient.Answer> answers =
                twentyDevicesAtOnce(newConnection(newPlan(Map.of("sessionLimit", seats)), Map.of()), PASSWORD);

        assertThat(answers).filteredOn(Radclient.Answer::accepted).hasSize(seats);
        assertThat(answers)
                .filteredOn(answer -> Reason.SESSION_LIMIT.message().equals(answer.get("Reply-Message")))
                .hasSize(20 - seats);
    }

    @Test
    void oneVoucherTwentyTimesAtOnceIsOneActivation() {
        String code = newVoucher(newPlan(Map.of("service", "hotspot", "period", "PT24H", "sessionLimit", 2)));

        assertThat(twentyDevicesAtOnce(code, code))
                .filteredOn(Radclient.Answer::accepted)
                .hasSize(2);
        assertThat(connection(code).get("expiresAt").asText()).isEqualTo("2027-01-11T09:00:00Z");

        advance(Duration.ofDays(1));
        assertThat(router.logIn(code, code, newMac()).get("Reply-Message")).isEqualTo(Reason.PLAN_EXPIRED.message());
    }

    @Test
    void twoConnectionsOfOneCustomerAreOnlineTogether() {
        String plan = newPlan(Map.of());
        String customer = newCustomer();
        Online home = router.connect(newConnection(plan, Map.of("customer", customer)), PASSWORD, newMac());
        Online shop = router.connect(newConnection(plan, Map.of("customer", customer)), PASSWORD, newMac());

        assertThat(api.get("/connections?customer=" + customer).ok().findValuesAsText("acctSessionId"))
                .containsExactlyInAnyOrder(home.acctSessionId(), shop.acctSessionId());
    }

    @Test
    void aSeatWithoutAStartLapsesAfterAMinute() {
        String login = newConnection();
        router.accepted(login, PASSWORD, newMac());

        advance(Duration.ofSeconds(59));
        assertThat(anotherDeviceGetsIn(login)).isFalse();
        advance(Duration.ofSeconds(1));
        assertThat(anotherDeviceGetsIn(login)).isTrue();
    }

    @Test
    void aStartThatComesAfterItsSeatWentToAnotherLeavesOneSession() {
        String login = newConnection();
        Online slow = router.accepted(login, PASSWORD, newMac());
        advance(Duration.ofSeconds(90));
        Online quick = router.connect(login, PASSWORD, newMac());

        slow.with("Acct-Delay-Time", 90).start();

        router.awaitDisconnect(slow);
        await().untilAsserted(() -> assertThat(liveSessions(login)).containsExactly(quick.acctSessionId()));
    }

    @Test
    void afterALostStopTheSameMacReplacesItsSessionWhichIsDisconnectedWhenTheNewOneStarts() {
        String login = newConnection();
        String mac = newMac();
        Online old = router.connect(login, PASSWORD, mac);

        Online again = router.accepted(login, PASSWORD, mac.replace(':', '-').toLowerCase(Locale.ROOT));
        awaitIdleQueue();
        assertThat(router.coa().received()).isEmpty();

        again.start();
        router.awaitDisconnect(old);
        assertThat(liveSessions(login)).containsExactly(again.acctSessionId());
        assertThat(endedSessions(login).at("/0/cause").asText()).isEqualTo("Replaced");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Framed-IP-Address", "Acct-Session-Id"})
    void aReplacedSessionIsLeftAloneWhenItsDisconnectCouldHitTheNewOne(String shared) {
        String login = newConnection();
        String mac = newMac();
        Online old = router.connect(login, PASSWORD, mac);

        router.accepted(login, PASSWORD, mac)
                .with(shared, old.attributes().get(shared))
                .start();
        old.interim(0, 1, 1);
        awaitIdleQueue();

        assertThat(router.coa().received()).isEmpty();
        assertThat(liveSessions(login)).hasSize(1);
    }

    @Test
    void afterALostStopAnotherDeviceGetsInOnceTheSessionIsStale() {
        String login = newConnection();
        router.connect(login, PASSWORD, newMac());

        advance(Duration.ofMinutes(15));
        assertThat(anotherDeviceGetsIn(login)).isFalse();
        advance(Duration.ofSeconds(1));
        assertThat(anotherDeviceGetsIn(login)).isTrue();
        assertThat(endedSessions(login).at("/0/cause").asText()).isEqualTo("Stale");
    }

    @Test
    void accountingOnFreesTheSeatsOfThatRouterAndNoOther() {
        Online here = router.connect(newConnection(), PASSWORD, newMac());
        Online elsewhere = newRouter().connect(newConnection(), PASSWORD, newMac());

        router.sendAccountingOn();

        await().until(() -> liveSessions(here.userName()).isEmpty());
        assertThat(anotherDeviceGetsIn(here.userName())).isTrue();
        assertThat(anotherDeviceGetsIn(elsewhere.userName())).isFalse();
    }

    @Test
    void aSessionThatAnAccountingOnClosedInErrorGetsItsSeatBackWhenItNextReports() {
        String login = newConnection();
        // In the same second, nothing tells Lango which of the two came first.
        Online redialled = router.connect(login, PASSWORD, newMac());
        router.sendAccountingOn();
        await().until(() -> liveSessions(login).isEmpty());
        advance(Duration.ofMinutes(5));

        redialled.with("Acct-Delay-Time", 300).interim(0, 0, 10);
        assertThat(liveSessions(login)).isEmpty();
        redialled.interim(300, 0, 20);

        assertThat(liveSessions(login)).containsExactly(redialled.acctSessionId());
        assertThat(anotherDeviceGetsIn(login)).isFalse();
    }

    @Test
    void aLateAccountingOnSparesSessionsThatBeganAfterItAndALateStartFromBeforeItOpensNone() {
        Online after = router.connect(newConnection(), PASSWORD, newMac());
        Online before = router.unannounced(newConnection(), newMac());

        radius.account(
                Map.of("Acct-Status-Type", "Accounting-On", "NAS-Identifier", router.id(), "Acct-Delay-Time", 120));
        before.with("Acct-Delay-Time", 300).start();

        assertThat(liveSessions(after.userName())).hasSize(1);
        assertThat(liveSessions(before.userName())).isEmpty();
        assertThat(endedSessions(before.userName()).at("/0/cause").asText()).isEqualTo("NAS-Reboot");
    }
}
