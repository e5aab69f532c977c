package io.hypoloc.model.internal.event;

import io.hypoloc.model.SensorId;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * An event's size, as found for one of its origins.
 *
 * @param type such as ML; empty if unknown
 * @param stations what it is the mean of; empty for one that was read from a catalogue
 */
public record Magnitude(
        String id, String originId, String type, @Nullable Double value, List<StationMagnitude> stations) {
    public static final String LOCAL = "ML";
    public static final String DURATION = "Md";

    public Magnitude(String id, String originId, String type, @Nullable Double value) {
        this(id, originId, type, value, List.of());
    }

    /** The same, held by another origin. */
    public Magnitude of(String otherOriginId) {
        return new Magnitude(id, otherOriginId, type, value, stations);
    }

    /** For a computed one, once its origin has an ID. */
    public Magnitude namedAfter(String newOriginId) {
        return new Magnitude(newOriginId + "/magnitude/" + type, newOriginId, type, value, stations);
    }

    /** How many stations have weight in it. */
    public int stationCount() {
        return (int) stations.stream()
                .filter(reading -> reading.weight() > 0)
                .map(StationMagnitude::station)
                .distinct()
                .count();
    }

    /** The weighted standard deviation of the readings; absent unless two stations have weight. */
    public @Nullable Double uncertainty() {
        if (value == null || stationCount() < 2) {
            return null;
        }
        double squares = 0;
        double weights = 0;
        for (StationMagnitude reading : stations) {
            squares += reading.weight() * Math.pow(reading.value() - value, 2);
            weights += reading.weight();
        }
        return rounded(Math.sqrt(squares / weights * stationCount() / (stationCount() - 1)));
    }

    /** The mean of a station's readings, also of an outlier's; absent if it has none. */
    public @Nullable Double at(SensorId sensor) {
        OptionalDouble mean = stations.stream()
                .filter(reading -> reading.isAt(sensor))
                .mapToDouble(StationMagnitude::value)
                .average();
        return mean.isPresent() ? rounded(mean.getAsDouble()) : null;
    }

    /** Magnitudes are given to a hundredth. */
    public static double rounded(double magnitude) {
        return Math.rint(100 * magnitude) / 100 + 0.0;
    }
}
