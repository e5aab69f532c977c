package io.hypoloc.model.internal.event;

import io.hypoloc.model.SensorId;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * An event's size, as found for one of its origins.
 *
 * @param type such as ML; empty if unknown
 * @param stationCount how many stations have weight in it; 0 if unknown
 * @param stations what it is the mean of; empty for one that was read from a catalogue
 */
public record Magnitude(
        String id,
        String originId,
        String type,
        @Nullable Double value,
        @Nullable Double uncertainty,
        int stationCount,
        List<StationMagnitude> stations) {
    public static final String LOCAL = "ML";
    public static final String DURATION = "Md";

    public Magnitude(String id, String originId, String type, @Nullable Double value) {
        this(id, originId, type, value, null, 0, List.of());
    }

    /** Without IDs. Its uncertainty is the weighted standard deviation of the readings, if two stations have weight. */
    public static Magnitude computed(String type, double value, List<StationMagnitude> readings) {
        int count = (int) readings.stream()
                .filter(reading -> reading.weight() > 0)
                .map(StationMagnitude::station)
                .distinct()
                .count();
        double squares = 0;
        double weights = 0;
        for (StationMagnitude reading : readings) {
            squares += reading.weight() * Math.pow(reading.value() - value, 2);
            weights += reading.weight();
        }
        Double deviation = count < 2 ? null : rounded(Math.sqrt(squares / weights * count / (count - 1)));
        return new Magnitude("", "", type, value, deviation, count, readings);
    }

    /** The same, held by another origin. */
    public Magnitude of(String otherOriginId) {
        return new Magnitude(id, otherOriginId, type, value, uncertainty, stationCount, stations);
    }

    /** Held by an origin whose ID is now known, and with an ID made from that. */
    public Magnitude namedAfter(String newOriginId) {
        return new Magnitude(
                newOriginId + "/magnitude/" + type, newOriginId, type, value, uncertainty, stationCount, stations);
    }

    /** With what a catalogue says of its quality. */
    public Magnitude withQuality(@Nullable Double statedUncertainty, @Nullable Double statedStations) {
        return new Magnitude(
                id,
                originId,
                type,
                value,
                statedUncertainty,
                statedStations == null ? 0 : Math.max(0, statedStations.intValue()),
                stations);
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
