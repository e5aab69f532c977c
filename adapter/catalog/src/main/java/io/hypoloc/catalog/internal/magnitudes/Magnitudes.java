package io.hypoloc.catalog.internal.magnitudes;

import io.hypoloc.catalog.internal.Job;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Parameters;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.StationFinder;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.ResultMagnitudes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The magnitudes of a run's events, at their new hypocentres and whatever the locator. For one thread. */
public final class Magnitudes {
    private final List<ScaleRun> scales;
    private final StationFinder stations;

    /**
     * Refuses an unknown setting or a bad value, with its place.
     *
     * @param types as {@link MagnitudeSettings#types} gives them, the preferred one first; none computes nothing
     * @param given later ones override earlier ones
     * @param durationCorrections by the station's code, in capitals
     */
    public Magnitudes(
            List<String> types, List<Setting> given, Map<String, Double> durationCorrections, Inventory inventory) {
        Parameters parameters = new Parameters("hypoloc", MagnitudeSettings.NAMES, given);
        scales = types.stream()
                .map(type -> new ScaleRun(
                        type.equals(Magnitude.LOCAL)
                                ? new LocalScale(parameters)
                                : new DurationScale(parameters, durationCorrections)))
                .toList();
        stations = new StationFinder(inventory, Log.SILENT);
    }

    public ResultMagnitudes of(Job job, Outcome outcome) {
        List<Magnitude> computed = new ArrayList<>(scales.size());
        if (outcome instanceof Outcome.Located located) {
            for (ScaleRun scale : scales) {
                scale.compute(job, located.origin().hypocenter(), stations).ifPresent(computed::add);
            }
        }
        return new ResultMagnitudes(
                computed, job.magnitudes().isEmpty() ? null : job.magnitudes().get(0));
    }

    /** Which formulas were used, and what was left out and why. */
    public List<String> summary() {
        return scales.stream()
                .flatMap(scale -> Stream.concat(scale.result().stream(), scale.leftOut().stream()))
                .toList();
    }

    /** Only the lines on what was left out. */
    public List<String> leftOut() {
        return scales.stream().flatMap(scale -> scale.leftOut().stream()).toList();
    }
}
