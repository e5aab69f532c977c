package io.hypoloc.catalog.internal.magnitudes;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Magnitude;
import java.util.List;
import java.util.stream.Stream;

/** The names of the settings of magnitudes. The coefficients also go by the numbers that Hypo71 and SEISAN give them. */
public final class MagnitudeSettings {
    private static final String PREFIX = "magnitudes.";

    static final String ML_LOG_AMPLITUDE = PREFIX + "ML.logAmplitude";
    static final String ML_LOG_DISTANCE = PREFIX + "ML.logDistance";
    static final String ML_DISTANCE = PREFIX + "ML.distance";
    static final String ML_CONSTANT = PREFIX + "ML.constant";
    static final String MD_CONSTANT = PREFIX + "Md.constant";
    static final String MD_LOG_DURATION = PREFIX + "Md.logDuration";
    static final String MD_DISTANCE = PREFIX + "Md.distance";
    static final String UNIT = PREFIX + "amplitudeUnit";
    static final String PEAK_TO_PEAK = PREFIX + "peakToPeak";
    static final String GAIN = PREFIX + "woodAndersonGain";

    static final List<String> NAMES = List.of(
            ML_LOG_AMPLITUDE + " TEST(75)",
            ML_LOG_DISTANCE + " TEST(76)",
            ML_DISTANCE + " TEST(77)",
            ML_CONSTANT + " TEST(78)",
            MD_CONSTANT + " TEST(07) TEST(7)",
            MD_LOG_DURATION + " TEST(08) TEST(8)",
            MD_DISTANCE + " TEST(09) TEST(9)",
            UNIT,
            PEAK_TO_PEAK,
            GAIN);

    private MagnitudeSettings() {}

    public static boolean knows(String key) {
        return NAMES.stream().flatMap(names -> Stream.of(names.split(" "))).anyMatch(key::equalsIgnoreCase);
    }

    /** Whether a key is meant for magnitudes, known or not. SeisComP has keys of its own with this start. */
    public static boolean hasPrefix(String key) {
        return key.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
    }

    /** The types as hypoloc spells them, each once. Refuses another. */
    public static List<String> types(List<String> asked) {
        List<String> known = List.of(Magnitude.DURATION, Magnitude.LOCAL);
        return asked.stream()
                .map(type -> known.stream()
                        .filter(type.strip()::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new InputException("--magnitudes: found " + Text.quote(type)
                                + "; expected Md, ML or both, such as ML,Md")))
                .distinct()
                .toList();
    }
}
