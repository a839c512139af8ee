package lango.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import lango.bench.measures.ColdStart;
import lango.bench.measures.Growth;
import lango.bench.measures.LinuxNas;
import lango.bench.measures.MonthlyCost;
import lango.bench.measures.OneMachine;
import lango.bench.measures.Race;
import lango.bench.measures.Restoration;
import lango.bench.measures.Setting;
import lango.bench.measures.Storm;
import lango.bench.measures.Throughput;
import lango.bench.results.Report;
import lango.bench.results.WrongResult;
import lango.serve.parts.CannotStart;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "lango bench",
        description =
                "Measure speed and cost on 127.0.0.1. It fails on a wrong result, and only reports a missed target.",
        showDefaultValues = true,
        sortOptions = false)
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // picocli sets the fields.
public final class BenchCommand implements Callable<Integer> {
    enum Measure {
        THROUGHPUT,
        STORM,
        GROWTH,
        START,
        PAYMENT,
        COST,
        SERVE,
        RACE,
        NAS
    }

    @Parameters(
            paramLabel = "MEASURE",
            description = "Only these of throughput, storm, growth, start, payment, cost, serve, race and nas.")
    private List<Measure> measures = new ArrayList<>();

    @Option(
            names = "--subscribers",
            paramLabel = "N",
            description = "100 to 20000. The targets are set for the default.")
    private int subscribers = 10_000;

    @Option(names = "--rounds", paramLabel = "N", description = "1 to 5 readings for each median.")
    private int rounds = 3;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("unused") // picocli acts on it.
    private boolean help;

    @Spec
    private CommandSpec spec;

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    public static CommandLine commandLine() {
        return new CommandLine(new BenchCommand()).setCaseInsensitiveEnumValuesAllowed(true);
    }

    @Override
    public Integer call() throws IOException {
        if (subscribers < 100 || subscribers > 20_000 || rounds < 1 || rounds > 5) {
            throw new ParameterException(
                    spec.commandLine(), "--subscribers must be 100 to 20000, and --rounds 1 to 5.");
        }
        Report report = new Report(spec.commandLine().getOut());
        report.heading("%d subscribers on %d cores with Java %s. A median of %d rounds has their range beside it."
                .formatted(
                        subscribers,
                        Runtime.getRuntime().availableProcessors(),
                        Runtime.version().feature(),
                        rounds));
        for (Measure measure : measures.isEmpty() ? List.of(Measure.values()) : measures) {
            Path folder = Files.createTempDirectory("lango-bench");
            try {
                take(measure, new Setting(folder, subscribers, rounds, report));
            } catch (WrongResult | CannotStart plain) {
                spec.commandLine().getErr().println(plain.getMessage() + "\nThe servers' logs are in " + folder);
                return 1;
            }
            delete(folder);
        }
        report.summary();
        return 0;
    }

    private static void take(Measure measure, Setting setting) throws IOException {
        switch (measure) {
            case THROUGHPUT -> Throughput.measure(setting);
            case STORM -> Storm.measure(setting);
            case GROWTH -> Growth.measure(setting);
            case START -> ColdStart.measure(setting);
            case PAYMENT -> Restoration.measure(setting);
            case SERVE -> OneMachine.measure(setting);
            case RACE -> Race.measure(setting);
            case NAS -> LinuxNas.measure(setting);
            case COST -> MonthlyCost.measure(setting);
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
