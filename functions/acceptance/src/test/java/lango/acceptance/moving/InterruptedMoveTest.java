package lango.acceptance.moving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lango.acceptance.harness.Command;
import lango.acceptance.harness.EndToEnd;
import lango.acceptance.harness.Http;
import lango.acceptance.harness.LangoDev;
import lango.acceptance.harness.PortCalls;
import lango.acceptance.harness.Radclient;
import lango.acceptance.harness.Stacks;
import lango.cli.transfer.ArchiveFile;
import lango.core.problems.Unavailable;
import lango.core.store.ItemKey;
import lango.local.LocalStack;
import lango.local.parts.Ports;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A town moves in while Lango is killed, and moves on to another installation while the store fails. */
class InterruptedMoveTest {
    /** Enough to be filed afterwards, and for an archive of several pages. */
    private static final int ROWS = 310;

    private static final LocalStack.Store STORE = Stacks.named(LocalStack.Store.SQLITE);

    private static final List<String> LINES_WRITTEN_AFTER_THE_KILL = new CopyOnWriteArrayList<>();
    private static final AtomicInteger SCANS = new AtomicInteger();

    @TempDir
    static Path folder;

    private static JsonNode report;
    private static JsonNode dashboard;
    private static Path archive;
    private static Map<ItemKey, JsonNode> archived;

    @BeforeAll
    static void killAnImportRestartAndExport() throws IOException {
        Path data = folder.resolve("first");
        killDuringAnImport(data);

        PortCalls calls = new PortCalls();
        calls.before(call -> {
            if (call.isPutIn("line#")) {
                LINES_WRITTEN_AFTER_THE_KILL.add(call.item().key().partition());
            }
        });
        try (LocalStack stack = start(data, calls)) {
            Http api = Http.asRoot(stack, "/api/v1");
            report = patiently()
                    .until(
                            () -> api.get("/imports").ok().at("/items/0"),
                            state -> !state.get("status").asText().equals("running")
                                    && !state.get("filing").asBoolean());
            Http.asRoot(stack, "/dev").post("/sweep", "").ok();
            dashboard = api.get("/dashboard").ok();
            calls.before(call -> {
                if (call.is("scan") && SCANS.incrementAndGet() == 3) {
                    throw new Unavailable("The store is down");
                }
            });
            archive = export(stack, "first.lango");
        }
        archived = Archives.itemsOf(archive);
    }

    @Test
    void theImportGoesOnByItselfWithTheRowsThatWereLeft() {
        assertThat(report.get("status").asText()).isEqualTo("done");
        assertThat(report.get("created").asInt()).isEqualTo(ROWS);
        assertThat(LINES_WRITTEN_AFTER_THE_KILL)
                .contains("line#town-" + (ROWS - 1))
                .doesNotContain("line#town-0");
    }

