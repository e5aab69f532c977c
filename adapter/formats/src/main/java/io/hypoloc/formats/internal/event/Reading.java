package io.hypoloc.formats.internal.event;

import io.hypoloc.model.Pick;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A pick of a plain-text file.
 *
 * @param id empty if the file gives none
 */
public record Reading(String id, String phase, Pick pick, boolean used, Notes notes) {
    /**
     * What a file says of a pick that no locator uses.
     *
     * @param onset in SCML's words, or empty
     * @param weight hypoDD's, as it was written
     */
    public record Notes(
            String onset,
            @Nullable Double durationS,
            @Nullable Double amplitude,
            @Nullable Double periodS,
            @Nullable Double weight) {
        public static final Notes NONE = new Notes("", null, null, null, null);

        public boolean hasMeasures() {
            return durationS != null || amplitude != null || periodS != null;
        }

        /** "i", "e" or {@code otherwise}. */
        public String onsetLetter(String otherwise) {
            return onset.equals("impulsive") ? "i" : onset.equals("emergent") ? "e" : otherwise;
        }
    }

    /** By a letter or a word. */
    public static String onset(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "i", "impulsive" -> "impulsive";
            case "e", "emergent" -> "emergent";
            case "q", "questionable" -> "questionable";
            default -> "";
        };
    }

    /** By a letter or a word. */
    public static Pick.Polarity polarity(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "u", "c", "+", "1", "+1", "1.0", "up", "positive", "compression" -> Pick.Polarity.POSITIVE;
            case "d", "-", "-1", "-1.0", "down", "negative", "dilatation" -> Pick.Polarity.NEGATIVE;
            default -> Pick.Polarity.UNKNOWN;
        };
    }

    /** "U", "D" or {@code otherwise}. */
    public String motionLetter(String otherwise) {
        return switch (pick.polarity()) {
            case POSITIVE -> "U";
            case NEGATIVE -> "D";
            case UNKNOWN -> otherwise;
        };
    }
}
