package lango.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "vouchers", description = "Issue vouchers and list their codes.")
public final class VouchersCommand {
    private static final String ROUTE = "voucher-batches";

    @Command(description = "List batches, the latest first.")
    void list(@Mixin ApiOptions api, @Mixin Output output, @Mixin Limit limit) {
        output.table(new Call(api, ROUTE).list(limit.most()), "id", "plan", "count", "useBy", "createdAt", "label");
    }

    @Command(description = "Issue a batch, and print its codes one to a line.")
    void issue(
            @Mixin ApiOptions api,
            @Mixin Output output,
            @Parameters(paramLabel = "PLAN") String plan,
            @Parameters(paramLabel = "COUNT") int count,
            @Option(
                            names = "--use-by",
                            paramLabel = "TIME",
                            description = "A voucher that is not started by then is void.")
                    @Nullable
                    String useBy,
            @Option(names = "--label", paramLabel = "TEXT", description = "What the batch is for.") @Nullable
                    String label,
            @Option(names = "--agent", paramLabel = "ID", description = "The agent who sells it.") @Nullable
                    String agent,
            @Option(names = "--length", paramLabel = "N", description = "Of each code, without its prefix.") @Nullable
                    Integer length,
            @Option(names = "--alphabet", paramLabel = "KIND", description = "digits, letters or mixed.") @Nullable
                    String alphabet,
            @Option(names = "--prefix", paramLabel = "TEXT", description = "What each code starts with.") @Nullable
                    String prefix,
            @Option(names = "--bind", description = "Keep each code on its first device.") boolean bind,
            @Option(
                            names = "--key",
                            paramLabel = "KEY",
                            description = "A repeat with the same key gives the same batch.")
                    @Nullable
                    String key) {
        Map<String, @Nullable Object> code = new HashMap<>();
        code.put("length", length);
        code.put("alphabet", alphabet);
        code.put("prefix", prefix);
        printCodes(
                new Call(api, ROUTE)
                        .with("plan", plan)
                        .with("label", label)
                        .with("agent", agent)
                        .with("code", code)
                        .with("bindToDevice", bind)
                        .with("count", count)
                        .with("useBy", useBy)
                        .once(key)
                        .send("POST"),
                output);
    }

    @Command(description = "Print a batch's codes. The audit log records this.")
    void codes(@Mixin ApiOptions api, @Mixin Output output, @Parameters(paramLabel = "BATCH") String batch) {
        printCodes(new Call(api, ROUTE, batch).get(), output);
    }

    @Command(description = "Show voucher sales, for the last 30 days unless told otherwise.")
    void sales(
            @Mixin ApiOptions api,
            @Mixin Output output,
            @Option(names = "--by", paramLabel = "WHAT", description = "day, plan, batch, agent or router.") @Nullable
                    String by,
            @Option(names = "--from", paramLabel = "DAY", description = "The first day.") @Nullable String from,
            @Option(names = "--to", paramLabel = "DAY", description = "The last day.") @Nullable String to) {
        output.table(
                new Call(api, "voucher-sales", "rows")
                        .where("by", by)
                        .where("from", from)
                        .where("to", to)
                        .list(Integer.MAX_VALUE),
                "key",
                "name",
                "count",
                "amount",
                "commission");
    }

    private static void printCodes(JsonNode batch, Output output) {
        output.show(batch, () -> batch.path("codes").forEach(code -> output.line(code.asText())));
    }
}