    @Test
    void nothingIsThereTwiceAndNothingIsLost() {
        for (String type : List.of("line", "customer", "ownership", "account", "ledger-entry", "card", "term")) {
            assertThat(factsOf(type)).as(type).hasSize(ROWS);
        }
        assertThat(factsOf("account"))
                .extracting(account -> Http.json(account.at("/json/parts/0").asText())
                        .get("balance")
                        .asInt())
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, ROWS).boxed().toList());
        assertThat(dashboard.get("active").asInt()).isEqualTo(ROWS);
    }

    @Test
    void anExportAsksAgainOnlyForThePageThatFailed() throws IOException {
        assertThat(pagesOfTheArchive()).hasSizeGreaterThan(3).hasSize(SCANS.get() - 1);
    }

    @Test
    void aRestoreThatStoppedInsideAPageGoesOnFromThereAndGivesTheSameContent() throws IOException {
        List<JsonNode> pages = pagesOfTheArchive();
        String path = "/restores/"
                + Http.json(Files.readAllLines(archive).get(0)).get("id").asText();
        PortCalls calls = new PortCalls();
        try (LocalStack stack = start(folder.resolve("second"), calls)) {
            Http api = Http.asRoot(stack, "/api/v1");
            api.put(path, Map.of("format", 1, "pages", pages.size())).ok();
            api.put(path + "/pages/0", Map.of("items", pages.get(0))).ok();
            AtomicInteger writes = new AtomicInteger();
            calls.before(call -> {
                if (call.is("put") && writes.incrementAndGet() > 100) {
                    throw new Unavailable("The store is down");
                }
            });
            assertThat(api.put(path + "/pages/1", Map.of("items", pages.get(1))).status())
                    .isEqualTo(503);
            calls.clear();
            Path passphrase = Archives.passphraseFileIn(folder);

            List<String> written =
                    calls
                            .during(() -> Command.run(stack, "restore", archive, "--passphrase-file", passphrase)
                                    .ok())
                            .stream()
                            .filter(call -> call.isPutIn("line#"))
                            .map(call -> call.item().key().partition())
                            .toList();

            assertThat(written)
                    .isNotEmpty()
                    .doesNotContainAnyElementsOf(pages.get(0).findValuesAsText("partition"));
            assertThat(ofTheTown(Archives.itemsOf(export(stack, "second.lango"))))
                    .isEqualTo(ofTheTown(archived));
            Radclient radius = Radclient.of(stack);
            assertThat(radius.authorizeAtOnce(IntStream.of(0, 150, ROWS - 1)
                            .mapToObj(row ->
                                    Map.<String, Object>of("User-Name", "town-" + row, "User-Password", "00" + row))
                            .toList()))
                    .allMatch(answer -> "2M/10M".equals(answer.get("Mikrotik-Rate-Limit")));
        }
    }

    /** Kills `lango dev`, and with it its store, while the first page is being written. */
    private static void killDuringAnImport(Path data) throws IOException {
        String table = IntStream.range(0, ROWS)
                .mapToObj(row -> "town-%d,00%1$d,Warga%1$d,2099-01-25,%d".formatted(row, row + 1))
                .collect(Collectors.joining("\n", "login,password,name,expires,balance\n", ""));
        try (LangoDev dev = new LangoDev(data, Ports.anyFree(), "--empty", "--store=" + STORE)) {
            Http api = dev.api();
            api.put("/plans/home", EndToEnd.planWith(Map.of())).ok();
            List<ProcessHandle> servers = dev.process().children().toList();

            CompletableFuture<?> answer = CompletableFuture.runAsync(() -> api.post("/imports?plan=home", table));
            patiently()
                    .until(() -> IntStream.of(0, 40)
                            .allMatch(row -> api.get("/connections/town-" + row).status() == 200));
            dev.process().destroyForcibly();

            patiently().until(() -> answer.isDone() && servers.stream().noneMatch(ProcessHandle::isAlive));
        }
    }

    /** Without what each installation records about itself. */
    private static Map<ItemKey, JsonNode> ofTheTown(Map<ItemKey, JsonNode> items) {
        return items.entrySet().stream()
                .filter(item -> !item.getValue().at("/fact/type").asText().matches("audit|job-run|token"))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static List<JsonNode> factsOf(String type) {
        return archived.values().stream()
                .map(item -> item.path("fact"))
                .filter(fact -> fact.path("type").asText().equals(type))
                .toList();
    }

    private static List<JsonNode> pagesOfTheArchive() throws IOException {
        List<JsonNode> pages = new ArrayList<>();
        ArchiveFile.open(archive, () -> Archives.PASSPHRASE).forEachPage((page, number) -> pages.add(page));
        return pages;
    }

    private static Path export(LocalStack stack, String name) throws IOException {
        Path file = folder.resolve(name);
        Command.run(stack, "export", file, "--passphrase-file", Archives.passphraseFileIn(folder))
                .ok();
        return file;
    }

    private static LocalStack start(Path data, PortCalls calls) {
        return new LocalStack(new LocalStack.Options(data, Ports.anyFree(), false, false, List.of(calls), STORE));
    }

    private static ConditionFactory patiently() {
        return await().atMost(Duration.ofMinutes(2)).pollInterval(Duration.ofMillis(25));
    }
}
