package io.hypoloc.fixedhypocenter.internal;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Parameters;
import io.hypoloc.model.internal.Setting;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * FixedHypocenter's settings.
 *
 * @param priorFreedom K: how many observations the stated uncertainties are worth
 * @param outlierLimitS an arrival this far from the median is left out; absent to keep all
 * @param effective every setting with its value and place
 */
public record FixedSettings(
        boolean usePickUncertainties,
        double defaultErrorS,
        int priorFreedom,
        double confidence,
        @Nullable Double latitudeDeg,
        @Nullable Double longitudeDeg,
        @Nullable Double depthKm,
        @Nullable Instant time,
        @Nullable Double outlierLimitS,
        boolean verbose,
        List<Setting> effective) {

    private static final List<String> NAMES = List.of(
            "usePickUncertainties USE_PICK_UNCERTAINTIES",
            "defaultTimeError DEFAULT_TIME_ERROR",
            "degreesOfFreedom NUM_DEG_FREEDOM",
            "confLevel CONF_LEVEL",
            "lat LATITUDE",
            "lon LONGITUDE",
            "depth",
            "time",
            "outlierLimit",
            "VERBOSE");

    /** Refuses an unknown name or a bad value, with its place. {@code times} throws IllegalArgumentException. */
    public static FixedSettings of(List<Setting> given, Function<String, Instant> times) {
        Parameters p = new Parameters("FixedHypocenter", NAMES, given);
        return new FixedSettings(
                p.get("usePickUncertainties", "false").flag(),
                p.number("defaultTimeError", "1.0", value -> value >= 1e-9 && value <= 1e9, "seconds above 0"),
                p.whole("degreesOfFreedom", "8", 0, Integer.MAX_VALUE / 2),
                p.confidence(),
                override(p.get("lat", ""), 90, "a latitude"),
                override(p.get("lon", ""), 360, "a longitude"),
                override(p.get("depth", ""), 6371, "a depth in km"),
                time(p.get("time", ""), times),
                outlierLimit(p.get("outlierLimit", "none")),
                p.get("VERBOSE", "n").flag(),
                p.effective());
    }

    private static @Nullable Double override(Setting setting, double largest, String expected) {
        Double value = Numbers.parse(setting.text());
        if (!setting.text().isEmpty() && (value == null || Math.abs(value) > largest)) {
            throw setting.refusal(expected);
        }
        return value;
    }

    private static @Nullable Double outlierLimit(Setting setting) {
        Double limitS = Numbers.parse(setting.text());
        if (!setting.text().equalsIgnoreCase("none") && (limitS == null || limitS <= 0)) {
            throw setting.refusal("seconds above 0, or none");
        }
        return limitS;
    }

    private static @Nullable Instant time(Setting setting, Function<String, Instant> times) {
        try {
            // Outside quotes, a configuration file drops the blank between the date and the time.
            return setting.text().isEmpty()
                    ? null
                    : times.apply(setting.text().replaceFirst("^(\\d{4}-\\d\\d-\\d\\d)(\\d\\d:)", "$1T$2"));
        } catch (IllegalArgumentException e) {
            throw new InputException(setting.place() + ": " + setting.key() + ": " + e.getMessage(), e);
        }
    }
}
