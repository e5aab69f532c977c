package io.hypoloc.formats.internal.config;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The names and values in the text of a .cfg file. */
final class CfgScanner {
    private static final char END = '\uFFFF';

    private final String fileName;
    private final String text;
    private int position;
    private int line = 1;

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
     * The items of a value.
     *
     * @param inBlock a closing brace ends the value
     * @param variables the items of {@code ${NAME}}
     */
    List<String> value(boolean inBlock, Function<String, List<String>> variables) {
        String place = place();
        List<String> items = new ArrayList<>();
        StringBuilder item = new StringBuilder();
        boolean quoted = false;
        long expandedChars = 0;
        while (position < text.length()
                && (quoted || !(peek() == '\n' || peek() == '#' || (inBlock && peek() == '}')))) {
            char c = take();
            if (c == '\\') {
                escape(item, quoted);
            } else if (c == '"') {
                quoted = !quoted;
            } else if (c == '$' && peek() == '{') {
                List<String> expansion = variables.apply(variableName(place));
                for (int i = 0; i < expansion.size(); i++) {
                    if (i > 0) {
                        separate(items, item, quoted);
                    }
                    item.append(expansion.get(i));
                    expandedChars += expansion.get(i).length() + 1;
                }
            } else if (c == ',') {
                separate(items, item, quoted);
            } else if (quoted || !Character.isWhitespace(c)) {
                item.append(c);
            }
            if (expandedChars > Limits.SETTINGS_FILE_BYTES) {
                throw new InputException(
                        place + ": the value expands past the limit of " + Limits.SETTINGS_FILE_BYTES + " characters");
            }
        }
        if (quoted) {
            throw new InputException(place + ": a double quote is never closed");
        }
        separate(items, item, false);
        return items;
    }

    private static void separate(List<String> items, StringBuilder item, boolean quoted) {
        if (quoted) {
            item.append(',');
        } else if (item.length() > 0) {
            items.add(item.toString());
            item.setLength(0);
        }
    }

    private void escape(StringBuilder item, boolean quoted) {
        int start = position;
        if (accept('\n')) {
            line++;
            return;
        }
        position = start;
        if (position < text.length()) {
            char c = take();
            item.append(!quoted && c == 'n' ? '\n' : !quoted && c == 't' ? '\t' : c);
        }
    }

    private String variableName(String place) {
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
