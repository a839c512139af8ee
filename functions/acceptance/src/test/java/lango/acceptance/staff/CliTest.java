package lango.acceptance.staff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lango.acceptance.harness.Command;
import lango.acceptance.harness.EndToEnd;
import lango.acceptance.harness.Online;
import org.junit.jupiter.api.Test;

class CliTest extends EndToEnd {

    @Test
    void aConnectionIsCreatedExplainedRenewedSuspendedAndDeleted() {
        String login = unique("a/b ü");
        String customer = lango("customers", "create", "Sari Cli", "--phone", "0812 7777 1234", "--json")
                .json()
                .get("id")
                .asText();
        lango(
                        "connections",
                        "create",
                        login,
                        "--password",
                        "@file",
                        "--plan",
                        newPlan(Map.of()),
                        "--customer",
                        customer)
                .ok();

        assertThat(lango("connections", "why", login).ok())
                .contains(login + " is isolated.", "Fix: Renew", "Access-Accept", "restricted: PLAN_EXPIRED")
                .containsPattern("8 +matched");
        JsonNode renewed = lango("connections", "renew", login, "--key", login.replaceAll("\\D", ""), "--json")
                .json();
        assertThat(lango("connections", "renew", login, "--key", login.replaceAll("\\D", ""), "--json")
                        .json())
                .isEqualTo(renewed);
        assertThat(lango("connections", "list", "--customer", customer, "--access", "active")
                        .ok()
                        .lines())
                .hasSize(2);
        assertThat(lango("connections", "password", login).ok()).isEqualTo("@file\n");
        assertThat(lango("connections", "set", login, "--standing", "suspended", "--clear", "customer")
                        .ok())
                .containsPattern("reason +SUSPENDED");
        assertThat(lango("customers", "find", "77771234").ok()).contains("Sari Cli");
        lango("customers", "delete", customer).ok();
        lango("connections", "delete", login).ok();
        assertThat(lango("connections", "show", login).exitCode()).isEqualTo(3);
    }

    @Test
    void aVoucherIsIssuedAndItsSessionListedAndDisconnected() {
        List<String> codes = lango("vouchers", "issue", newPlan(Map.of("service", "hotspot")), "2")
                .ok()
                .lines()
                .toList();
        Online session = router.connect(codes.get(0), codes.get(0), newMac());

        assertThat(codes).hasSize(2);
        assertThat(lango("sessions", "list", "--router", router.id(), "--json").json())
                .hasSize(1);
        lango("sessions", "disconnect", codes.get(0)).ok();
        router.awaitDisconnect(session);
        await().until(() -> lango("sessions", "history", codes.get(0)).ok().contains("Admin-Reset"));
    }

    @Test
    void aRouterIsAddedOnceAndItsScriptPrinted() {
        String id = unique("tower");
        String[] add = {"routers", "add", id, "--address", "127.0.0.1", "--radius-secret", "cli-secret"};

        assertThat(lango(add).ok()).doesNotContain("cli-secret");
        assertThat(lango(add).exitCode()).isEqualTo(1);
        assertThat(lango("routers", "script", id).ok()).contains("cli-secret");
        assertThat(lango("routers", "health").ok()).contains(id);
        lango("routers", "delete", id).ok();
    }

    @Test
    void exitCodesTellFailuresApart() {
        Command refused = lango("connections", "create", unique("user"), "--password", "x", "--plan", "none");

        assertThat(refused.exitCode()).isEqualTo(1);
        assertThat(refused.err()).startsWith("plan must be an existing plan");
        assertThat(lango("connections", "list", "--limit", "0").exitCode()).isEqualTo(2);
        assertThat(Command.of("connections", "list", "--url", url, "--token", "wrong")
                        .exitCode())
                .isEqualTo(4);
    }

    @Test
    void aNameCannotSteerTheTerminal() {
        String id = api.post("/customers", Map.of("name", "Sari" + Character.toString(0x202E) + "%s"))
                .ok()
                .get("id")
                .asText();

        assertThat(lango("customers", "show", id).ok()).contains("Sari?%s");
    }

    @Test
    void bashCompletesCommands() throws IOException, InterruptedException {
        String script = Command.of("completion").ok()
                + "\nCOMP_LINE='lango connections wh'; COMP_WORDS=($COMP_LINE); COMP_CWORD=2; _complete_lango; echo \"${COMPREPLY[@]}\"\n";
        Process bash = new ProcessBuilder(
                        "bash",
                        Files.writeString(Path.of("target", "completion.sh"), script)
                                .toString())
                .start();

        assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8)).isEqualTo("why\n");
        assertThat(bash.waitFor()).isZero();
    }

    private Command lango(String... arguments) {
        return Command.run(stack, (Object[]) arguments);
    }
}
