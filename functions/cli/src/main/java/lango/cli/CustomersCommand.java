package lango.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "customers", description = "Find, create and change customers.")
public final class CustomersCommand {
    private static final String ROUTE = "customers";
    private static final String[] COLUMNS = {"id", "name", "phone", "email", "standing", "balance", "area"};

    static final class Details {
        @Option(names = "--phone", paramLabel = "NUMBER", description = "Their phone number.")
        private @Nullable String phone;

        @Option(names = "--email", paramLabel = "ADDRESS", description = "Their email address.")
        private @Nullable String email;

        @Option(
                names = "--standing",
                paramLabel = "STANDING",
                description = "active, suspended or banned, for all their connections.")
        private @Nullable String standing;

        @Option(names = "--address", paramLabel = "TEXT", description = "Their street address.")
        private @Nullable String address;

        @Option(names = "--area", paramLabel = "NAME", description = "Their village, estate or street.")
        private @Nullable String area;

        @Option(names = "--notes", paramLabel = "TEXT", description = "Notes that only staff see.")
        private @Nullable String notes;

        @Option(names = "--location", paramLabel = "POINT", description = "LATITUDE,LONGITUDE or a map link.")
        private @Nullable String location;

        Call addedTo(Call call) {
            return call.with("phone", phone)
                    .with("email", email)
                    .with("standing", standing)
                    .with("address", address)
                    .with("area", area)
                    .with("notes", notes)
                    .with("mapLink", location);
        }
    }

    @Command(description = "List customers by name.")
    void list(
            @Mixin ApiOptions api,
            @Mixin Output output,
            @Mixin Limit limit,
            @Option(names = "--area", paramLabel = "NAME", description = "Only those who live there.") @Nullable
                    String area) {
        output.table(new Call(api, ROUTE).where("area", area).list(limit.most()), COLUMNS);
    }

    @Command(description = "Find customers by name, phone number, email address, place or notes.")
    void find(@Mixin ApiOptions api, @Mixin Output output, @Parameters(paramLabel = "TEXT") String text) {
        output.table(new Call(api, "search").where("q", text).get().path("customers"), COLUMNS);
    }

    @Command(description = "Show one customer.")
    void show(@Mixin ApiOptions api, @Mixin Output output, @Parameters(paramLabel = "ID") String id) {
        output.fields(new Call(api, ROUTE, id).get());
    }

    @Command(description = "Create a customer.")
    void create(
            @Mixin ApiOptions api,
            @Mixin Output output,
            @Parameters(paramLabel = "NAME") String name,
            @Mixin Details details) {
        output.fields(details.addedTo(new Call(api, ROUTE).with("name", name)).send("POST"));
    }

    @Command(description = "Change a customer.")
    void set(
            @Mixin ApiOptions api,
            @Mixin Output output,
            @Parameters(paramLabel = "ID") String id,
            @Option(names = "--name", paramLabel = "NAME", description = "Their name.") @Nullable String name,
            @Mixin Details details,
            @Mixin Cleared cleared) {
        output.fields(details.addedTo(new Call(api, ROUTE, id).with("name", name))
                .clearing(cleared.fields())
                .send("PATCH"));
    }

    @Command(description = "Delete a customer who has no connection and no balance.")
    void delete(@Mixin ApiOptions api, @Mixin Output output, @Parameters(paramLabel = "ID") String id) {
        new Call(api, ROUTE, id).send("DELETE");
        output.done("Deleted customer " + id + ".");
    }
}
