package io.hypoloc.model.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text as users save it, and as messages quote it. */
public final class Text {
    /** So many of a file's first bytes show whether it is UTF-16. */
    public static final int TELLING_BYTES = 8;

    private static final int QUOTED_CHARS = 60;
    private static final String PASSWORD = "(://[^\\s/:@]*:)\\S+@|((?:^|[\\s'\"=])[\\w.-]+:)(?!//)[^\\s@]\\S*@";

    private Text() {}

    /** The kind of UTF-16 that a byte-order mark or the zero bytes of ASCII letters show; null for any other encoding. */
    public static @Nullable Charset utf16(byte[] start) {
        if (start.length >= 2 && ((start[0] == -1 && start[1] == -2) || (start[0] == -2 && start[1] == -1))) {
            return UTF_16;
        }
        boolean little = start.length >= TELLING_BYTES;
        boolean big = little;
        for (int i = 0; i < TELLING_BYTES && (little || big); i += 2) {
            little &= start[i] >= '\t' && start[i + 1] == 0;
            big &= start[i] == 0 && start[i + 1] >= '\t';
        }
        return little ? UTF_16LE : big ? UTF_16BE : null;
    }

    /** UTF-16 if it shows; otherwise UTF-8 if the bytes allow it, and else Latin-1. */
    public static String decode(byte[] bytes) {
        Charset wide = utf16(bytes);
        if (wide != null) {
            return new String(bytes, wide);
        }
        try {
            String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, ISO_8859_1);
        }
    }

    /** Replaces the no-break spaces, typographic minus signs and full-width characters of pasted or typed text. */
    public static String plain(String text) {
        char[] chars = null;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            char plain = c < 0xA0 ? c : plain(c);
            if (plain != c) {
                chars = chars == null ? text.toCharArray() : chars;
                chars[i] = plain;
            }
        }
        return chars == null ? text : new String(chars);
    }

    private static char plain(char c) {
        return switch (c) {
            case '\u00A0', '\u202F', '\u3000' -> ' ';
            case '\u2212' -> '-';
            default -> c >= '\uFF01' && c <= '\uFF5E' ? (char) (c - '\uFF01' + '!') : c;
        };
    }

    public static String quote(String text) {
        return "\"" + (text.length() > QUOTED_CHARS ? text.substring(0, QUOTED_CHARS) + "..." : text) + "\"";
    }

    /** Hides the password of a database's URL, with or without its scheme, in a text that repeats what the user wrote. */
    public static String withoutPasswords(String text) {
        return text.indexOf('@') < 0
                ? text
                : Pattern.compile(PASSWORD).matcher(text).replaceAll("$1$2***@");
    }

    /** "1 event", "2 events". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** "a, b or c". */
    public static String either(List<?> items) {
        List<String> words = items.stream().map(String::valueOf).toList();
        int last = words.size() - 1;
        return last < 1 ? String.join("", words) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }

    /** True or false in any usual spelling; null for another text. */
    public static @Nullable Boolean flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "t", "yes", "y", "on", "1", "1.0" -> true;
            case "false", "f", "no", "n", "off", "0", "0.0" -> false;
            default -> null;
        };
    }

    /** The same, where any other text throws IllegalArgumentException with {@code name}. */
    public static boolean flag(String name, String text, boolean ifEmpty) {
        Boolean value = text.isEmpty() ? Boolean.valueOf(ifEmpty) : flag(text);
        if (value == null) {
            throw new IllegalArgumentException(name + " is " + quote(text) + "; expected true or false");
        }
        return value;
    }

    /** Text from a file cannot break a line or steer the terminal. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int i = 0; i < safe.length(); i++) {
            if (Character.isISOControl(safe.charAt(i))) {
                safe.setCharAt(i, Character.isWhitespace(safe.charAt(i)) ? ' ' : '?');
            }
        }
        return safe.toString();
    }

    /** The cause of a failed file operation, without the path that Java puts in its place. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }

    /** The last part of an absolute path, and any other name as it is. A result is passed around, and must not depend on where it was made. */
    public static String withoutFolders(String name) {
        return name.startsWith("/") ? name.substring(name.lastIndexOf('/') + 1) : name;
    }
}
