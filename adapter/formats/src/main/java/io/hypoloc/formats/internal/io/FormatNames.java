package io.hypoloc.formats.internal.io;

import java.util.List;
import java.util.Locale;

/** How users name a format: by a word, or by a file's extension. */
public final class FormatNames {
    private FormatNames() {}

    /** Whether a name is among some that blanks separate, whatever its case. */
    public static boolean lists(String names, String name) {
        return List.of(names.split(" ")).contains(name.toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    /** In lower case, without a final ".gz"; empty if there is none. */
    public static String extension(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        name = name.endsWith(".gz") ? name.substring(0, name.length() - ".gz".length()) : name;
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') ? name.substring(dot + 1) : "";
    }

    public static boolean isPacked(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".gz");
    }
}
