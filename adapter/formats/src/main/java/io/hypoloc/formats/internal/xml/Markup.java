package io.hypoloc.formats.internal.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.hypoloc.formats.internal.io.TempBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Writes XML as UTF-8 to a temporary buffer. A StAX writer cannot tell at which byte an element starts without a flush, and
 * editing by position is what lets a catalogue be parsed only once.
 */
public final class Markup {
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    private static final int BUFFER_BYTES = 1 << 13;
    private static final int CACHED_NAMES = 1 << 9;
    private static final boolean[] PLAIN = plainCharacters();

    private final TempBuffer out;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int used;
    private final char[] scratch = new char[BUFFER_BYTES / 8];
    // A document has few names, and writes them millions of times.
    private final @Nullable String[] names = new String[CACHED_NAMES];
    private final byte[][] encodedNames = new byte[CACHED_NAMES][];
    private char highSurrogate;

    public Markup(TempBuffer out) {
        this.out = out;
    }

    public long position() {
        return out.size() + used;
    }

    /** Must come before the temporary buffer is read. */
    public void flush() {
        out.write(buffer, 0, used);
        used = 0;
    }

    /** An ASCII character of markup. */
    public Markup raw(char c) {
        if (used == BUFFER_BYTES) {
            flush();
        }
        buffer[used++] = (byte) c;
        return this;
    }

    /** Markup, which needs no escaping. */
    public Markup raw(String markup) {
        return raw(markup.getBytes(UTF_8));
    }

    public Markup name(@Nullable String prefix, String localName) {
        if (prefix != null && !prefix.isEmpty()) {
            raw(encoded(prefix)).raw(':');
        }
        return raw(encoded(localName));
    }

    public Markup text(String text) {
        return escape(text, false);
    }

    public Markup text(char[] chars, int start, int length) {
        escape(chars, start, start + length, false);
        return this;
    }

    public Markup attribute(@Nullable String prefix, String localName, String value) {
        return raw(' ').name(prefix, localName)
                .raw('=')
                .raw('"')
                .escape(value, true)
                .raw('"');
    }

    public Markup newLine(int depth) {
        raw('\n');
        for (int i = 0; i < 2 * depth; i++) {
            raw(' ');
        }
        return this;
    }

    private byte[] encoded(String name) {
        int slot = name.hashCode() & (CACHED_NAMES - 1);
        if (!name.equals(names[slot])) {
            names[slot] = name;
            encodedNames[slot] = name.getBytes(UTF_8);
        }
        return encodedNames[slot];
    }

    private Markup raw(byte[] bytes) {
        if (bytes.length > BUFFER_BYTES - used) {
            flush();
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, used, bytes.length);
            used += bytes.length;
        }
        return this;
    }

    private Markup escape(String text, boolean inAttribute) {
        for (int start = 0; start < text.length(); start += scratch.length) {
            int end = Math.min(start + scratch.length, text.length());
            text.getChars(start, end, scratch, 0);
            escape(scratch, 0, end - start, inAttribute);
        }
        return this;
    }

    private void escape(char[] chars, int start, int end, boolean inAttribute) {
        int next = start;
        while (next < end) {
            byte[] bytes = buffer;
            boolean[] plain = PLAIN;
            int place = used;
            int stop = Math.min(end, next + BUFFER_BYTES - place);
            for (char c; next < stop && (c = chars[next]) < plain.length && plain[c]; next++) {
                bytes[place++] = (byte) c;
            }
            used = place;
            if (next < end) {
                escape(chars[next++], inAttribute);
            }
        }
    }

    private void escape(char c, boolean inAttribute) {
        switch (c) {
            case '&' -> raw("&amp;");
            case '<' -> raw("&lt;");
            case '>' -> raw("&gt;");
            case '\r' -> raw("&#13;");
            case '"', '\n', '\t' -> {
                if (inAttribute) {
                    raw(c == '"' ? "&quot;" : "&#" + (int) c + ";");
                } else {
                    raw(c);
                }
            }
            default -> encode(c);
        }
    }

    /** XML has no way to write the other control characters, nor the last two of the plane. */
    private void encode(char c) {
        if (Character.isHighSurrogate(c)) {
            highSurrogate = c;
        } else if (Character.isLowSurrogate(c)) {
            raw(new String(new char[] {highSurrogate, c}));
        } else {
            raw(String.valueOf(c < ' ' || c >= '\uFFFE' ? '\uFFFD' : c));
        }
    }

    private static boolean[] plainCharacters() {
        boolean[] plain = new boolean[0x80];
        for (char c = ' '; c < plain.length; c++) {
            plain[c] = "&<>\"".indexOf(c) < 0;
        }
        return plain;
    }
}
