package lango.acceptance.moving;

import static lango.acceptance.harness.EndToEnd.newMac;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lango.acceptance.harness.AwsOnly;
import lango.acceptance.harness.AwsStory;
import lango.acceptance.harness.Command;
import lango.acceptance.harness.EndToEnd;
import lango.acceptance.harness.PortCall;
import lango.acceptance.harness.Written;
import lango.core.importfile.ImportFile;
import lango.core.imports.EntryPage;
import lango.core.lines.Lines;
import lango.core.net.Login;
import lango.core.prepaid.Renewals;
import lango.core.problems.Unavailable;
import lango.core.store.Facts;
import lango.core.store.ItemKey;
import lango.core.store.Key;
import lango.core.store.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import software.amazon.awssdk.services.dynamodb.model.PutItemRequest;

class ImportTest extends EndToEnd {
    @TempDir
    Path folder;

    @Test
    @AwsStory
    void aRoutersSubscribersLogInWithTheirOldPasswordsAndSpeeds() throws IOException {
        String address = newAddress();
        String export = sample("router.rsc").replace("10.20.0.50", address);

        JsonNode report = imported("?dryRun=&plan=", export);

        assertThat(counts(report)).isEqualTo("2 created, 0 updated, 0 unchanged, rejected [10]");
        assertThat(report.at("/rejected/0/message").asText()).contains("show-sensitive");
        assertThat(report.get("notes").toString()).contains("autoIsolation off", "without a price");
        assertThat(router.logIn("wati", "ab$12", newMac()).attributes())
                .containsEntry("Mikrotik-Rate-Limit", "2M/10M")
                .containsEntry("Framed-IP-Address", address);
        assertThat(router.logIn("joko", "0077", newMac()).get("Reply-Message")).contains("suspended");
        assertThat(counts(imported("", export))).isEqualTo("0 created, 0 updated, 2 unchanged, rejected [10]");
    }

    @Test
    void whatAFileOnlyImpliesChangesNoPlanAndExtendsNoPaidTime() {
        String plan = newPlan(Map.of());
        String login = unique("implied");
        String table =
                "login,password,alamat,desa,catatan,jatuh tempo\n" + login + ",x,Jl. Mawar 1,Sukamaju,Pagar biru,23";
        imported("?plan=" + plan, table);
        api.patch("/customers/" + customerOf(login).get("id").asText(), Map.of("notes", "Ada anjing"))
                .ok();

        advance(Duration.ofDays(20));
        imported("", table.replace("Mawar", "Melati"));
        imported("", "/ppp profile add name=ISOLIR\n/ppp secret add name=" + login + " password=x profile=ISOLIR");

        assertThat(connection(login).get("expiresAt").asText()).isEqualTo("2027-01-24T00:00:00Z");
        assertThat(connection(login).get("plan").asText()).isEqualTo(plan);
        assertThat(connection(login).get("restricted").asBoolean()).isTrue();
        assertThat(customerOf(login).toString()).contains("Jl. Melati 1", "Sukamaju", "Ada anjing");
    }

    @Test
    void aFreeRadiusGroupWithoutASpeedTakesThePlanForRowsThatNameNone() throws IOException {
        String plan = newPlan(Map.of());

        JsonNode report = imported("?plan=" + plan, sample("daloradius.sql").replace("'Home'", "'Rumah'"));

        assertThat(counts(report)).isEqualTo("4 created, 0 updated, 0 unchanged, rejected [6]");
        assertThat(report.at("/rejected/0/message").asText()).contains("only its hash");
        assertThat(connection("plain").get("plan").asText()).isEqualTo(plan);
        assertThat(router.logIn("fast", "f", newMac()).attributes()).containsEntry("Mikrotik-Rate-Limit", "20M/50M");
    }

