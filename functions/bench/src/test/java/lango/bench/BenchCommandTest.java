package lango.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/**
 * The smallest run of each measure, to show that it works and passes its own checks. No time is asserted. That of the
 * NAS takes minutes however small it is, and NasTest runs its virtual machine.
 */
class BenchCommandTest {
    private final StringWriter output = new StringWriter();

    private int bench(String... arguments) {
        CommandLine command = BenchCommand.commandLine();
        return command.setOut(new PrintWriter(output))
                .setErr(new PrintWriter(output))
                .execute(arguments);
    }

    @ParameterizedTest
    @CsvSource({"throughput, 4", "storm, 6", "growth, 2", "payment, 2", "cost, 1", "serve, 3", "race, 8"})
    void aMeasureJudgesEachOfItsTargets(String measure, int targets) {
        assertThat(bench(measure, "--subscribers=100", "--rounds=1"))
                .as("%s", output)
                .isZero();
        assertThat(output.toString()).contains(" of " + targets + " targets met.");
    }

    @Test
    @EnabledIfSystemProperty(
            named = "lango.shaded",
            matches = "true",
            disabledReason = "Not run: it takes -Plambda verify")
    void theColdStartRunsTheShadedJars() {
        assertThat(bench("start", "--subscribers=100", "--rounds=1"))
                .as("%s", output)
                .isZero();
        assertThat(output.toString()).contains("at most 512: met", " of 2 targets met.");
    }

    @Test
    void aSizeBeyondItsLimitIsRefused() {
        assertThat(bench("--subscribers=1000000")).isEqualTo(2);
        assertThat(output.toString()).startsWith("--subscribers must be 100 to 20000");
    }
}
