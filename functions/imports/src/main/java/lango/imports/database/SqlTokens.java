package lango.imports.database;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lango.core.importfile.UnreadableFile;

/** SQL's words, strings and signs, without its comments. */
final class SqlTokens {
    enum Kind {
        WORD,
        QUOTED_NAME,
        STRING,
        SIGN,
        END
    }

    record Token(Kind kind, String text, int line) {
        /** A key word or a sign, never a string that is spelled like one. */
        boolean is(String wanted) {
            return (kind == Kind.WORD || kind == Kind.SIGN) && text.equalsIgnoreCase(wanted);
        }
    }

    /** How PostgreSQL's and SQLite's dumps say that a backslash is no escape in them. */
    private static final Pattern STANDARD_STRINGS =
            Pattern.compile("^(SET standard_conforming_strings = on|PRAGMA foreign_keys=OFF);", Pattern.MULTILINE);

    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

    private final String text;
    private final boolean hasEscapes;
    private int position;
    private int line = 1;

    SqlTokens(String text) {
        this.text = text;
        this.hasEscapes = !STANDARD_STRINGS.matcher(text).find();
    }

    Token next() {
        skipSpaceAndComments();
        int first = line;
        if (position == text.length()) {
            return new Token(Kind.END, "", first);
        }
        char character = take();
        if (character == '\'' || character == '"' || character == '`') {
            return new Token(character == '`' ? Kind.QUOTED_NAME : Kind.STRING, quoted(character), first);
        }
        if (!isInWord(character)) {
            return new Token(Kind.SIGN, String.valueOf(character), first);
        }
        int start = position - 1;
        while (position < text.length() && isInWord(text.charAt(position))) {
            position++;
        }
        return new Token(Kind.WORD, text.substring(start, position), first);
    }

    Token restOfLine() {
        if (position == text.length()) {
            throw cutShort(line);
        }
        int first = line;
        int start = position;
        skipPast("\n");
        return new Token(Kind.STRING, text.substring(start, position).replace("\n", ""), first);
    }

    static String copiedValue(String written) {
        return written.equals("\\N")
                ? ""
                : ESCAPE.matcher(written)
                        .replaceAll(escape -> Matcher.quoteReplacement(
                                String.valueOf(unescaped(escape.group(1).charAt(0)))));
    }

    static UnreadableFile cutShort(int line) {
        return new UnreadableFile(line, "The dump is cut short or damaged at line " + line + ". Make it again.", null);
    }

    private String quoted(char quote) {
        int first = line;
        StringBuilder value = new StringBuilder();
        while (position < text.length()) {
            char character = take();
            boolean more = position < text.length();
            if (character == '\\' && hasEscapes && quote != '`' && more) {
                value.append(unescaped(take()));
            } else if (character != quote) {
                value.append(character);
            } else if (more && text.charAt(position) == quote) {
                value.append(take());
            } else {
                return value.toString();
            }
        }
        throw cutShort(first);
    }

    private static char unescaped(char escaped) {
        int known = "0bnrtZ".indexOf(escaped);
        return known < 0 ? escaped : "\0\b\n\r\t\032".charAt(known);
    }

    private void skipSpaceAndComments() {
        while (position < text.length()) {
            if (text.startsWith("--", position) || text.charAt(position) == '#') {
                skipPast("\n");
            } else if (text.startsWith("/*", position)) {
                skipPast("*/");
            } else if (Character.isWhitespace(text.charAt(position)) || Character.isSpaceChar(text.charAt(position))) {
                take();
            } else {
                return;
            }
        }
    }

    private void skipPast(String end) {
        int found = text.indexOf(end, position);
        int stop = found < 0 ? text.length() : found + end.length();
        while (position < stop) {
            take();
        }
    }

    private char take() {
        char character = text.charAt(position++);
        line += character == '\n' ? 1 : 0;
        return character;
    }

    private static boolean isInWord(char character) {
        return Character.isLetterOrDigit(character) || "_.-+$".indexOf(character) >= 0;
    }
}
