package lango.cli.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import lango.cli.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A passphrase is never an argument, which other users of the machine could see. */
final class PassphraseOptions {
    private static final int MIN_LENGTH = 12;
    private static final int MAX_FILE_BYTES = 4096;
    private static final String GARBLED = "The passphrase is not UTF-8 text. Save its file as UTF-8.";

    @Option(
            names = "--passphrase-file",
            paramLabel = "FILE",
            description = "Its first line is the passphrase. Default: LANGO_PASSPHRASE, or a prompt.")
    private @Nullable Path file;

    /** A garbled one is still tried, since an archive can have been made with the same file. */
    String existing(PrintWriter warnings) {
        String passphrase = given().orElseGet(() -> ask("Passphrase: "));
        if (isGarbled(passphrase)) {
            warnings.println(GARBLED);
        }
        return passphrase;
    }

    String chosen() {
        String passphrase = given().orElseGet(() -> {
            String typed = ask("A passphrase for the archive: ");
            if (!typed.equals(ask("The same again: "))) {
                throw new Failure(Failure.Kind.USAGE, "The two passphrases differ.");
            }
            return typed;
        });
        if (isGarbled(passphrase)) {
            throw new Failure(Failure.Kind.USAGE, GARBLED);
        }
        if (passphrase.length() < MIN_LENGTH) {
            throw new Failure(Failure.Kind.USAGE, "The passphrase must have at least " + MIN_LENGTH + " characters.");
        }
        return passphrase;
    }

    /** As from a file in UTF-16 or a Windows code page. Nobody could type it again. */
    private static boolean isGarbled(String passphrase) {
        return passphrase.indexOf('\uFFFD') >= 0 || passphrase.indexOf(0) >= 0;
    }

    private Optional<String> given() {
        if (file == null) {
            return Optional.ofNullable(System.getenv("LANGO_PASSPHRASE"));
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Optional.of(new String(in.readNBytes(MAX_FILE_BYTES), UTF_8)
                    .replace("\uFEFF", "")
                    .lines()
                    .findFirst()
                    .orElse(""));
        } catch (IOException unreadable) {
            throw Failure.ofFile("read", file, unreadable);
        }
    }

    private static String ask(String prompt) {
        return typed(prompt)
                .orElseThrow(() -> new Failure(Failure.Kind.USAGE, "Set LANGO_PASSPHRASE, or give --passphrase-file."));
    }

    @SuppressWarnings("SystemConsoleNull") // Where there always is a console, it reads null at the end of input.
    static Optional<String> typed(String prompt) {
        Console console = System.console();
        return Optional.ofNullable(console == null ? null : console.readPassword("%s", prompt))
                .map(String::new);
    }
}
