package lango.imports.database;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lango.core.importfile.UnreadableFile;
import lango.imports.database.SqlTokens.Kind;
import lango.imports.database.SqlTokens.Token;
import lango.imports.database.Tables.Row;

/** The rows of some tables, from mysqldump, phpMyAdmin, pg_dump or SQLite. Nothing in the dump is run. */
public final class SqlStatements {
    private static final Pattern SIGNS = Pattern.compile(
            "^\\h{0,8}((INSERT|REPLACE)( IGNORE)? INTO [`\"\\w]|CREATE TABLE [`\"\\w]|COPY \\S{1,130} \\([^)\\n]{1,4000}\\) FROM stdin;)",
            Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
    private static final Set<String> NOT_COLUMNS =
            Set.of("primary", "key", "unique", "index", "constraint", "foreign", "fulltext", "spatial", "check");

    private final SqlTokens tokens;
    private final Set<String> wanted;
    private final Map<String, List<String>> columnsByTable = new HashMap<>();
    private final Tables tables = new Tables();
    private Token token;

    private SqlStatements(String text, Set<String> wanted) {
        this.tokens = new SqlTokens(text);
        this.wanted = wanted;
        this.token = tokens.next();
        while (token.kind() != Kind.END) {
            readStatement();
        }
    }

    public static boolean isDump(String text) {
        return SIGNS.matcher(text).find();
    }

    public static Tables read(String text, Set<String> wanted) {
        return new SqlStatements(text, wanted).tables;
    }

    private void readStatement() {
        if (skip("COPY")) {
            readCopy(tableName());
            return;
        }
        boolean inserts = skip("INSERT") || skip("REPLACE");
        if (inserts || (skip("CREATE") && skip("TABLE"))) {
            Stream.of("DELAYED", "IGNORE", "INTO", "IF", "NOT", "EXISTS").forEach(this::skip);
            String table = tableName();
            if (wanted.contains(table) && inserts) {
                readInsert(table);
            } else if (wanted.contains(table)) {
                readDefinition(table);
            }
        }
        while (!skip(";")) {
            if (token.kind() == Kind.END && !inserts) {
                return;
            }
            take();
        }
    }

    /** PostgreSQL's rows: a line each, with tabs between the values. */
    private void readCopy(String table) {
        List<String> columns = columnNames();
        if (!skip("FROM") || !skip("stdin") || !token.is(";")) {
            throw SqlTokens.cutShort(token.line());
        }
        if (wanted.contains(table)) {
            tables.declare(table);
        }
        tokens.restOfLine();
        for (Token row = tokens.restOfLine(); !row.text().strip().equals("\\."); row = tokens.restOfLine()) {
            if (wanted.contains(table)) {
                add(
                        table,
                        new Row(
                                row.line(),
                                columns,
                                Stream.of(row.text().split("\t", Tables.MAX_COLUMNS + 1))
                                        .map(SqlTokens::copiedValue)
                                        .toList()));
            }
        }
        token = tokens.next();
    }

    private List<String> columnNames() {
        return list().stream()
                .map(name -> name.get(0).text().toLowerCase(Locale.ROOT))
                .toList();
    }

    private void add(String table, Row row) {
        if (row.values().size() != row.columns().size()) {
            throw SqlTokens.cutShort(row.line());
        }
        tables.add(table, row);
    }

    /** Without the database's name before it. */
    private String tableName() {
        String name = take().text();
        if (skip(".")) {
            name = take().text();
        }
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private void readDefinition(String table) {
        int line = token.line();
        List<String> columns = new ArrayList<>();
        for (List<Token> part : list()) {
            String name = part.get(0).text().toLowerCase(Locale.ROOT);
            if (part.get(0).kind() != Kind.WORD || !NOT_COLUMNS.contains(name)) {
                columns.add(name);
            }
        }
        tables.declare(table);
        if (columnsByTable.put(table, columns) != null) {
            throw new UnreadableFile(line, "The dump has " + table + " twice. Dump one database only.", null);
        }
    }

    private void readInsert(String table) {
        List<String> columns = token.is("(") ? columnNames() : columnsByTable.get(table);
        if (columns == null) {
            throw new UnreadableFile(
                    token.line(),
                    "The dump does not name the columns of " + table + ". Dump its structure as well as its data.",
                    null);
        }
        if (!skip("VALUES")) {
            throw SqlTokens.cutShort(token.line());
        }

        do {
            int line = token.line();
            add(
                    table,
                    new Row(
                            line,
                            columns,
                            list().stream().map(SqlStatements::valueOf).toList()));
        } while (skip(","));
    }

    /** The last token, since a string can have its character set before it. */
    private static String valueOf(List<Token> part) {
        Token value = part.get(part.size() - 1);
        return value.is("NULL") ? "" : value.text();
    }

    /** The parts of a list in brackets, each as its first and last token. */
    private List<List<Token>> list() {
        if (!skip("(")) {
            throw SqlTokens.cutShort(token.line());
        }
        List<List<Token>> parts = new ArrayList<>();
        do {
            Token first = take();
            Token last = first;
            int depth = 0;
            while (depth > 0 || !(token.is(",") || token.is(")"))) {
                last = take();
                depth += (last.is("(") ? 1 : 0) - (last.is(")") ? 1 : 0);
            }
            parts.add(List.of(first, last));
        } while (parts.size() < Tables.MAX_COLUMNS && skip(","));
        if (!skip(")")) {
            throw SqlTokens.cutShort(token.line());
        }
        return parts;
    }

    private boolean skip(String word) {
        boolean found = token.is(word);
        if (found) {
            take();
        }
        return found;
    }

    private Token take() {
        Token taken = token;
        if (taken.kind() == Kind.END) {
            throw SqlTokens.cutShort(taken.line());
        }
        token = tokens.next();
        return taken;
    }
}
