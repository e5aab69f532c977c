package io.hypoloc.catalog.internal.magnitudes;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.internal.Parameters;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.event.Amplitude;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns amplitudes into what IASPEI's ML takes: the ground's displacement from zero to peak, in nm. The trace of a
 * Wood-Anderson is some two thousand times as large, which is three units of magnitude, so nothing is guessed.
 */
final class GroundMotion {
    private static final Map<String, Double> NM_PER_UNIT = Map.of("nm", 1.0, "um", 1e3, "mm", 1e6, "m", 1e9);
    private static final List<String> USERS_UNITS = List.of("unknown", "nm", "um", "mm", "m", "wood-anderson");

    private static final Pattern OF_GROUND = Pattern.compile("(?i)I?AML");
    private static final Pattern UNSPECIFIED = Pattern.compile("A?");
    private static final Pattern NO_DISPLACEMENT = Pattern.compile(".*m ?[/*] ?\\(?s.*|.*m s.*");

    private final double gain;
    /** The unit that the user states for amplitudes whose file leaves it open. */
    private final double usersUnitNm;
    /** The share of such an amplitude that is the ground's motion from zero to peak; absent if the user states no unit. */
    private final @Nullable Double usersShare;

    GroundMotion(Parameters parameters) {
        gain = parameters.number(
                MagnitudeSettings.GAIN,
                Integer.toString(Amplitude.WOOD_ANDERSON_GAIN),
                value -> value >= 1,
                "a gain such as 2080 or 2800");
        String unit = USERS_UNITS.get(parameters.choice(MagnitudeSettings.UNIT, USERS_UNITS));
        Setting peakToPeak = parameters.get(MagnitudeSettings.PEAK_TO_PEAK, "false");
        if (unit.equals("unknown") && peakToPeak.flag()) {
            throw peakToPeak.refusal(
                    "false, since it applies only to amplitudes whose unit " + MagnitudeSettings.UNIT + " states");
        }
        usersUnitNm = NM_PER_UNIT.getOrDefault(unit, 1e6);
        usersShare = unit.equals("unknown")
                ? null
                : (unit.equals("wood-anderson") ? 1 / gain : 1) / (peakToPeak.flag() ? 2 : 1);
    }

    /** Null if {@link #nanometres} can convert it. */
    @Nullable
    String objection(Amplitude measured) {
        String purpose = purpose(measured);
        if (!Amplitude.isOfTrace(purpose)
                && !OF_GROUND.matcher(purpose).matches()
                && !UNSPECIFIED.matcher(purpose).matches()) {
            return "of another type (" + purpose + ")";
        }
        String unit = unit(measured);
        if (nmPerUnit(measured) != null) {
            return null;
        }
        if (NO_DISPLACEMENT.matcher(unit).matches()) {
            return "in a unit that is no displacement (" + unit + ")";
        }
        if (!isOpen(unit)) {
            return "in a unit that is no length (" + unit + ")";
        }
        return (NM_PER_UNIT.containsKey(unit)
                        ? "in " + unit + ", which may be the ground's or a Wood-Anderson trace's"
                        : "of unknown unit")
                + " (--set " + MagnitudeSettings.UNIT + " states it)";
    }

    double nanometres(Amplitude measured) {
        return requireNonNull(measured.value()) * requireNonNull(nmPerUnit(measured));
    }

    /** The type, or for an unspecified one the magnitude that it was measured for. */
    private static String purpose(Amplitude measured) {
        return UNSPECIFIED.matcher(measured.type()).matches() ? measured.magnitudeHint() : measured.type();
    }

    private static String unit(Amplitude measured) {
        return measured.unit().strip().replaceAll("[µμ]", "u").toLowerCase(Locale.ROOT);
    }

    /** A unit that the user may state or explain. */
    private static boolean isOpen(String unit) {
        return unit.isEmpty() || unit.equals("other") || NM_PER_UNIT.containsKey(unit);
    }

    private @Nullable Double nmPerUnit(Amplitude measured) {
        String unit = unit(measured);
        boolean isOfTrace = Amplitude.isOfTrace(measured.type());
        if (unit.equals("nm") || unit.equals("um") || (unit.equals("m") && !isOfTrace)) {
            return NM_PER_UNIT.get(unit);
        }
        if (unit.equals("mm") && isOfTrace) {
            return 1e6 / gain;
        }
        return isOpen(unit) ? usersNm(unit) : null;
    }

    /** A stated m or mm stays what it is; the user only says whether it is the ground's or a trace's. */
    private @Nullable Double usersNm(String unit) {
        Double stated = NM_PER_UNIT.get(unit);
        if (usersShare == null) {
            return null;
        }
        return (stated == null ? usersUnitNm : stated) * usersShare;
    }
}