    @Test
    void rowsWithoutAnAddressGetWhatTheFilesOwnAddressesLeaveOfTheRange() {
        String plan = newPlan(Map.of("addressRanges", List.of("10.33.0.2-10.33.0.3")));
        String handed = unique("handed");
        String table = "login,password,ip address\n%s,x,\n%s,x,10.33.0.2\n".formatted(handed, unique("brought"));

        assertThat(counts(imported("?plan=" + plan, table)))
                .isEqualTo("2 created, 0 updated, 0 unchanged, rejected []");

        assertThat(connection(handed).get("staticIp").asText()).isEqualTo("10.33.0.3");
        JsonNode again = imported("?plan=" + plan, table + unique("late") + ",x,\n");
        assertThat(counts(again)).isEqualTo("0 created, 0 updated, 2 unchanged, rejected [4]");
        assertThat(again.at("/rejected/0/message").asText()).contains("no free address left");
    }

    @Test
    void aDryRunNamesWhoWouldBeCutOffAndChangesNothing() {
        String plan = newPlan(Map.of());
        String online = newConnection(plan, Map.of());
        String lapsed = unique("lapsed");
        String table = "login,password,expires,status\n%s,x,2026-12-01,\n%s,x,2027-03-01,\n%s,,,suspended\n"
                .formatted(lapsed, unique("paid"), online);

        JsonNode report = imported("?dryRun=true&plan=" + plan, table);

        assertThat(counts(report)).isEqualTo("2 created, 1 updated, 0 unchanged, rejected []");
        assertThat(report.get("cutOff").findValuesAsText("subject")).containsExactly(lapsed, online);
        assertThat(report.get("cutOff").findValuesAsText("cutOff")).containsExactly("PLAN_EXPIRED", "SUSPENDED");
        assertThat(api.get("/connections/" + lapsed).status()).isEqualTo(404);
        assertThat(connection(online).get("access").asText()).isEqualTo("active");
        assertThat(api.post("/imports?dryRun=perhaps", table).status()).isEqualTo(400);
    }

    @Test
    void aSpreadsheetBringsCustomersAndTimeToTheEndOfTheLocalDay() throws IOException {
        api.patch("/settings", Map.of("timeZone", "Asia/Jakarta", "currency", "IDR"))
                .ok();

        JsonNode report = imported("?plan=" + newPlan(Map.of()), sample("spreadsheet.csv"));

        assertThat(counts(report)).isEqualTo("2 created, 0 updated, 0 unchanged, rejected [7]");
        assertThat(connection("sari01").get("expiresAt").asText()).isEqualTo("2027-01-25T17:00:00Z");
        assertThat(customerOf("sari01").get("name").asText()).isEqualTo("Sari Żak");
        assertThat(customerOf("sari01").get("phone").asText()).isEqualTo("+6281200000001");
        assertThat(router.logIn("sari01", "0123/29", newMac()).accepted()).isTrue();
    }

    @Test
    void importingAgainNeverTakesPaidTimeOrMoneyAwayNorLiftsABan() {
        String query = "?plan=" + newPlan(Map.of());
        String login = unique("again");
        String table = "login,password,name,status,expires,balance\n" + login + ",x,Sari,active,2027-01-20,";
        imported(query, table + "30");
        renew(login);
        change(login, Map.of("standing", "banned"));

        assertThat(counts(imported(query, table + "10"))).isEqualTo("0 created, 0 updated, 1 unchanged, rejected []");
        assertThat(connection(login).get("expiresAt").asText()).isEqualTo("2027-02-21T00:00:00Z");
        assertThat(connection(login).get("standing").asText()).isEqualTo("banned");
        assertThat(customerOf(login).get("balance").asText()).isEqualTo("30");

        imported(query, table + "45");
        imported(query, table + "45");
        assertThat(customerOf(login).get("balance").asText()).isEqualTo("45");
    }

