package io.hypoloc.catalog.internal.magnitudes;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Parameters;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.StationMagnitude;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hypo71's Md, from the duration T of a coda in seconds and the epicentral distance D in km. */
final class DurationScale implements Scale {
    private final Formula formula;
    /** SEISAN asks for the square of log T by a negative factor. */
    private final boolean isSquared;

    private final Map<String, Double> corrections;

    /** {@code corrections} are by the station's code, in capitals. */
    DurationScale(Parameters parameters, Map<String, Double> corrections) {
        Setting slope = parameters.get(MagnitudeSettings.MD_LOG_DURATION, "2");
        isSquared = slope.number() < 0;
        formula = new Formula()
                .plus(parameters.get(MagnitudeSettings.MD_CONSTANT, "-0.87"), "")
                .plus(
                        Setting.of(slope.key(), Numbers.format(Math.abs(slope.number())), slope.place()),
                        isSquared ? "(log T)^2" : "log T")
                .plus(parameters.get(MagnitudeSettings.MD_DISTANCE, "0.0035"), "D");
        this.corrections = corrections;
    }

    @Override
    public String type() {
        return Magnitude.DURATION;
    }

    @Override
    public String noun() {
        return "coda duration";
    }

    @Override
    public boolean concerns(Amplitude measured) {
        return isDuration(measured);
    }

    /** In XML, a duration may also bear the name of its magnitude. */
    static boolean isDuration(Amplitude measured) {
        return measured.isDuration() || measured.unit().equals("s");
    }

    @Override
    public @Nullable String objection(Amplitude measured, Distances distances) {
        if (!measured.type().matches("(?i)END|CODA|M[dc].*|A?")
                && !measured.magnitudeHint().matches("(?i)M[dc].*")) {
            return "of another type (" + measured.type() + ")";
        }
        return measured.unit().matches("s?") ? null : "in a unit other than s";
    }

    @Override
    public double magnitude(Amplitude measured, Distances distances) {
        double logT = Math.log10(requireNonNull(measured.value()));
        return formula.sum(1, isSquared ? logT * logT : logT, distances.epicentralKm())
                + corrections.getOrDefault(distances.station().id().station().toUpperCase(Locale.ROOT), 0.0);
    }

    /** As in Hypo71, every duration counts alike. */
    @Override
    public List<StationMagnitude> weighted(List<StationMagnitude> readings) {
        return readings;
    }

    @Override
    public String formula() {
        long corrected =
                corrections.values().stream().filter(value -> value != 0).count();
        return formula.describe("Hypo71's defaults")
                + (corrected == 0 ? "" : ", with the corrections of " + Text.count(corrected, "station card"));
    }
}
