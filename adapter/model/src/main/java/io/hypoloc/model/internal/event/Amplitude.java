package io.hypoloc.model.internal.event;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A measurement that belongs to a pick.
 *
 * @param type in SeisComP's words, such as {@link #DURATION}
 * @param unit as the file states it; empty if unknown
 * @param id empty if the catalogue gives none
 * @param channel empty if it is its pick's
 * @param magnitudeHint the type of magnitude that it was measured for; empty if only {@code type} says so
 * @param rejected it is not to enter a magnitude
 */
public record Amplitude(
        String type,
        String unit,
        @Nullable Double value,
        @Nullable Double periodS,
        String id,
        String channel,
        String magnitudeHint,
        boolean rejected) {
    /** The type of an amplitude that is meant for ML: the ground's displacement from zero to peak, as a Wood-Anderson sees it. */
    public static final String LOCAL = "AML";

    /** The type of an amplitude of which the file does not say what it is for. */
    public static final String UNSPECIFIED = "A";

    /** The type of a coda's duration. */
    public static final String DURATION = "END";

    /** How many times larger a Wood-Anderson's trace is than the ground's motion, after IASPEI. */
    public static final int WOOD_ANDERSON_GAIN = 2080;

    private static final Pattern OF_TRACE = Pattern.compile("(?i)ML[vh]?");
    private static final Amplitude NONE = new Amplitude("", "", null, null);

    /** As much as a plain-text format holds. */
    public Amplitude(String type, String unit, @Nullable Double value, @Nullable Double periodS) {
        this(type, unit, value, periodS, "", "", "", false);
    }

    /** The three measures that the plain-text formats have room for. Any may be absent. */
    public static List<Amplitude> of(@Nullable Double durationS, @Nullable Double amplitude, @Nullable Double periodS) {
        List<Amplitude> measured = new ArrayList<>(0);
        if (amplitude != null || periodS != null) {
            measured.add(new Amplitude(UNSPECIFIED, "", amplitude, periodS));
        }
        if (durationS != null) {
            measured.add(new Amplitude(DURATION, "s", durationS, null));
        }
        return measured;
    }

    /** Of those that are no duration, the first that is for ML, or else the first; one without values if there is none. */
    public static Amplitude peak(List<Amplitude> measured) {
        return measured.stream()
                .filter(one -> !one.isDuration())
                .min(Comparator.comparing(
                        one -> !one.rejected && (one.type.equals(LOCAL) || isOfTrace(one.type)) ? 0 : 1))
                .orElse(NONE);
    }

    public static @Nullable Double durationS(List<Amplitude> measured) {
        return measured.stream().filter(Amplitude::isDuration).findFirst().orElse(NONE).value;
    }

    /** Whether it is one of SeisComP's types for a simulated Wood-Anderson. That of MLv is already scaled to a horizontal one. */
    public static boolean isOfTrace(String type) {
        return OF_TRACE.matcher(type).matches();
    }

    public boolean isDuration() {
        return type.equals(DURATION);
    }
}
