package lango.cli.transfer;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import lango.cli.ApiClient;
import lango.cli.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A router to import from. Its password is never an argument, which other users of the machine could see. */
final class RouterLoginOptions {
    @Option(
            names = "--router",
            paramLabel = "ID",
            description = "In place of FILE: read this MikroTik through its API.")
    private @Nullable String router;

    @Option(
            names = "--router-user",
            paramLabel = "NAME",
            description =
                    "Its user who may see passwords. Default: admin. The password is LANGO_ROUTER_PASSWORD, or asked for.")
    private String username = "admin";

    boolean isGiven() {
        return router != null;
    }

    Upload read(ApiClient api) {
        return Upload.madeBy(
                api,
                "/routers/" + ApiClient.encoded(requireNonNull(router)) + "/import-uploads",
                Map.of("username", username, "password", password()));
    }

    private String password() {
        return Optional.ofNullable(System.getenv("LANGO_ROUTER_PASSWORD"))
                .or(() -> PassphraseOptions.typed("The password of " + username + " on the router: "))
                .orElseThrow(() -> new Failure(Failure.Kind.USAGE, "Set LANGO_ROUTER_PASSWORD."));
    }
}
