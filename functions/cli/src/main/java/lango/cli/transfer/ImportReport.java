package lango.cli.transfer;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.cli.ApiClient;

/** An import's report as text. The summary comes last, where a long list leaves it on the screen. */
final class ImportReport {
    private static final Pattern OPTION =
            Pattern.compile("([Tt]he option) (plan|column|encoding|sheet|dateOrder|decimalMark)|headerLine");

    private final ApiClient api;
    private final JsonNode state;
    private final PrintWriter out;

    ImportReport(ApiClient api, JsonNode state, PrintWriter out) {
        this.api = api;
        this.state = state;
        this.out = out;
    }

    /** The API says dateOrder where a command says --date-order. */
    static String inCommandTerms(String message) {
        return OPTION.matcher(message)
                .replaceAll(option -> (option.group(1) == null ? "" : option.group(1) + " ") + "--"
                        + requireNonNullElse(option.group(2), option.group())
                                .replaceAll("[A-Z]", "-$0")
                                .toLowerCase(Locale.ROOT));
    }

    void print(boolean all) {
        boolean dryRun = state.path("dryRun").asBoolean();
        if (all) {
            section(
                    "Rows",
                    "all",
                    row -> row.path("outcome").asText() + subjectOf(row) + ": "
                            + row.path("message").asText());
        }
        section(
                "Warnings",
                "warned",
                row -> subjectOf(row).strip() + ": "
                        + textsOf(row.path("warnings")).collect(Collectors.joining(" ")));
        section("Rejected", "rejected", row -> row.path("message").asText());
        section(
                dryRun ? "Would be cut off" : "Cut off",
                "cutOff",
                row -> subjectOf(row).strip() + ": " + row.path("cutOff").asText());
        textsOf(state.path("notes")).forEach(note -> out.println("Note: " + inCommandTerms(note)));
        if (state.path("filing").asBoolean()) {
            out.println("Note: Logins work now. Search, filtered lists and the dashboard are still catching up.");
        }
        out.printf(
                Locale.ROOT,
                "%s %d created, %d updated, %d unchanged, %d rejected, %d cut off. New plans: %d. New blocks: %d.%n",
                dryRun ? "Dry run, nothing was changed. Connections:" : "Connections:",
                count("created"),
                count("updated"),
                count("unchanged"),
                count("rejectedCount"),
                count("cutOffCount"),
                count("plansCreated"),
                count("blocksCreated"));
    }

    private void section(String title, String only, Function<JsonNode, String> describe) {
        String path = "/imports/" + state.path("id").asText() + "/rows?only=" + only;
        boolean titled = false;
        String cursor = "";
        do {
            String pagePath = cursor.isEmpty() ? path : path + "&cursor=" + cursor;
            JsonNode page = Patience.retrying(() -> api.get(pagePath));
            for (JsonNode row : page.path("items")) {
                if (!titled) {
                    out.println(title + ":");
                    titled = true;
                }
                out.println("  line " + row.path("line").asInt() + ": " + inCommandTerms(describe.apply(row)));
            }
            cursor = page.path("next").asText("");
        } while (!cursor.isEmpty());
    }

    private int count(String name) {
        return state.path(name).asInt();
    }

    private static String subjectOf(JsonNode row) {
        return row.hasNonNull("subject") ? " " + row.get("subject").asText() : "";
    }

    private static Stream<String> textsOf(JsonNode array) {
        return array.valueStream().map(JsonNode::asText);
    }
}