    @Test
    void aListOfDatesCompletesARoutersExportAndSendsNoNotices() {
        String login = unique("dated");
        imported("?plan=" + newPlan(Map.of()), "/ppp secret\nadd name=" + login + " password=x");

        List<PortCall> made = calls.during(() -> imported("", "username,expired\n" + login + ",2027-01-05"));

        assertThat(connection(login).get("reason").asText()).isEqualTo("PLAN_EXPIRED");
        assertThat(made).isNotEmpty().noneMatch(call -> call.is("publish"));
    }

    @Test
    void aPlanWithoutAPriceIsNotFreeUntilStaffSaySo() {
        String login = unique("unpriced");
        imported(
                "",
                "/ppp profile\nadd name=%1$s rate-limit=1M/1M\n/ppp secret\nadd name=%1$s password=x profile=%1$s"
                        .formatted(login));
        ObjectNode plan = (ObjectNode) api.get("/plans/" + login).ok();
        plan.remove("unpriced");

        assertThat(api.put("/plans/" + login, plan).ok().get("unpriced").asBoolean())
                .isTrue();
        change(login, Map.of("autoRenew", true));
        assertThat(connection(login).hasNonNull("expiresAt")).isFalse();
        assertThatThrownBy(() -> bean(Renewals.class).fromBalance(new Login(login), null, "once"))
                .hasMessageContaining("no price");
        assertThat(api.put("/plans/" + login, plan.put("price", "15"))
                        .ok()
                        .get("unpriced")
                        .asBoolean())
                .isFalse();
    }

    @Test
    void aPhpNuxBillDumpBringsLoginsBalancesAndVouchers() throws IOException {
        JsonNode report = imported("", sample("phpnuxbill.sql"));

        assertThat(counts(report)).isEqualTo("4 created, 0 updated, 0 unchanged, rejected []");
        assertThat(router.logIn("achieng-ppp", "it's;007", newMac()).get("Mikrotik-Rate-Limit"))
                .isEqualTo("5M/20M");
        assertThat(router.logIn("NUX7KQ2", "", newMac()).get("Mikrotik-Rate-Limit"))
                .isEqualTo("512k/2M");
        assertThat(customerOf("achieng")).isEqualTo(customerOf("achieng-ppp"));
        assertThat(customerOf("achieng").get("balance").asText())
                .as("the lapsed login spends nothing")
                .isEqualTo("25000");
        assertThat(api.get("/imports/" + report.get("id").asText() + "/rows").text())
                .contains("customer Citra, balance +7500");
    }

    @Test
    void mikhmonsUsersStartAtTheirFirstLoginAndBlockedDevicesStayOut() throws IOException {
        imported("", sample("hotspot.rsc"));

        assertThat(router.logIn("tamu1", "", newMac()).accepted())
                .as("only a code needs no password")
                .isFalse();
        assertThat(router.logIn("tamu1", "0451", newMac()).get("Session-Timeout"))
                .isEqualTo("86400");
        assertThat(router.logIn("k7m2", "k7m2", newMac()).get("Session-Timeout"))
                .isEqualTo("10800");
        assertThat(router.logIn("habis", "habis", newMac()).accepted()).isFalse();
        assertThat(router.logIn("p9x4", "p9x4", "02:00:00:AA:BB:01").get("Reply-Message"))
                .contains("blocked");
        // The FreeRADIUS samples come from the same device.
        api.delete("/blocks/02:00:00:AA:BB:01").ok();
    }

