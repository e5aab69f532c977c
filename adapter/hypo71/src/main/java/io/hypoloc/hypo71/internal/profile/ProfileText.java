package io.hypoloc.hypo71.internal.profile;

import io.hypoloc.model.internal.Numbers;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of a profile that states all its values, so that it gives the same locations with any default file. */
public final class ProfileText {
    private final Map<Key, String> values = new EnumMap<>(Key.class);

    /** Starts from the effective values of another profile, without its delays. */
    public ProfileText(List<Value> others) {
        for (Value value : others) {
            if (value.key().fallback() != Key.Fallback.DEFAULT_FILE_ONLY && value.key() != Key.STATION_DELAYS) {
                values.put(value.key(), value.text());
            }
        }
    }

    /** Each gets a decimal point, without which SeisComP's plugin misreads it. */
    public void set(Key key, List<Double> numbers, int decimals) {
        values.put(
                key,
                numbers.stream().map(number -> Numbers.fixed(number, decimals)).collect(Collectors.joining(", ")));
    }

    public void set(Key key, String text) {
        values.put(key, text);
    }

    /** The crust first, under the lines of {@code comment}. */
    public String text(String comment) {
        List<Key> first = List.of(Key.CRUSTAL_VELOCITY_MODEL, Key.CRUSTAL_DEPTH_MODEL, Key.POS, Key.STATION_DELAYS);
        return comment.lines().map(line -> "# " + line + "\n").collect(Collectors.joining())
                + lines(first.stream().filter(values::containsKey))
                + lines(values.keySet().stream().filter(key -> !first.contains(key)));
    }

    private String lines(Stream<Key> keys) {
        return keys.map(key -> key + " = " + values.get(key) + "\n").collect(Collectors.joining("", "\n", ""));
    }
}
