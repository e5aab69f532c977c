package io.hypoloc.hypo71.internal.profile;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.hypo71.internal.profile.Profiles.Precision;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.locator.Finding;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the text of values into numbers that fit their fields, and collects what is wrong with them. */
final class ValueReader {
    private final Map<Key, Value> values;
    private final Precision precision;
    private final Set<Key> refused = EnumSet.noneOf(Key.class);
    private final List<Finding> findings;
    private boolean misreadByPlugin;

    ValueReader(Map<Key, Value> values, Precision precision, List<Finding> findings) {
        this.values = values;
        this.precision = precision;
        this.findings = findings;
    }

    /** A number as its author meant it, and as it goes on the card. They differ under legacy and by rounding. */
    record Figure(double stated, double onCard) {}

    boolean misreadByPlugin() {
        return misreadByPlugin;
    }

    /** Whether a value was already refused, so that one fault is not reported twice. */
    boolean isRefused(Key key) {
        return refused.contains(key);
    }

    Value value(Key key) {
        return values.getOrDefault(key, new Value(key, "", ""));
    }

    void refuse(Key key, String expected) {
        if (refused.add(key)) {
            findings.add(Finding.error(
                    value(key).place(), key + " is " + Text.quote(value(key).text()) + "; expected " + expected));
        }
    }

    /** A blank value is 0, as on a card. */
    Figure number(Key key, Field field) {
        List<String> items = value(key).items();
        if (items.size() > 1) {
            refuse(key, "one number, with a point for decimals");
        }
        if (items.isEmpty()) {
            findings.add(Finding.warning(value(key).place(), key + " is empty, which means 0, not the default"));
        }
        return items.size() == 1 ? number(key, items.get(0), field) : new Figure(0, 0);
    }

    List<Figure> numbers(Key key, @Nullable Field field, int limit) {
        Value value = value(key);
        List<String> items = value.items();
        if (items.size() > limit) {
            refuse(key, "at most " + limit + " items, which is the limit");
            return List.of();
        }
        // "0,5; 1,5" and "0,5, 1,5" are two numbers to their author and four to a reader of lists.
        if (value.text().matches("(?s)[^.]*\\d,\\d[^.]*")
                && value.text().matches("(?s).*(;|\\d\\s+[-\\d]).*|(\\d+,\\d+,\\s+)+\\d+,\\d+")) {
            refuse(key, "points for decimals and commas between numbers");
            return List.of();
        }
        if (value.text().matches("(?s)(.*,)?\\s*,.*")) {
            refuse(key, "a number before every comma");
            return List.of();
        }
        List<Figure> numbers = new ArrayList<>();
        for (String item : items) {
            numbers.add(number(key, item, field));
        }
        return numbers;
    }

    private Figure number(Key key, String item, @Nullable Field field) {
        Double stated = Numbers.parse(item);
        if (stated == null) {
            refuse(key, "a number in place of " + Text.quote(item));
            return new Figure(0, 0);
        }
        Double stored = field == null || precision == Precision.EXACT ? stated : field.stored(stated);
        if (field == null || stored == null) {
            if (field != null) {
                refuse(key, "a number that fits the card's " + field.width() + " columns");
            }
            return new Figure(stated, stated);
        }
        String place = value(key).place();
        if (Math.abs(stored - stated) > 0) {
            findings.add(Finding.warning(
                    place, key + ": " + item + " is rounded to " + Numbers.format(stored) + " to fit its card"));
        }
        double byPlugin = field.asFortranReads(item);
        if (byPlugin == stated) {
            return new Figure(stated, stored);
        }
        misreadByPlugin = true;
        boolean legacy = precision == Precision.PLUGIN;
        findings.add(Finding.warning(
                place,
                key + ": " + item + " has no decimal point, so the plugin read it as " + Numbers.format(byPlugin)
                        + (legacy ? ", and so does --legacy" : "; hypoloc takes " + Numbers.format(stated))));
        return new Figure(stated, legacy ? byPlugin : stored);
    }

    /** A blank value is 0. */
    int whole(Key key, int largest) {
        String text = value(key).text().toLowerCase(Locale.ROOT);
        Boolean flag = flag(text);
        Double number = flag == null ? Numbers.parse(text) : Double.valueOf(flag ? 1 : 0);
        if (number == null || number < 0 || number > largest || number != Math.rint(number)) {
            refuse(key, largest == 1 ? "0 or 1" : "a whole number from 0 to " + largest);
            return 0;
        }
        return number.intValue();
    }

    boolean flag(Key key) {
        String text = value(key).text().toLowerCase(Locale.ROOT);
        if (flag(text) == null) {
            findings.add(Finding.warning(
                    value(key).place(),
                    key + " is " + Text.quote(text) + ", which counts as true, as in the plugin; write true or false"));
        }
        return requireNonNullElse(flag(text), true);
    }

    /** The plugin takes a blank and "none" for false, and does not know "off". */
    private static @Nullable Boolean flag(String text) {
        return text.equals("off") ? null : Text.flag(text.isEmpty() || text.equals("none") ? "false" : text);
    }
}
