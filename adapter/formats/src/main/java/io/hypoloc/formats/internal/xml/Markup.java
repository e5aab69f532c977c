package io.hypoloc.formats.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.formats.internal.io.Spool;
import org.jspecify.annotations.Nullable;

/**
 * Writes XML as UTF-8 to a spool. A StAX writer cannot tell at which byte an element starts without a flush, and
 * editing by position is what lets a catalogue be parsed only once.
 */
public final class Markup {
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private final Spool out;
    private char highSurrogate;

    public Markup(Spool out) {
        this.out = out;
    }

    public long position() {
        return out.size();
    }

    public Markup raw(char c) {
        if (c < 0x80) {
            out.write(c);
        } else {
            encode(c);
        }
        return this;
    }

    /** Names and markup, which need no escaping. */
    public Markup raw(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            raw(text.charAt(i));
        }
        return this;
    }

    public Markup name(@Nullable String prefix, String localName) {
        if (prefix != null && !prefix.isEmpty()) {
            raw(prefix).raw(':');
        }
        return raw(localName);
    }

    public Markup text(String text) {
        for (int i = 0; i < text.length(); i++) {
            escape(text.charAt(i), false);
        }
        return this;
    }

    public Markup text(char[] chars, int start, int length) {
        for (int i = start; i < start + length; i++) {
            escape(chars[i], false);
        }
        return this;
    }

    public Markup attribute(@Nullable String prefix, String localName, String value) {
        raw(' ').name(prefix, localName).raw('=').raw('"');
        for (int i = 0; i < value.length(); i++) {
            escape(value.charAt(i), true);
        }
        return raw('"');
    }

    public Markup newLine(int depth) {
        raw('\n');
        for (int i = 0; i < 2 * depth; i++) {
            raw(' ');
        }
        return this;
    }

    private void escape(char c, boolean inAttribute) {
        if (c > '>' || (c >= '\'' && c < '<')) {
            raw(c);
            return;
        }
        switch (c) {
            case '&' -> raw("&amp;");
            case '<' -> raw("&lt;");
            case '>' -> raw("&gt;");
            case '"' -> raw(inAttribute ? "&quot;" : "\"");
            case '\r' -> raw("&#13;");
            case '\n' -> raw(inAttribute ? "&#10;" : "\n");
            case '\t' -> raw(inAttribute ? "&#9;" : "\t");
            // XML has no way to write the other control characters.
            default -> raw(c < ' ' ? '\uFFFD' : c);
        }
    }

    private void encode(char c) {
        if (Character.isHighSurrogate(c)) {
            highSurrogate = c;
        } else {
            char[] whole = Character.isLowSurrogate(c)
                    ? new char[] {highSurrogate, c}
                    : new char[] {c >= '\uFFFE' ? '\uFFFD' : c};
            out.write(new String(whole).getBytes(UTF_8));
        }
    }
}