    @Test
    void anInterruptedImportGoesOnByItselfAndCountsEachRowOnce() {
        String prefix = unique("many");
        String table = IntStream.range(0, 130)
                .mapToObj(row -> "%s-%d,secret-%2$d,Name %2$d,5".formatted(prefix, row))
                .collect(Collectors.joining("\n", "login,password,name,balance\n", ""));
        AtomicInteger writes = new AtomicInteger();
        List<String> written = new CopyOnWriteArrayList<>();
        calls.after(call -> {
            if (call.is("put")) {
                written.add(call.item().toString());
                if (call.isPutIn("line#" + prefix) && writes.incrementAndGet() == 41) {
                    throw new Unavailable("The answer is lost");
                }
            }
        });

        JsonNode report = imported("?plan=" + newPlan(Map.of()), table);

        assertThat(counts(report)).isEqualTo("130 created, 0 updated, 0 unchanged, rejected []");
        assertThat(IntStream.range(0, 130).filter(row -> row % 5 == 0 || (row > 15 && row < 45)))
                .allMatch(row ->
                        customerOf(prefix + "-" + row).get("balance").asText().equals("5"));
        assertThat(written).anyMatch(item -> item.contains("Name 7")).noneMatch(item -> item.contains("secret-"));
        await().until(() -> bean(Facts.class)
                .find(Key.of(EntryPage.class, "import-page#" + report.get("id").asText() + "#1"))
                .isEmpty());
    }

    @Test
    void aLargeImportLetsEveryoneInFirstAndThenReachesSearchAndTheDashboard() {
        String prefix = unique("town");
        String table = IntStream.range(0, 301)
                .mapToObj(row -> "%s-%d,x,%s".formatted(prefix, row, row == 300 ? "Wanjiru Zawadi" : ""))
                .collect(Collectors.joining("\n", "login,password,name\n", ""));
        long before = api.get("/dashboard").ok().get("active").asLong();

        String id = imported("?plan=" + newPlan(Map.of()), table).get("id").asText();

        String customer = connection(prefix + "-300").get("customer").asText();
        assertThat(api.get("/connections?customer=" + customer).text()).contains(prefix + "-300");
        await().until(() -> !api.get("/imports/" + id).ok().get("filing").asBoolean());
        assertThat(api.get("/search?q=zawadi").text()).contains(customer);
        assertThat(api.get("/dashboard").ok().get("active").asLong()).isEqualTo(before + 301);
    }

