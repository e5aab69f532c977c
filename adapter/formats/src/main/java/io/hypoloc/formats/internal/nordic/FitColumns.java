package io.hypoloc.formats.internal.nordic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.event.FlatEvents;
import io.hypoloc.model.Origin;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.OriginComments;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventArrival;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.Magnitude;
import io.hypoloc.model.internal.event.StationMagnitude;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fills the columns of the phase lines that depend on the origin, and clears what an earlier one left there. */
final class FitColumns {
    private final PhaseLayout layout;
    private final Map<SensorId, EventArrival.Fit> courses = new HashMap<>();

    /** A station's magnitude less the event's, by the pick and whether it is that of a coda. */
    private final Map<Source, Double> magnitudeResiduals = new HashMap<>();

    /** Each arrival's in the end, by its pick; none unless a locator made the origin. */
    private final Map<String, Double> weights = new HashMap<>();

    private final double largestWeight;

    private record Source(String pickId, boolean isCoda) {}

    FitColumns(PhaseLayout layout, Event event) {
        this.layout = layout;
        EventOrigin origin = event.toLocate();
        List<@Nullable Double> solved = OriginComments.read(
                        origin.remarks().comments().stream()
                                .map(Origin.Comment::text)
                                .toList(),
                        origin.arrivals().size())
                .solverWeights();
        for (int i = 0; i < origin.arrivals().size(); i++) {
            EventArrival arrival = origin.arrivals().get(i);
            EventArrival.Fit fit = arrival.fit();
            if (fit != null && fit.distanceDeg() != null) {
                courses.putIfAbsent(station(FlatEvents.pickOf(arrival).sensor()), fit);
            }
            Double weight = solved.isEmpty() ? arrival.weight() : solved.get(i);
            if (!origin.methodId().isEmpty() && fit != null && fit.residualS() != null) {
                weights.put(arrival.pick().id(), arrival.used() && weight != null ? Math.max(0, weight) : 0);
            }
        }
        largestWeight = weights.values().stream().reduce(0.0, Math::max);
        for (Magnitude magnitude : event.magnitudes()) {
            Double mean = magnitude.value();
            for (StationMagnitude reading : mean == null ? List.<StationMagnitude>of() : magnitude.stations()) {
                magnitudeResiduals.putIfAbsent(
                        new Source(reading.pickId(), magnitude.type().equalsIgnoreCase("Md")),
                        reading.value() - requireNonNull(mean));
            }
        }
    }

    private static SensorId station(SensorId sensor) {
        return new SensorId(sensor.network(), sensor.station(), "");
    }

    void fill(List<PhaseRow> rows) {
        rows.stream().filter(row -> !row.sensor().equals(PhaseRow.NO_SENSOR)).forEach(this::fill);
    }

    private void fill(PhaseRow row) {
        LineBuilder line = row.line();
        EventArrival arrival = row.arrival();
        EventArrival.Fit own =
                arrival == null ? EventArrival.Fit.NONE : requireNonNullElse(arrival.fit(), EventArrival.Fit.NONE);
        EventArrival.Fit course = own.distanceDeg() != null ? own : courses.getOrDefault(station(row.sensor()), own);
        Double distanceDeg = course.distanceDeg();
        Double azimuthDeg = course.azimuthDeg();
        Double residual = row.measure().isEmpty()
                ? own.residualS()
                : magnitudeResiduals.get(new Source(row.pickId(), row.measure().equals(Amplitude.DURATION)));
        if (layout.isNordic2()) {
            line.decimal(layout.takeOff(), own.takeOffDeg(), 1, 1);
        } else {
            line.whole(layout.takeOff(), own.takeOffDeg()).clear(PhaseLayout.AZIMUTH_RESIDUAL);
        }
        line.decimal(PhaseLayout.RESIDUAL, residual, 2, 2);
        Double weight = arrival == null || largestWeight == 0 ? null : weights.get(row.pickId());
        line.whole(PhaseLayout.TENTHS_OF_WEIGHT, weight == null ? null : Double.valueOf(10 * weight / largestWeight));
        distance(line, distanceDeg == null ? null : Double.valueOf(distanceDeg * Geodesy.KM_PER_DEG));
        line.whole(
                PhaseLayout.AZIMUTH,
                azimuthDeg == null ? null : Double.valueOf(Math.floorMod(Math.round(azimuthDeg), 360)));
    }

    /** To three digits, as SEISAN has it. */
    private static void distance(LineBuilder line, @Nullable Double km) {
        if (km == null || km >= 99.95) {
            line.whole(PhaseLayout.DISTANCE, km);
        } else {
            int decimals = km < 9.995 ? 2 : 1;
            line.decimal(PhaseLayout.DISTANCE, km, decimals, decimals);
        }
    }
}
