package lango.imports.phpnuxbill;

import lango.imports.database.SqlStatements;

/** The released name of {@link SqlStatements#isDump}. */
public final class SqlDump {
    private SqlDump() {}

    public static boolean isOne(String text) {
        return SqlStatements.isDump(text);
    }
}