    @Test
    @AwsOnly("an item's size in DynamoDB")
    void rowsWaitInSmallPagesWithTheirPasswordsEncrypted() {
        String prefix = unique("dry");
        String query = "?dryRun=true&plan=" + newPlan(Map.of());
        String table = IntStream.range(0, 500)
                .mapToObj(row -> "%s-%d,secret-%2$d,Name %2$d,2027-03-01".formatted(prefix, row))
                .collect(Collectors.joining("\n", "login,password,name,expires\n", ""));

        List<PutItemRequest> writes = sdk().during(() -> imported(query, table)).stream()
                .filter(PutItemRequest.class::isInstance)
                .map(PutItemRequest.class::cast)
                .filter(put -> put.item().get("pk").s().startsWith("import-page#"))
                .toList();

        assertThat(writes).hasSize(5).allSatisfy(put -> {
            assertThat(put.item().get("json").b().asByteArray()).hasSizeLessThan(7_500);
            assertThat(Written.json(put.item())).contains(prefix).doesNotContain("secret-");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "application/json",
                "text/csv; charset=utf-8",
                "application/vnd.ms-excel"
            })
    void theBodyIsTheFileWhateverItsContentType(String type) {
        String table = "login,password\n" + unique("typed") + ",100%&a=b+c";

        JsonNode report = api.with("Content-Type", type)
                .post("/imports?plan=" + newPlan(Map.of()), table)
                .ok();

        String login = api.get("/imports/" + report.get("id").asText() + "/rows")
                .ok()
                .at("/items/0/subject")
                .asText();
        assertThat(router.logIn(login, "100%&a=b+c", newMac()).accepted()).isTrue();
    }

    @Test
    void aLargeFileIsTakenWholeOrInPartsUpToTheLimit() throws IOException {
        String padding = ("# " + "x".repeat(1000) + "\n").repeat(11_000);
        String export = "/ppp secret\n%sadd name=" + unique("large") + " password=x\n";
        String plan = newPlan(Map.of());
        Path inParts =
                Files.writeString(folder.resolve("large.rsc"), export.formatted(padding.substring(0, 3200 * 1003)));

        assertThat(imported("?dryRun=true&plan=" + plan, export.formatted(padding))
                        .get("created")
                        .asInt())
                .isEqualTo(1);
        assertThat(Command.run(stack, "import", inParts, "--plan", plan).ok()).contains("1 created");
        assertThat(api.post("/import-uploads", Map.of("size", ImportFile.MAX_BYTES + 1))
                        .text())
                .contains("50 MB");
    }

    @Test
    void anUploadIsDeletedAfterAnHour() {
        String id =
                api.post("/import-uploads", Map.of("size", 3)).ok().get("id").asText();
        assertThat(api.post("/imports?upload=" + id, "").text()).contains("Part 0");
        api.put("/import-uploads/" + id + "/parts/0", "a,b").ok();

        advance(Duration.ofHours(1));
        sweep();

        assertThat(bean(Table.class).get(new ItemKey("import-piece#" + id + "#0", "-")))
                .isEmpty();
        assertThat(api.post("/imports?upload=" + id, "").status()).isEqualTo(404);
    }

    @Test
    void theCommandNamesTheOptionThatSettlesAFile() throws IOException {
        String login = unique("cli");
        Path file = Files.writeString(
                folder.resolve("list.csv"), "Kode;Kunci;Jatuh Tempo\n" + login + ";007;01/02/2027\n;x;\n");
        String plan = newPlan(Map.of());

        Command unmapped = Command.run(stack, "import", file);
        Command undated = Command.run(stack, "import", file, "--column", "login:Kode");
        Command settled = Command.run(
                stack,
                "import",
                file,
                "--column",
                "login:Kode",
                "--column",
                "password:2",
                "--date-order",
                "mdy",
                "--plan",
                plan,
                "--dry-run");

        assertThat(unmapped.exitCode()).isEqualTo(1);
        assertThat(unmapped.err()).contains("--column");
        assertThat(undated.err()).contains("01/02/2027", "--date-order");
        assertThat(settled.ok())
                .contains(
                        "line 3: login is empty",
                        "Would be cut off:",
                        "line 2: " + login + ": PLAN_EXPIRED",
                        "nothing was changed");
    }

    @Test
    void aLoginThatFormat1DeletedWithoutANoteGetsNoneOfItsEarlierHoldersMoney() {
        String login = newConnection();
        api.post("/payments", Map.of("login", login, "amount", "19")).ok();
        bean(Lines.class).edit(new Login(login), edit -> edit.change(line -> line.withConnection(null)));

        imported("?plan=" + newPlan(Map.of()), "login,password,balance\n" + login + ",wonder1,5\n");

        assertThat(api.get("/connections/" + login + "/due").ok().get("balance").asText())
                .isEqualTo("5");
    }

    private JsonNode imported(String query, String file) {
        String path = "/imports/"
                + api.with("Content-Type", "application/octet-stream")
                        .post("/imports" + query, file)
                        .ok()
                        .get("id")
                        .asText();
        JsonNode report = await().until(
                        () -> api.get(path).ok(),
                        state -> !state.get("status").asText().equals("running"));
        assertThat(report.get("status").asText()).as("%s", report).isEqualTo("done");
        return report;
    }

    private JsonNode customerOf(String login) {
        return api.get("/customers/" + connection(login).get("customer").asText())
                .ok();
    }

    private static String counts(JsonNode report) {
        return "%s created, %s updated, %s unchanged, rejected %s"
                .formatted(
                        report.get("created"),
                        report.get("updated"),
                        report.get("unchanged"),
                        report.get("rejected").findValues("line"));
    }

    private static String sample(String name) throws IOException {
        return Files.readString(
                Path.of(System.getProperty("lango.home"), "functions/imports/src/test/resources", name));
    }
}
