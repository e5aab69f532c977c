package io.hypoloc.formats.internal.station;

import io.hypoloc.model.internal.card.Field;
import java.util.Locale;

/**
 * The columns of a latitude or a longitude in unsigned degrees and minutes, with a letter for the hemisphere.
 *
 * @param letters of the positive and of the negative side, such as "NS"
 * @param ifBlank the letter that a blank stands for
 */
public record DegreesAndMinutes(Field degrees, Field minutes, Field letter, String letters, char ifBlank) {
    /** Throws IllegalArgumentException. */
    public double read(String line) {
        String side = letter.isBlank(line)
                ? String.valueOf(ifBlank)
                : letter.cut(line).toUpperCase(Locale.ROOT);
        if (!letters.contains(side)) {
            throw letter.refusal(line, letters.charAt(0) + " or " + letters.charAt(1));
        }
        if (minutes.value(line) < 0 || minutes.value(line) > 60) {
            throw minutes.refusal(line, "0 to 60");
        }
        double angleDeg = degrees.wholeValue(line) + minutes.value(line) / 60;
        return letters.startsWith(side) ? angleDeg : 0 - angleDeg;
    }
}
