package io.hypoloc.formats.internal.quakeml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** QuakeML's identifiers must be URIs of one pattern, and SCML's may be any text. This goes both ways without loss. */
public final class ResourceIds {
    private static final String PREFIX = "smi:hypoloc/";
    private static final Pattern VALID = Pattern.compile(
            "(smi|quakeml):[A-Za-z0-9][\\w\\-.*()~']{2,}/[\\w\\-.*()~'][\\w\\-.*()+?~'=,;/&]*(#[\\w\\-.*()+?~'=,;/&]*)?");
    private static final Pattern ESCAPED = Pattern.compile("(?:[\\w\\-.*()'+=,;/]|~~|~[0-9A-F]{2})*+");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private ResourceIds() {}

    /** A valid identifier stays as it is, and any other is put under hypoloc's authority. */
    public static String wrap(String id) {
        return (id.startsWith("smi:") || id.startsWith("quakeml:"))
                        && VALID.matcher(id).matches()
                ? id
                : PREFIX + escape(id);
    }

    /** The text that {@link #wrap} was given. */
    public static String unwrap(String id) {
        return id.startsWith(PREFIX) ? unescape(id.substring(PREFIX.length())) : id;
    }

    /** A tilde and two digits stand for a byte, and two tildes for two colons. Nothing at all is a zero byte. */
    static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length() + 8);
        byte[] bytes = (text.isEmpty() ? "\0" : text).getBytes(UTF_8);
        for (int i = 0; i < bytes.length; i++) {
            char c = (char) bytes[i];
            if (c == ':' && i + 1 < bytes.length && bytes[i + 1] == ':') {
                escaped.append("~~");
                i++;
            } else if (bytes[i] > 0
                    && (Character.isLetterOrDigit(c)
                            || "_-.*()'".indexOf(c) >= 0
                            || (i > 0 && "+=,;/".indexOf(c) >= 0))) {
                escaped.append(c);
            } else {
                escaped.append('~').append(HEX.toHexDigits(bytes[i]));
            }
        }
        return escaped.toString();
    }

    static String unescape(String text) {
        if (text.indexOf('~') < 0 || !ESCAPED.matcher(text).matches()) {
            return text;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int i = 0; i < text.length(); i++) {
            if (text.startsWith("~~", i)) {
                bytes.writeBytes(new byte[] {':', ':'});
                i++;
            } else if (text.charAt(i) == '~') {
                bytes.write(HexFormat.fromHexDigits(text, i + 1, i + 3));
                i += 2;
            } else {
                bytes.write(text.charAt(i));
            }
        }
        return bytes.toString(UTF_8).replace("\0", "");
    }
}
