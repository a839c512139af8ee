package lango.imports.database;

import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lango.core.importfile.UnreadableFile;

/** Walks through JSON without building a tree. Its refusals name the line, and quote nothing that could be a password. */
final class JsonText {
    private static final int MAX_DEPTH = 50;
    private static final Pattern LITERAL = Pattern.compile("null|true|false|-?\\d++(\\.\\d++)?([eE][-+]?\\d++)?");

    private final String text;
    private int position;
    private int line = 1;
    private int depth;

    JsonText(String text) {
        this.text = text;
    }

    /** Of what comes next. */
    int line() {
        skipSpace();
        return line;
    }

    boolean isAt(char sign) {
        skipSpace();
        return position < text.length() && text.charAt(position) == sign;
    }

    /** @param reader is given each key, and has to read its value */
    void members(Consumer<String> reader) {
        between('{', '}', () -> {
            String key = string();
            require(':');
            reader.accept(key);
        });
    }

    void elements(Runnable reader) {
        between('[', ']', reader);
    }

    /** As a database would give it: true is 1, and null is empty. So are an object and an array, which are skipped. */
    String value() {
        if (isAt('"')) {
            return string();
        }
        if (isAt('{')) {
            members(key -> value());
            return "";
        }
        if (isAt('[')) {
            elements(this::value);
            return "";
        }
        Matcher literal = LITERAL.matcher(text).region(position, text.length());
        if (!literal.lookingAt()) {
            throw damaged();
        }
        position = literal.end();
        return switch (literal.group()) {
            case "null" -> "";
            case "true" -> "1";
            case "false" -> "0";
            default -> literal.group();
        };
    }

    void requireEnd() {
        skipSpace();
        if (position < text.length()) {
            throw damaged();
        }
    }

    UnreadableFile damaged() {
        return new UnreadableFile(
                line, "The JSON is cut short or damaged at line " + line + ". Make the backup again.", null);
    }

    private void between(char open, char close, Runnable reader) {
        require(open);
        if (++depth > MAX_DEPTH) {
            throw damaged();
        }
        if (!skip(close)) {
            do {
                reader.run();
            } while (skip(','));
            require(close);
        }
        depth--;
    }

    private String string() {
        require('"');
        StringBuilder value = new StringBuilder();
        for (char character = take(); character != '"'; character = take()) {
            value.append(character == '\\' ? escaped() : character);
        }
        return value.toString();
    }

    private char escaped() {
        char kind = take();
        int known = "\"\\/bfnrt".indexOf(kind);
        if (known >= 0) {
            return "\"\\/\b\f\n\r\t".charAt(known);
        }
        String digits = new String(new char[] {take(), take(), take(), take()});
        if (kind != 'u' || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw damaged();
        }
        return (char) HexFormat.fromHexDigits(digits);
    }

    /** Within a string, which cannot go on past its line. */
    private char take() {
        if (position == text.length() || text.charAt(position) == '\n') {
            throw damaged();
        }
        return text.charAt(position++);
    }

    private void require(char sign) {
        if (!skip(sign)) {
            throw damaged();
        }
    }

    private boolean skip(char sign) {
        boolean found = isAt(sign);
        position += found ? 1 : 0;
        return found;
    }

    private void skipSpace() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            line += text.charAt(position++) == '\n' ? 1 : 0;
        }
    }
}
