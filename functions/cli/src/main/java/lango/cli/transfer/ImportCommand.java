package lango.cli.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.cli.ApiClient;
import lango.cli.ApiOptions;
import lango.cli.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        sortOptions = false,
        description = {
            "Import subscribers from RouterOS, User Manager, Mikhmon, Salfanet, PHPNuxBill, FreeRADIUS, CSV or XLSX.",
            "The format is told from the content. Importing again creates nothing twice."
        })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class ImportCommand implements Runnable {

    private static final Duration POLL_EVERY = Duration.ofMillis(500);

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "Up to 50 MB. It may be packed with gzip or zip.")
    private @Nullable Path file;

    @Option(names = "--dry-run", description = "Change nothing. Show what would change, and who would be cut off.")
    private boolean dryRun;

    @Option(names = "--plan", paramLabel = "PLAN", description = "The plan for rows that name none.")
    private @Nullable String plan;

    @Option(
            names = "--column",
            paramLabel = "FIELD:COLUMN",
            description = "A field's header or number, as in login:Kode or password:3. Repeatable.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "How to read 01/02/2027.")
    private @Nullable String dateOrder;

    @Option(names = "--decimal-mark", paramLabel = "point|comma", description = "How to read 1.234.")
    private @Nullable String decimalMark;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1250.")
    private @Nullable String encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet.")
    private @Nullable String sheet;

    @Option(names = "--header-line", paramLabel = "N", description = "The header's line, or 0 if there is none.")
    private @Nullable Integer headerLine;

    @Option(names = "--all", description = "List every row, not only those that need attention.")
    private boolean all;

    @Option(
            names = "--follow",
            paramLabel = "ID",
            description = "In place of FILE: watch an earlier import, and print its report.")
    private @Nullable String followed;

    @Option(names = "--json", description = "Print the API's answer.")
    private boolean json;

    @Mixin
    private RouterLoginOptions router;

    @Mixin
    private ApiOptions options;

    @Override
    public void run() {
        if (Stream.of(file != null, followed != null, router.isGiven())
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new Failure(Failure.Kind.USAGE, "Give a FILE, or --follow ID, or --router ID.");
        }
        byte[] bytes = file == null ? null : Upload.read(file);
        ApiClient api = options.connect();
        JsonNode finished = follow(api, followed == null ? start(api, bytes) : followed);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(finished.toPrettyString());
        } else if (finished.path("rows").asInt() > 0
                || finished.path("status").asText().equals("done")) {
            new ImportReport(api, finished, out).print(all);
        }
        out.flush();
        if (finished.path("status").asText().equals("failed")) {
            throw new Failure(
                    Failure.Kind.REFUSED,
                    ImportReport.inCommandTerms(finished.path("problem").asText()));
        }
    }

    private String start(ApiClient api, byte @Nullable [] bytes) {
        try (Upload upload = bytes == null ? router.read(api) : new Upload(api, bytes)) {
            if (bytes != null) {
                upload.send(spec.commandLine().getErr());
            }
            return upload.startImport(query());
        }
    }

    private String query() {
        return Stream.concat(
                        Stream.of(
                                parameter("dryRun", dryRun),
                                parameter("plan", plan),
                                parameter("dateOrder", dateOrder),
                                parameter("decimalMark", decimalMark),
                                parameter("encoding", encoding),
                                parameter("sheet", sheet),
                                parameter("headerLine", headerLine)),
                        columns.stream().map(column -> parameter("column", column)))
                .filter(parameter -> !parameter.isEmpty())
                .collect(Collectors.joining("&"));
    }

    private static String parameter(String name, @Nullable Object value) {
        return value == null ? "" : name + "=" + ApiClient.encoded(value.toString());
    }

    private JsonNode follow(ApiClient api, String id) {
        PrintWriter err = spec.commandLine().getErr();
        Supplier<JsonNode> poll = () -> api.get("/imports/" + ApiClient.encoded(id));
        JsonNode state = Patience.retrying(poll);
        if (!state.path("status").asText().equals("running")) {
            return state;
        }
        err.println(
                "The import goes on even if you stop this command. To come back to it: lango import --follow " + id);
        try (ProgressBar bar = new ProgressBar(err, state.path("dryRun").asBoolean() ? "Checking" : "Importing")) {
            do {
                Patience.pause(POLL_EVERY);
                state = Patience.retrying(poll);
                bar.show(state.path("rowsDone").asLong(), state.path("rows").asLong());
            } while (state.path("status").asText().equals("running"));
        }
        return state;
    }
}
