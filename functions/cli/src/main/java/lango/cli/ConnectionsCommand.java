package lango.cli;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "connections", description = "Find, create, renew and change connections, and see why one is offline.")
public final class ConnectionsCommand {
    static final String[] COLUMNS = {"login", "plan", "access", "reason", "expiresAt", "customer"};

    private static final String ROUTE = "connections";

    static final class Filters {
        @Option(names = "--access", paramLabel = "ACCESS", description = "active, isolated or rejected.")
        private @Nullable String access;

        @Option(names = "--expiring", description = "Only those that are cut off within a week.")
        private boolean expiring;

        @Option(names = "--plan", paramLabel = "ID", description = "Only those on this plan.")
        private @Nullable String plan;

        @Option(names = "--router", paramLabel = "ID", description = "Only those last seen on this router.")
        private @Nullable String router;

        @Option(names = "--customer", paramLabel = "ID", description = "Only this customer's.")
        private @Nullable String customer;
    }

    @Command(description = "List connections by login.")
    void list(@Mixin ApiOptions api, @Mixin Output output, @Mixin Limit limit, @Mixin Filters filters) {
        Call call = new Call(api, ROUTE)
                .where("access", filters.access)
                .where("expiring", filters.expiring)
                .where("plan", filters.plan)
                .where("router", filters.router)
                .where("customer", filters.customer);
        output.table(call.list(limit.most()), COLUMNS);
    }

    @Command(description = "Find connections by the start of a login, a MAC address or an IP address.")
    void find(@Mixin ApiOptions api, @Mixin Output output, @Parameters(paramLabel = "TEXT") String text) {
        output.table(new Call(api, "search").where("q", text).get().path("connections"), COLUMNS);
    }

    @Command(description = "Show one connection.")
    void show(@Mixin ApiOptions api, @Mixin Output output, @Parameters(paramLabel = "LOGIN") String login) {
        output.fields(new Call(api, ROUTE, login).get());
    }

    @Command(description = "Say why a login is offline, and what would fix it. Changes nothing.")
    void why(
            @Mixin ApiOptions api,
            @Mixin Output output,
            @Parameters(paramLabel = "LOGIN") String login,
            @Option(names = "--mac", paramLabel = "MAC", description = "Default: the device that tried last.") @Nullable
                    String mac,
            @Option(names = "--router", paramLabel = "ID", description = "Default: the router that asked last.")
                    @Nullable
                    String router) {
        JsonNode why = new Call(api, ROUTE, login, "why")
                .where("mac", mac)
                .where("router", router)
                .get();
        output.show(why, () -> explain(why, output));
    }

    @Command(description = "Create a connection. It needs --password and --plan.")
    void create(
            @Mixin ApiOptions api,
            @Mixin Output output,
            @Parameters(paramLabel = "LOGIN") String login,
            @Mixin ConnectionFields fields) {
        output.fields(fields.addedTo(new Call(api, ROUTE).with("login", login)).send("POST"));
    }

    @Command(description = "Change a connection: suspend, ban or restrict it, or set anything else.")
    void set(
            @Mixin ApiOptions api,
            @Mixin Output output,
            @Parameters(paramLabel = "LOGIN") String login,
            @Mixin ConnectionFields fields,
            @Mixin Cleared cleared) {
        output.fields(fields.addedTo(new Call(api, ROUTE, login))
                .clearing(cleared.fields())
                .send("PATCH"));
    }

    @Command(description = "Give a connection another login. Its sessions stay online.")
    void rename(
            @Mixin ApiOptions api,
            @Mixin Output output,
            @Parameters(paramLabel = "LOGIN") String login,
            @Parameters(paramLabel = "NEW") String newLogin) {
        output.fields(new Call(api, ROUTE, login).with("login", newLogin).send("PATCH"));
    }

    @Command(description = "Take payment for one period, or several.")
    void renew(
            @Mixin ApiOptions api,
            @Mixin Output output,
            @Parameters(paramLabel = "LOGIN") String login,
            @Option(names = "--plan", paramLabel = "ID", description = "Default: its own.") @Nullable String plan,
            @Option(names = "--periods", paramLabel = "N", description = "1 to 24. Default: 1.") @Nullable
                    Integer periods,
            @Option(names = "--method", paramLabel = "METHOD", description = "cash, bank or balance. Default: cash.")
                    @Nullable
                    String method,
            @Option(names = "--key", paramLabel = "KEY", description = "A repeat with the same key renews only once.")
                    @Nullable
                    String key) {
        output.fields(new Call(api, ROUTE, login, "renewals")
                .with("plan", plan)
                .with("method", method)
                .with("periods", periods)
                .once(key)
                .send("POST"));
    }

    @Command(description = "Show a connection's password. The audit log records this.")
    void password(@Mixin ApiOptions api, @Mixin Output output, @Parameters(paramLabel = "LOGIN") String login) {
        JsonNode answer = new Call(api, ROUTE, login, "password-views").send("POST");
        output.show(answer, () -> output.line(answer.path("password").asText()));
    }

    @Command(description = "Delete a connection and disconnect it. Its history stays.")
    void delete(@Mixin ApiOptions api, @Mixin Output output, @Parameters(paramLabel = "LOGIN") String login) {
        new Call(api, ROUTE, login).send("DELETE");
        output.done("Deleted " + login + ".");
    }

    private static void explain(JsonNode why, Output output) {
        output.line(why.path("login").asText() + " is " + why.path("access").asText() + ". "
                + why.path("summary").asText());
        if (why.hasNonNull("fix")) {
            output.line("Fix: " + why.at("/fix/text").asText());
        }
        section(output, "The decision", why.path("rows"), "number", "outcome", "text");
        section(
                output,
                why.path("accepted").asBoolean() ? "Access-Accept" : "Access-Reject",
                why.path("reply"),
                "name",
                "value");
        section(output, "Last attempts", why.path("attempts"), "at", "device", "router", "result", "reason");
        section(output, "Live sessions", why.path("sessions"), "id", "router", "mac", "address", "startedAt");
        section(output, "Router commands", why.path("commands"), "router", "kind", "state", "error");
    }

    private static void section(Output output, String title, JsonNode items, String... columns) {
        if (!items.isEmpty()) {
            output.line("");
            output.line(title + ":");
            output.table(items, columns);
        }
    }
}
