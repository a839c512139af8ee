package lango.imports.database;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import lango.imports.database.Tables.Row;

/**
 * Tables in JSON: PHPNuxBill's {@code {"table": [rows]}}, or phpMyAdmin's {@code [{"name": "table", "data": [rows]}]}.
 * Only the wanted tables are kept, since logs make up most of a backup.
 */
public final class JsonTables {
    private static final Pattern SIGNS = Pattern.compile("\\s*+(\\{\\s*+\"|\\[\\s*+\\{)");

    private final JsonText json;
    private final Set<String> wanted;
    private final Tables tables = new Tables();
    private List<String> lastColumns = List.of();
    private String named = "";

    private JsonTables(String text, Set<String> wanted) {
        this.json = new JsonText(text);
        this.wanted = wanted;
    }

    public static boolean isJson(String text) {
        return SIGNS.matcher(text).lookingAt();
    }

    public static Tables read(String text, Set<String> wanted) {
        return new JsonTables(text, wanted).read();
    }

    private Tables read() {
        if (json.isAt('[')) {
            json.elements(() -> json.members(this::readPartOfSection));
        } else {
            json.members(this::readTable);
        }
        json.requireEnd();
        return tables;
    }

    private void readPartOfSection(String key) {
        switch (key) {
            case "name" -> named = json.value();
            case "data" -> readTable(named);
            default -> json.value();
        }
    }

    private void readTable(String name) {
        String table = name.toLowerCase(Locale.ROOT);
        if (wanted.contains(table) && json.isAt('[')) {
            tables.declare(table);
            json.elements(() -> tables.add(table, row()));
        } else {
            json.value();
        }
    }

    private Row row() {
        int line = json.line();
        List<String> columns = new ArrayList<>();
        List<String> values = new ArrayList<>();
        json.members(column -> {
            if (columns.size() == Tables.MAX_COLUMNS) {
                throw json.damaged();
            }
            columns.add(column.toLowerCase(Locale.ROOT));
            values.add(json.value());
        });
        // Rows share their names, which would otherwise take more memory than the values.
        lastColumns = columns.equals(lastColumns) ? lastColumns : columns;
        return new Row(line, lastColumns, values);
    }
}
