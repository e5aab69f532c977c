package io.hypoloc.formats.internal.event;

import io.hypoloc.model.Pick;
import io.hypoloc.model.internal.event.EventPick;
import java.util.Locale;

/** The letters and words in which the plain-text formats give an onset and a first motion. */
public final class PickLetters {
    private PickLetters() {}

    public static EventPick.Onset onset(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "i", "impulsive" -> EventPick.Onset.IMPULSIVE;
            case "e", "emergent" -> EventPick.Onset.EMERGENT;
            case "q", "questionable" -> EventPick.Onset.QUESTIONABLE;
            default -> EventPick.Onset.UNKNOWN;
        };
    }

    public static Pick.Polarity polarity(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "u", "c", "+", "1", "+1", "1.0", "up", "positive", "compression" -> Pick.Polarity.POSITIVE;
            case "d", "-", "-1", "-1.0", "down", "negative", "dilatation" -> Pick.Polarity.NEGATIVE;
            default -> Pick.Polarity.UNKNOWN;
        };
    }

    public static String letter(EventPick.Onset onset, String otherwise) {
        return onset == EventPick.Onset.IMPULSIVE ? "i" : onset == EventPick.Onset.EMERGENT ? "e" : otherwise;
    }

    public static String letter(Pick.Polarity polarity, String otherwise) {
        return polarity == Pick.Polarity.POSITIVE ? "U" : polarity == Pick.Polarity.NEGATIVE ? "D" : otherwise;
    }

    /** An onset or a polarity as SCML spells it; empty if it is unknown. */
    public static String word(Enum<?> value) {
        return value.name().equals("UNKNOWN") ? "" : value.name().toLowerCase(Locale.ROOT);
    }
}
