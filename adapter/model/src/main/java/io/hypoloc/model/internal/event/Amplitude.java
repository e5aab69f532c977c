package io.hypoloc.model.internal.event;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A measurement that belongs to a pick.
 *
 * @param type in SeisComP's words, such as {@link #DURATION}
 * @param unit empty if unknown
 */
public record Amplitude(
        String type,
        String unit,
        @Nullable Double value,
        @Nullable Double periodS) {
    /** The type of a coda's duration. */
    public static final String DURATION = "END";

    private static final Amplitude NONE = new Amplitude("", "", null, null);

    /** The three measures that the plain-text formats have room for. Any may be absent. */
    public static List<Amplitude> of(@Nullable Double durationS, @Nullable Double amplitude, @Nullable Double periodS) {
        List<Amplitude> measured = new ArrayList<>(0);
        if (amplitude != null || periodS != null) {
            measured.add(new Amplitude("A", "", amplitude, periodS));
        }
        if (durationS != null) {
            measured.add(new Amplitude(DURATION, "s", durationS, null));
        }
        return measured;
    }

    /** The first that is no duration; one without values if there is none. */
    public static Amplitude peak(List<Amplitude> measured) {
        return measured.stream().filter(one -> !one.isDuration()).findFirst().orElse(NONE);
    }

    public static @Nullable Double durationS(List<Amplitude> measured) {
        return measured.stream().filter(Amplitude::isDuration).findFirst().orElse(NONE).value;
    }

    public boolean isDuration() {
        return type.equals(DURATION);
    }
}
