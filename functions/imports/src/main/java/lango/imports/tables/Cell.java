package lango.imports.tables;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lango.imports.text.Tidy;

/** Only a workbook knows that a cell is anything but text. */
record Cell(Kind kind, String text) {
    static final Cell EMPTY = new Cell(Kind.TEXT, "");

    /** What people type for "nothing". */
    private static final Set<String> NOTHING = Set.of("", "-", "--", "—", "n/a", "null", "\\n");

    /** Spreadsheets and exports keep zeros, and keep text from being a formula, in these two ways. */
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"");

    private static final Pattern KEPT_FROM_FORMULA = Pattern.compile("^'(?=[-+=@0])");

    enum Kind {
        TEXT,
        /** Written with a decimal point and nothing else. */
        NUMBER,
        /** Written as ISO 8601. */
        DATE,
        ERROR
    }

    static Cell of(String text) {
        Matcher kept = KEPT_AS_TEXT.matcher(text);
        return new Cell(Kind.TEXT, kept.matches() ? kept.group(1) : text);
    }

    boolean isBlank() {
        return text.chars()
                .allMatch(character -> Character.isWhitespace(character) || Character.isSpaceChar(character));
    }

    /** As a login, for which no word stands for nothing. */
    String login() {
        return KEPT_FROM_FORMULA.matcher(Tidy.login(text)).replaceFirst("");
    }

    /** With its line breaks. */
    String lines() {
        return KEPT_FROM_FORMULA.matcher(text).replaceFirst("");
    }

    /** Tidied, and empty where it stands for nothing. */
    String value() {
        String tidy = KEPT_FROM_FORMULA.matcher(Tidy.text(text)).replaceFirst("");
        return NOTHING.contains(tidy.toLowerCase(Locale.ROOT)) ? "" : tidy;
    }
}
