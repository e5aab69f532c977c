package io.hypoloc.formats.internal.scml;

import io.hypoloc.model.internal.Text;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The texts of SCML's simple types. A text that is none throws IllegalArgumentException with its element's name. */
final class Values {
    private Values() {}

    /** Null for an empty text. */
    static @Nullable Boolean flag(String name, String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "" -> null;
            case "true", "1" -> true;
            case "false", "0" -> false;
            default ->
                throw new IllegalArgumentException(name + " is " + Text.quote(text) + "; expected true or false");
        };
    }
}
