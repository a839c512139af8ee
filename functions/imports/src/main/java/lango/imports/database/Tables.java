package lango.imports.database;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lango.imports.rows.Rows;

/** Some of a database's tables, whatever kind of file they came in. Names of tables and columns are in lower case. */
public final class Tables {
    static final int MAX_COLUMNS = 200;

    public record Row(int line, List<String> columns, List<String> values) {
        /** Empty for NULL, and for a column that this version of the table lacks. */
        public String get(String column) {
            int index = columns.indexOf(column);
            return (index < 0 || index >= values.size()) ? "" : values.get(index);
        }
    }

    private final Map<String, List<Row>> rowsByTable = new HashMap<>();

    public boolean has(String table) {
        return rowsByTable.containsKey(table);
    }

    public List<Row> rowsOf(String table) {
        return rowsByTable.getOrDefault(table, List.of());
    }

    public void add(String table, Row row) {
        List<Row> rows = declare(table);
        rows.add(row);
        Rows.requireWithinLimit(rows.size());
    }

    /** A table without rows is still there. */
    List<Row> declare(String table) {
        return rowsByTable.computeIfAbsent(table, name -> new ArrayList<>());
    }
}
