package lango.imports.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lango.core.importfile.BlockRow;
import lango.core.importfile.Column;
import lango.core.importfile.ImportFile;
import lango.core.importfile.PlanRow;
import lango.core.importfile.Remark;
import lango.core.importfile.Source;
import lango.core.importfile.SubscriberRow;
import lango.core.importfile.UnreadableFile;
import lango.core.net.Ipv4Address;
import lango.core.net.Login;
import lango.core.net.MacAddress;
import lango.core.problems.InvalidInput;
import lango.imports.text.Decoding;
import lango.imports.text.Tidy;

/** Collects what a reader finds, under the rules that hold for every format. */
public final class Rows {
    private static final int MAX_NOTES = 100;
    private static final int MAX_SETTINGS_OF_A_ROW = 20;
    private static final Pattern MASKED = Pattern.compile("[*\\u2022\\u25CF]{4,}");

    private record Taken(int line, String spelling) {}

    private final List<PlanRow> plans = new ArrayList<>();
    private final List<SubscriberRow> subscribers = new ArrayList<>();
    private final Map<MacAddress, BlockRow> blocks = new LinkedHashMap<>();
    private final List<Remark> rejected = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<Login, Taken> logins = new HashMap<>();
    private final LeftOut leftOut = new LeftOut();
    private final Map<Ipv4Address, Integer> addressLines = new HashMap<>();
    private boolean encodingGuessed;

    /** Reads one row. Invalid input rejects that row and no other. */
    public void attempt(int line, Runnable reading) {
        requireWithinLimit(plans.size() + subscribers.size() + blocks.size() + rejected.size() + 1);
        try {
            reading.run();
        } catch (InvalidInput invalid) {
            rejected.add(new Remark(line, String.valueOf(invalid.getMessage())));
        }
    }

    public static void requireWithinLimit(int rows) {
        if (rows > ImportFile.MAX_ROWS) {
            throw new UnreadableFile("The file has more than the limit of " + ImportFile.MAX_ROWS + " rows. Split it.");
        }
    }

    public void add(PlanRow plan) {
        plans.add(plan);
    }

    public void add(BlockRow block) {
        blocks.putIfAbsent(block.device(), block);
    }

    /** Call within {@link #attempt}. */
    public void add(SubscriberRow row) {
        add(row, row.login().text());
    }

    /** @param spelling the login with its capitals, as the file has it */
    public void add(SubscriberRow row, String spelling) {
        String password = row.password() == null ? "" : row.password().reveal();
        String credentials = row.login() + password;
        if (credentials.indexOf(Decoding.UNREADABLE) >= 0) {
            throw new InvalidInput(
                    "The login or password has a byte that is not in the file's encoding. Set the option encoding.");
        }
        if (MASKED.matcher(password).matches()) {
            throw new InvalidInput("The password of " + Remark.quote(spelling)
                    + " is masked. Export again as a user who may see passwords.");
        }
        Taken earlier = logins.get(row.login());
        if (earlier != null) {
            throw earlier.spelling().equals(spelling.strip())
                    ? new InvalidInput("The login " + Remark.quote(row.login().text()) + " is a repeat of line "
                            + earlier.line() + ".")
                    : caseTwin(spelling, earlier.line());
        }
        Integer holder = row.staticIp() == null ? null : addressLines.putIfAbsent(row.staticIp(), row.line());
        if (holder != null) {
            throw new InvalidInput("The address " + row.staticIp() + " is a repeat of line " + holder + ".");
        }
        logins.put(row.login(), new Taken(row.line(), spelling.strip()));
        SubscriberRow checked = row;
        if (!password.equals(Tidy.login(password))) {
            checked = checked.warned(
                    "The password starts or ends with a space, or has an invisible character, which is kept.");
        }
        if (encodingGuessed && credentials.chars().anyMatch(character -> character > 127)) {
            checked = checked.warned(
                    "The login or password works only if the file is in Windows-1252. If it is not, set the option encoding.");
        }
        subscribers.add(checked);
    }

    public static InvalidInput caseTwin(String spelling, int earlierLine) {
        return new InvalidInput("The login " + Remark.quote(spelling) + " is a repeat of line " + earlierLine
                + ": it differs only in case, which Lango ignores. Rename one of them.");
    }

    /** Says something about the whole file, once. */
    public void note(String note) {
        notes.add(
                (notes.size() < MAX_NOTES || notes.contains(note))
                        ? note
                        : "There are more remarks on this file than can be shown.");
    }

    /** Nothing that bears on access, speed or time may be dropped in silence: a reader carries it over, or names it here. */
    public void leaveOut(String setting, String holder) {
        leftOut.add(setting, holder);
    }

    /** {@link #leaveOut}, for a login's own settings, which its row names too. */
    public SubscriberRow without(SubscriberRow row, List<String> settings) {
        settings.forEach(setting -> leaveOut(setting, row.login().text()));
        return settings.isEmpty()
                ? row
                : row.warned("These settings are not imported: " + LeftOut.listed(settings, MAX_SETTINGS_OF_A_ROW));
    }

    /** A wrong guess only misspells a name, but it keeps out a subscriber whose login or password it touches. */
    public void noteGuessedEncoding(String note) {
        encodingGuessed = true;
        note(note);
    }

    public ImportFile toFile(Source source, List<Column> columns) {
        rejected.sort(Comparator.comparingInt(Remark::line));
        warnOfUnlimitedPlans();
        return new ImportFile(
                source,
                plans,
                subscribers,
                List.copyOf(blocks.values()),
                rejected,
                Stream.concat(notes.stream(), leftOut.notes().stream()).toList(),
                columns);
    }

    /** What limited such a plan may have been a queue, or another server. */
    private void warnOfUnlimitedPlans() {
        Set<String> unlimited = plans.stream()
                .filter(plan -> plan.terms().speed().downloadKbps() == PlanRow.UNLIMITED_KBPS)
                .map(PlanRow::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (!unlimited.isEmpty()) {
            notes.add("These plans have no speed limit in the file, and get 1 Gbit/s: "
                    + LeftOut.listed(unlimited, MAX_SETTINGS_OF_A_ROW));
        }
        subscribers.replaceAll(row -> (row.plan() != null && unlimited.contains(row.plan()))
                ? row.warned(
                        "Its plan " + Remark.quote(row.plan()) + " has no speed limit in the file, and gets 1 Gbit/s.")
                : row);
    }
}
