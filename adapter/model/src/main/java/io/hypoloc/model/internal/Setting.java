package io.hypoloc.model.internal;

import io.hypoloc.model.InputException;
import java.nio.file.Path;
import java.util.List;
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

    /** A value of one item that no file holds. */
    public static Setting of(String key, String text, String place) {
        return new Setting(key, List.of(text), place, null);
    }

    /** The value as one text. */
    public String text() {
        return String.join(",", items);
    }

    public boolean flag() {
        Boolean value = Text.flag(text());
        if (value == null) {
            throw refusal("true or false");
        }
        return value;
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
