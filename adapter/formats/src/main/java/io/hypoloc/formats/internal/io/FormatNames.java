package io.hypoloc.formats.internal.io;

import java.util.List;
import java.util.Locale;

/**
 * What a format is called.
 *
 * @param title in messages
 * @param options the values of {@code --format}, with blanks between them; the first is the usual one
 * @param extensions of its files, likewise
 */
public record FormatNames(String title, String options, String extensions) {
    public String usualOption() {
        return options.split(" ")[0];
    }

    public boolean hasOption(String name) {
        return List.of(options.split(" "))
                .contains(name.toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    public boolean hasExtensionOf(String fileName) {
        return List.of(extensions.split(" ")).contains(extension(fileName));
    }

    /** In lower case, without a final ".gz"; empty if there is none. */
    public static String extension(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') ? name.substring(dot + 1) : "";
    }
}
