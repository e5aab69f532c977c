package io.hypoloc.model.internal;

import io.hypoloc.model.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The settings of a locator, each known by one or more names. A value that is wrong is refused with its place. */
public final class Parameters {
    private final Map<String, Setting> byName = new HashMap<>();
    private final List<Setting> effective = new ArrayList<>();

    /**
     * Later settings override earlier ones.
     *
     * @param names the spellings of each setting, apart by blanks, the usual one first
     * @param given under their own names, without the prefix of their keys
     */
    public Parameters(String locator, List<String> names, List<Setting> given) {
        List<List<String>> all =
                names.stream().map(spellings -> List.of(spellings.split(" "))).toList();
        for (Setting setting : given) {
            List<String> spellings = all.stream()
                    .filter(known -> known.stream().anyMatch(setting.key()::equalsIgnoreCase))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            setting.place() + ": " + locator + " has no setting " + setting.key() + "; expected one of "
                                    + all.stream().map(known -> known.get(0)).collect(Collectors.joining(", "))));
            byName.put(spellings.get(0), setting);
        }
    }

    /** The setting, or its default. An empty value counts as not set. */
    public Setting get(String name, String fallback) {
        Setting given = byName.get(name);
        Setting setting = given != null && !given.text().isEmpty()
                ? given
                : new Setting(name, fallback.isEmpty() ? List.of() : List.of(fallback.split(",")), "default", null);
        effective.add(setting);
        return setting;
    }

    public double number(String name, String fallback, java.util.function.DoublePredicate valid, String expected) {
        Setting setting = get(name, fallback);
        Double value = Numbers.parse(setting.text());
        if (value == null || !valid.test(value)) {
            throw setting.refusal(expected);
        }
        return value;
    }

    /** The setting confLevel. */
    public double confidence() {
        return number("confLevel", "0.9", p -> p >= 0.5 && p < 1, "a probability from 0.5 up to but not including 1");
    }

    public int whole(String name, String fallback, int least, int most) {
        return (int) number(
                name,
                fallback,
                value -> value == Math.rint(value) && value >= least && value <= most,
                least == Integer.MIN_VALUE
                        ? "a whole number up to " + most
                        : "a whole number from " + least + " to " + most);
    }

    /** The position of the value among {@code choices}, the first of which is the default. */
    public int choice(String name, List<String> choices) {
        Setting setting = get(name, choices.get(0));
        return IntStream.range(0, choices.size())
                .filter(i -> choices.get(i).equalsIgnoreCase(setting.text()))
                .findFirst()
                .orElseThrow(() -> setting.refusal("one of " + String.join(", ", choices)));
    }

    /** What has been asked for so far, each with its value and place. */
    public List<Setting> effective() {
        return List.copyOf(effective);
    }
}
