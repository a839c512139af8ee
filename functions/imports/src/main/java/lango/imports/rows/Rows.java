package lango.imports.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
    private static final int MAX_NOTES = 50;

    private final List<PlanRow> plans = new ArrayList<>();
    private final List<SubscriberRow> subscribers = new ArrayList<>();
    private final Map<MacAddress, BlockRow> blocks = new LinkedHashMap<>();
    private final List<Remark> rejected = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<Login, Integer> loginLines = new HashMap<>();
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
        String password = row.password() == null ? "" : row.password().reveal();
        String credentials = row.login() + password;
        if (credentials.indexOf(Decoding.UNREADABLE) >= 0) {
            throw new InvalidInput(
                    "The login or password has a byte that is not in the file's encoding. Set the option encoding.");
        }
        Integer earlier = loginLines.get(row.login());
        if (earlier != null) {
            throw new InvalidInput(
                    "The login " + Remark.quote(row.login().text()) + " is a repeat of line " + earlier + ".");
        }
        Integer holder = row.staticIp() == null ? null : addressLines.putIfAbsent(row.staticIp(), row.line());
        if (holder != null) {
            throw new InvalidInput("The address " + row.staticIp() + " is a repeat of line " + holder + ".");
        }
        loginLines.put(row.login(), row.line());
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

    /** Says something about the whole file, once. */
    public void note(String note) {
        if (notes.size() < MAX_NOTES) {
            notes.add(note);
        }
    }

    /** A wrong guess only misspells a name, but it keeps out a subscriber whose login or password it touches. */
    public void noteGuessedEncoding(String note) {
        encodingGuessed = true;
        note(note);
    }

    public ImportFile toFile(Source source, List<Column> columns) {
        rejected.sort(Comparator.comparingInt(Remark::line));
        return new ImportFile(
                source, plans, subscribers, List.copyOf(blocks.values()), rejected, List.copyOf(notes), columns);
    }
}
