package lango.cli.transfer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import lango.cli.ApiClient;
import lango.cli.ApiOptions;
import lango.cli.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "restore",
        description = {
            "Fill a store that is not in use from an archive. For owners.",
            "If it is interrupted, run it again."
        })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class RestoreCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "An archive from lango export.")
    private Path file;

    @Option(names = "--check", description = "Only check that the archive is whole and that the passphrase opens it.")
    private boolean check;

    @Mixin
    private PassphraseOptions passphrase;

    @Mixin
    private ApiOptions options;

    @Override
    public void run() {
        try {
            ArchiveFile archive = ArchiveFile.open(
                    file, () -> passphrase.existing(spec.commandLine().getErr()));
            // All of it is read before any of it is sent, so that a damaged archive leaves the store untouched.
            AtomicLong items = new AtomicLong();
            int pages = archive.forEachPage((page, number) -> items.addAndGet(page.size()));
            String outcome = check ? "The archive is whole" : restore(archive, pages);
            spec.commandLine()
                    .getOut()
                    .println(outcome + ": " + items + " items, exported at "
                            + archive.header().createdAt() + ".");
        } catch (IOException unreadable) {
            throw Failure.ofFile("read", file, unreadable);
        }
    }

    private String restore(ArchiveFile archive, int pages) throws IOException {
        ApiClient api = options.connect();
        String path = "/restores/" + archive.header().id();
        int done = api.send("PUT", path, Map.of("format", archive.header().langoArchive(), "pages", pages))
                .path("pagesDone")
                .asInt();
        if (done == pages) {
            return "Nothing was changed, because this archive was restored here before";
        }
        try (ProgressBar bar = new ProgressBar(spec.commandLine().getErr(), "Restoring")) {
            archive.forEachPage((page, number) -> {
                if (number >= done) {
                    Patience.retrying(() -> api.send("PUT", path + "/pages/" + number, Map.of("items", page)));
                    bar.show(number + 1, pages);
                }
            });
        }
        return "Restored";
    }
}
