package lango.acceptance.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lango.local.LocalStack;

/** Sends RADIUS with FreeRADIUS's own client, which checks each answer's authenticators and decodes its attributes. */
public record Radclient(int authPort, int accountingPort, String secret) {
    private static final Pattern RECEIVED = Pattern.compile("Received ([\\w-]+) ");
    private static final Pattern ATTRIBUTE = Pattern.compile("\t([\\w-]+) = (.*)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([0-7]{3}|.)");

    public record Answer(String code, Map<String, String> attributes) {
        public boolean accepted() {
            return code.equals("Access-Accept");
        }

        public String get(String attribute) {
            return attributes.get(attribute);
        }
    }

    public static Radclient of(LocalStack stack) {
        return new Radclient(
                stack.ports().radiusAuth(),
                stack.ports().radiusAccounting(),
                stack.radiusSecret().reveal());
    }

    public Answer authorize(Map<String, Object> attributes) {
        return authorizeAtOnce(List.of(attributes)).get(0);
    }

    /** The answers come in no particular order. */
    public List<Answer> authorizeAtOnce(List<Map<String, Object>> requests) {
        return run("auth", authPort, requests, "Message-Authenticator = 0x00\n");
    }

    /** Returns once FreeRADIUS has acknowledged it. */
    public void account(Map<String, Object> attributes) {
        run("acct", accountingPort, List.of(attributes), "");
    }

    private List<Answer> run(String kind, int port, List<Map<String, Object>> requests, String extra) {
        String input =
                requests.stream().map(request -> linesOf(request) + extra).collect(Collectors.joining("\n"));
        try {
            Process process = new ProcessBuilder(
                            "radclient",
                            "-x",
                            "-r",
                            "1",
                            "-t",
                            "10",
                            "-p",
                            Integer.toString(requests.size()),
                            "127.0.0.1:" + port,
                            kind,
                            secret)
                    .start();
            try (var stdin = process.getOutputStream()) {
                stdin.write(input.getBytes(UTF_8));
            }
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
            List<Answer> answers = answersIn(output);
            assertThat(answers).as("%s%s", output, errors).hasSameSizeAs(requests);
            return answers;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String linesOf(Map<String, Object> request) {
        StringBuilder lines = new StringBuilder();
        request.forEach((name, value) -> {
            for (Object single : value instanceof List<?> several ? several : List.of(value)) {
                lines.append(name).append(" = ").append(literal(single)).append('\n');
            }
        });
        return lines.toString();
    }

    private static String literal(Object value) {
        if (value instanceof byte[] octets) {
            return "0x" + HexFormat.of().formatHex(octets);
        }
        return '"'
                + value.toString().replace("\\", "\\\\").replace("\"", "\\\"").replace("\t", "\\t")
                + '"';
    }

    private static List<Answer> answersIn(String output) {
        List<Answer> answers = new ArrayList<>();
        Map<String, String> current = new HashMap<>();
        for (String line : output.lines().toList()) {
            Matcher attribute = ATTRIBUTE.matcher(line);
            Matcher received = RECEIVED.matcher(line);
            if (attribute.matches()) {
                current.put(attribute.group(1), unquoted(attribute.group(2)));
            } else {
                current = new LinkedHashMap<>();
                if (received.lookingAt()) {
                    answers.add(new Answer(received.group(1), current));
                }
            }
        }
        return answers;
    }

    private static String unquoted(String value) {
        if (!value.startsWith("\"")) {
            return value;
        }
        return ESCAPE.matcher(value.substring(1, value.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(
                        switch (escape.group(1)) {
                            case "t" -> "\t";
                            case "n" -> "\n";
                            case "r" -> "\r";
                            default ->
                                escape.group(1).length() == 3
                                        ? Character.toString(Integer.parseInt(escape.group(1), 8))
                                        : escape.group(1);
                        }));
    }
}
