package lango.acceptance.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import lango.cli.Lango;
import lango.local.LocalStack;

/** A run of the CLI in this JVM. */
public record Command(int exitCode, String out, String err) {
    public static Command of(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Lango.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(arguments);
        return new Command(exitCode, out.toString(), err.toString());
    }

    /** With the address and the root token of {@code stack}. */
    public static Command run(LocalStack stack, Object... arguments) {
        Stream<Object> target = Stream.of(
                "--url", stack.ports().httpUrl(), "--token", stack.adminToken().reveal());
        return of(Stream.concat(Stream.of(arguments), target)
                .map(Object::toString)
                .toArray(String[]::new));
    }

    /** The output of a run that must have succeeded. */
    public String ok() {
        assertThat(exitCode).as(err).isZero();
        return out;
    }

    public JsonNode json() {
        return Http.json(ok());
    }
}
