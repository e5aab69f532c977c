package io.hypoloc.formats.internal.config;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names and values in the text of a .cfg file. */
final class CfgScanner {
    private static final char END = '\uFFFF';

    /** What may follow a backslash that continues its line. */
    private static final Pattern LINE_END = Pattern.compile("(?:[ \\t]+(?:#[^\\n]*)?)?\\n");

    private static final Pattern ONLY_BRACES = Pattern.compile("[} \\t]+(?:[#\\n]|\\z)");

    private final String fileName;
    private final String text;
    private int position;
    private int line = 1;
    /** Where the latest block began. */
    private int blockLine;

    CfgScanner(String fileName, String text) {
        this.fileName = fileName;
        this.text = Text.plain(text).replace("\r\n", "\n").replace('\r', '\n');
    }

    String place() {
        return fileName + ":" + line;
    }

    /** Moves past blanks, empty lines and comments; false at the end of the file. */
    boolean findStatement() {
        while (Character.isWhitespace(peek()) || peek() == '#') {
            if (peek() == '#') {
                restOfLine();
            } else {
                take();
            }
        }
        return position < text.length();
    }

    String name() {
        int start = position;
        while (position < text.length() && !Character.isWhitespace(peek()) && "={}#".indexOf(peek()) < 0) {
            position++;
        }
        return text.substring(start, position);
    }

    /** Takes the character if it comes next on this line. */
    boolean accept(char expected) {
        while (peek() == ' ' || peek() == '\t') {
            position++;
        }
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    /** Takes the brace that opens a block, which may stand on a later line. */
    boolean acceptOpeningBrace() {
        int startPosition = position;
        int startLine = line;
        if (findStatement() && accept('{')) {
            blockLine = line;
            return true;
        }
        position = startPosition;
        line = startLine;
        return false;
    }

    String restOfLine() {
        int start = position;
        while (position < text.length() && peek() != '\n') {
            position++;
        }
        return text.substring(start, position);
    }

    /**
     * The items of a value. Within double quotes everything is literal.
     *
     * @param inBlock a closing brace may end the value
     * @param variables the items of {@code ${NAME}} or {@code $NAME}; null for an unknown name, which stays as it is
     */
    List<String> value(boolean inBlock, Function<String, @Nullable List<String>> variables) {
        String place = place();
        List<String> items = new ArrayList<>();
        StringBuilder item = new StringBuilder();
        int openBraces = 0;
        long expandedChars = 0;
        while (position < text.length()
                && !(peek() == '\n' || peek() == '#' || (inBlock && openBraces == 0 && closesBlock()))) {
            int start = position;
            char c = take();
            if (c == '\\') {
                escape(item);
            } else if (c == '"') {
                item.append(quoted(place));
            } else if (c == '$' && (peek() == '{' || peek() == '_' || Character.isLetter(peek()))) {
                List<String> known = variables.apply(variableName(place));
                List<String> expansion = known != null ? known : List.of(text.substring(start, position));
                for (int i = 0; i < expansion.size(); i++) {
                    if (i > 0) {
                        separate(items, item);
                    }
                    item.append(expansion.get(i));
                    expandedChars += expansion.get(i).length() + 1;
                }
            } else if (c == ',') {
                separate(items, item);
            } else if (!Character.isWhitespace(c)) {
                openBraces += c == '{' ? 1 : c == '}' && openBraces > 0 ? -1 : 0;
                item.append(c);
            }
            if (expandedChars > Limits.SETTINGS_FILE_BYTES) {
                throw new InputException(
                        place + ": the value expands past the limit of " + Limits.SETTINGS_FILE_BYTES + " characters");
            }
        }
        separate(items, item);
        return items;
    }

    /** A brace is part of a value, unless its block began on this line, or it stands alone after the value. */
    private boolean closesBlock() {
        return peek() == '}'
                && (line == blockLine
                        || (Character.isWhitespace(text.charAt(position - 1))
                                && ONLY_BRACES
                                        .matcher(text)
                                        .region(position, text.length())
                                        .lookingAt()));
    }

    private static void separate(List<String> items, StringBuilder item) {
        if (item.length() > 0) {
            items.add(item.toString());
            item.setLength(0);
        }
    }

    private String quoted(String place) {
        int start = position;
        while (peek() != '"') {
            if (position == text.length()) {
                throw new InputException(place + ": a double quote is never closed");
            }
            take();
        }
        return text.substring(start, position++).replace("\\\n", "");
    }

    private void escape(StringBuilder item) {
        Matcher end = LINE_END.matcher(text).region(position, text.length());
        if (end.lookingAt()) {
            position = end.end();
            line++;
        } else if (position < text.length()) {
            char c = take();
            item.append(c == 'n' ? '\n' : c == 't' ? '\t' : c);
        }
    }

    private String variableName(String place) {
        if (peek() != '{') {
            int first = position;
            while (Character.isLetterOrDigit(peek()) || peek() == '_' || peek() == '.') {
                position++;
            }
            return text.substring(first, position);
        }
        int start = ++position;
        while (peek() != '}') {
            if (position == text.length() || take() == '\n') {
                throw new InputException(place + ": ${ is never closed");
            }
        }
        return text.substring(start, position++);
    }

    private char peek() {
        return position < text.length() ? text.charAt(position) : END;
    }

    private char take() {
        char c = text.charAt(position++);
        line += c == '\n' ? 1 : 0;
        return c;
    }
}
