package io.hypoloc.formats.internal.nordic;

import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.card.Field;
import io.hypoloc.model.internal.event.Magnitude;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One of the three magnitudes of a line of type 1.
 *
 * @param text its eight columns: the value, the letter of the type and the agency
 */
record MagnitudeSlot(String type, double value, String text) {
    static final List<Field> COLUMNS =
            List.of(new Field("magnitude", 56, 63), new Field("magnitude", 64, 71), new Field("magnitude", 72, 79));

    private static final int VALUE_WIDTH = 4;
    private static final Map<String, String> TYPES =
            Map.of("L", "ML", "C", "Md", "b", "mb", "B", "mB", "s", "Ms", "S", "MS", "W", "Mw", "G", "mbLg", "N", "MN");

    /** For the many spellings and variants, such as MLv and Mww, by their start in lower case. */
    private static final Map<String, String> LETTERS =
            Map.of("ml", "L", "md", "C", "mc", "C", "mw", "W", "ms", "s", "mb", "b");

    static List<MagnitudeSlot> of(String line) {
        List<MagnitudeSlot> slots = new ArrayList<>(0);
        for (Field slot : COLUMNS) {
            Double value = valueOf(slot).read(line);
            if (value != null) {
                String text = slot.raw(line);
                String letter = text.substring(VALUE_WIDTH, VALUE_WIDTH + 1).strip();
                slots.add(new MagnitudeSlot(
                        letter.isEmpty() ? "" : TYPES.getOrDefault(letter, "M" + letter), value, text));
            }
        }
        return slots;
    }

    private static Field valueOf(Field slot) {
        return new Field(slot.name(), slot.first(), slot.first() + VALUE_WIDTH - 1);
    }

    /** Null if the value does not fit. */
    static @Nullable MagnitudeSlot of(String type, double value, String agency, Losses losses) {

        String digits =
                Numbers.fixed(value, value < -0.995 || value > 9.995 ? 1 : 2).replaceFirst("(\\.\\d)0$", "$1");
        digits = digits.length() > VALUE_WIDTH ? digits.replaceFirst("^-0\\.", "-.") : digits;
        if (digits.length() > VALUE_WIDTH) {
            losses.drop("magnitudes that do not fit their columns");
            return null;
        }
        String letter = letter(type);
        losses.changeIf(
                !type.equals(letter.isBlank() ? "" : TYPES.getOrDefault(letter, "M" + letter)),
                "a magnitude's type is one letter, such as L for MLv");
        String text = " ".repeat(VALUE_WIDTH - digits.length()) + digits;
        losses.changeIf(Math.abs(Double.parseDouble(text) - value) > 0.0051, "a magnitude below -1 is rounded to 0.1");
        return new MagnitudeSlot(type, value, text + letter + agency + " ".repeat(3 - agency.length()));
    }

    private static String letter(String type) {
        String start = type.toLowerCase(Locale.ROOT).substring(0, Math.min(2, type.length()));
        return TYPES.entrySet().stream()
                .filter(known -> known.getValue().equalsIgnoreCase(type.replace("_", ""))
                        && (type.length() > 2 || known.getValue().equals(type)))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(LETTERS.getOrDefault(start, type.matches("M[A-Za-z]") ? type.substring(1) : " "));
    }

    boolean states(Magnitude magnitude) {
        return type.equals(magnitude.type()) && Double.valueOf(value).equals(magnitude.value());
    }
}
