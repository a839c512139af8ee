package lango.imports.database;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import lango.core.importfile.UnreadableFile;
import lango.imports.database.Tables.Row;
import org.jspecify.annotations.Nullable;

/**
 * Tables in JSON: PHPNuxBill's {@code {"table": [rows]}}, or phpMyAdmin's {@code [{"name": "table", "data": [rows]}]}.
 * Only the wanted tables are kept, since logs make up most of a backup.
 */
public final class JsonTables {

    private static final Pattern SIGNS = Pattern.compile("\\s*+(\\{\\s*+\"|\\[\\s*+\\{)");
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(50).build())
            .build();

    private final JsonParser json;
    private final Set<String> wanted;
    private final Tables tables = new Tables();
    private List<String> lastColumns = List.of();

    private JsonTables(JsonParser json, Set<String> wanted) {
        this.json = json;
        this.wanted = wanted;
    }

    public static boolean isJson(String text) {
        return SIGNS.matcher(text).lookingAt();
    }

    public static Tables read(String text, Set<String> wanted) {
        try (JsonParser json = JSON.createParser(text)) {
            return new JsonTables(json, wanted).read();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    @SuppressWarnings("UnusedException") // The parser's message quotes the file, which has passwords.
    private Tables read() {
        try {
            if (json.nextToken() == JsonToken.START_ARRAY) {
                while (nextObject()) {
                    readSection();
                }
            } else {
                for (String name = nextMember(); name != null; name = nextMember()) {
                    readTable(name);
                }
            }
            require(json.nextToken() == null);
            return tables;
        } catch (IOException unreadable) {
            throw damaged();
        }
    }

    private void readSection() throws IOException {
        String table = "";
        for (String key = nextMember(); key != null; key = nextMember()) {
            switch (key) {
                case "name" -> table = value();
                case "data" -> readTable(table);
                default -> json.skipChildren();
            }
        }
    }

    private void readTable(String name) throws IOException {
        String table = name.toLowerCase(Locale.ROOT);
        if (wanted.contains(table) && json.hasToken(JsonToken.START_ARRAY)) {
            tables.declare(table);
            while (nextObject()) {
                tables.add(table, row());
            }
        } else {
            json.skipChildren();
        }
    }

    private Row row() throws IOException {
        int line = json.currentTokenLocation().getLineNr();
        List<String> columns = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (String column = nextMember(); column != null; column = nextMember()) {
            require(columns.size() < Tables.MAX_COLUMNS);
            columns.add(column.toLowerCase(Locale.ROOT));
            values.add(value());
        }
        // Rows share their names, which would otherwise take more memory than the values.
        lastColumns = columns.equals(lastColumns) ? lastColumns : columns;
        return new Row(line, lastColumns, values);
    }

    /** As a database would give it: true is 1, and null is empty. So are an object and an array. */
    private String value() throws IOException {
        return switch (json.skipChildren().currentToken()) {
            case VALUE_TRUE -> "1";
            case VALUE_FALSE -> "0";
            case VALUE_STRING, VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getText();
            default -> "";
        };
    }

    /** Moves on to a member's value, and returns its name. Null at the object's end. */
    private @Nullable String nextMember() throws IOException {
        String name = json.nextFieldName();
        if (name != null) {
            json.nextToken();
        }
        return name;
    }

    /** False at the array's end. */
    private boolean nextObject() throws IOException {
        JsonToken next = json.nextToken();
        require(next == JsonToken.START_OBJECT || next == JsonToken.END_ARRAY);
        return next == JsonToken.START_OBJECT;
    }

    private void require(boolean sound) {
        if (!sound) {
            throw damaged();
        }
    }

    private UnreadableFile damaged() {
        int line = json.currentLocation().getLineNr();
        return new UnreadableFile(
                line, "The JSON is cut short or damaged at line " + line + ". Make the backup again.", null);
    }
}
