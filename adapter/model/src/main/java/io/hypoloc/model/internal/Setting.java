package io.hypoloc.model.internal;

import io.hypoloc.model.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One assignment of the configuration.
 *
 * @param place "FILE:LINE", or the option that gave it
 * @param folder of the file that holds it
 */
public record Setting(
        String key,
        List<String> items,
        String place,
        @Nullable Path folder) {
    public Setting {
        items = List.copyOf(items);
    }

    /** The value as one text. */
    public String text() {
        return String.join(",", items);
    }

    public boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "on", "1" -> true;
            case "false", "no", "n", "off", "0" -> false;
            default -> throw refusal("true or false");
        };
    }

    public double number() {
        Double value = Numbers.parse(text());
        if (value == null) {
            throw refusal("a number");
        }
        return value;
    }

    public InputException refusal(String expected) {
        return new InputException(place + ": " + key + " is " + Text.quote(text()) + "; expected " + expected);
    }
}
