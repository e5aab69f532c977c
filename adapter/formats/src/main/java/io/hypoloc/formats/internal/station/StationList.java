package io.hypoloc.formats.internal.station;

import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.model.InputException;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The stations of one file, while it is read. One bad entry costs only itself. */
public final class StationList {
    /** No mountain is this high in km, and hardly a network this low in metres. */
    private static final double HIGHEST_KM = 9;

    /** The ground lies between these, and so does the deepest borehole with a sensor. */
    private static final double LOWEST_M = -11_000;

    private static final double HIGHEST_M = 8850;
    private static final double SAME_KM = 0.1;

    /** A vault is shallower, and its depth changes no location. */
    private static final double BOREHOLE_M = 10;

    private final String fileName;
    private final Log log;
    private final List<Inventory.Epoch> epochs = new ArrayList<>();
    private final List<String> defects = new ArrayList<>();
    private final List<String> withoutElevation = new ArrayList<>();

    private final List<String> nullMarkers = new ArrayList<>();
    private final List<Buried> buried = new ArrayList<>();
    private final List<Path> included = new ArrayList<>();

    private final Set<SensorId> repeats = new HashSet<>();

    private record Buried(Station sensor, double depthM) {}

    /** From its start up to but not including its end. */
    public record Period(Instant start, Instant end) {
        public static final Period ALWAYS = new Period(Instant.MIN, Instant.MAX);

        /** The part of this period that two texts name; an empty one leaves its side as it is. */
        public Period from(String startText, String endText) {
            return new Period(
                    startText.isEmpty() ? start : Timestamps.parse(startText),
                    endText.isEmpty() ? end : Timestamps.parse(endText));
        }
    }

    public StationList(String fileName, Log log) {
        this.fileName = fileName;
        this.log = log;
    }

    /** A position that may lack its elevation. */
    public Station position(
            String place,
            SensorId id,
            @Nullable Double latitudeDeg,
            @Nullable Double longitudeDeg,
            @Nullable Double elevationM) {
        if (latitudeDeg == null || longitudeDeg == null) {
            throw new IllegalArgumentException("it has no coordinates");
        }
        boolean isMarker = elevationM != null && isNullMarker(elevationM);
        Station station = new Station(id, latitudeDeg, longitudeDeg, elevationM == null || isMarker ? 0 : elevationM);
        if (elevationM == null) {
            withoutElevation.add(place + ": " + id);
        } else if (isMarker) {
            nullMarkers.add(markerWarning(place, id, elevationM));
        }
        return station;
    }

    /** -999 m is a real depth only beside other stations on the sea floor, so {@link #finish} decides on it. */
    private static boolean isNullMarker(double elevationM) {
        return elevationM < LOWEST_M || elevationM > HIGHEST_M || (elevationM <= -9999 && elevationM > -10_000);
    }

    /** A sensor's stated depth below the ground. It is not subtracted, but may show that the elevation is the ground's. */
    public void addDepth(Station sensor, @Nullable Double depthM) {
        if (depthM != null && depthM >= BOREHOLE_M && depthM < -LOWEST_M) {
            buried.add(new Buried(sensor, depthM));
        }
    }

    /** The further files that this one names. Its reader adds to them. */
    public List<Path> included() {
        return included;
    }

    /** Whether two entries for one station differ by more than a new survey explains. */
    public static boolean areApart(Station one, Station other) {
        Period always = Period.ALWAYS;
        return new Inventory.Epoch(one, always.start, always.end, true)
                        .kmFrom(new Inventory.Epoch(other, always.start, always.end, true))
                > SAME_KM;
    }

    public void add(Inventory.Epoch epoch) {
        epochs.add(epoch);
    }

    /** A station's own position. */
    public void addSite(Station site, Period period) {
        epochs.add(new Inventory.Epoch(site, period.start(), period.end(), true));
    }

    /** An empty {@code channel} stands for all of the sensor's. */
    public void addSensor(Station sensor, String channel, Period period) {
        epochs.add(new Inventory.Epoch(sensor, period.start(), period.end(), false, channel));
    }

    /** A label with a location code names a sensor, and any other a station. */
    public void addLabelled(
            String place, String label, double latitudeDeg, double longitudeDeg, @Nullable Double elevationM) {
        Labels.Stream stream = Labels.parse(label);
        Station station = position(place, stream.sensor(), latitudeDeg, longitudeDeg, elevationM);
        if (stream.sensor().location().isEmpty()) {
            addSite(station, Period.ALWAYS);
        } else {
            addSensor(station, "", Period.ALWAYS);
        }
    }

    /** For the formats in which the first of a repeated code counts. Warns once of each. */
    public void noteRepeat(String place, Station repeated, String firstPlace, Station first) {
        if (areApart(first, repeated) && repeats.add(repeated.id())) {
            log.warn(
                    "repeated stations",
                    place + ": " + repeated.id() + " has another position at " + firstPlace + ", which counts");
        }
    }

    public void leaveOut(String place, String name, IllegalArgumentException cause) {
        defects.add(place + ": " + name + " is left out: " + cause.getMessage());
    }

    /** For elevations whose unit the file does not state. */
    public void requireMetres(String advice) {
        boolean small =
                epochs.stream().allMatch(epoch -> Math.abs(epoch.station().elevationM()) < HIGHEST_KM);
        // Nobody surveys a station to the millimetre, but many write km with three decimals.
        if (small
                && epochs.stream()
                        .mapToDouble(epoch -> epoch.station().elevationM() * 10)
                        .anyMatch(tenths -> Math.abs(tenths - Math.rint(tenths)) > 1e-9)) {
            throw new InputException(
                    fileName + ": the unit of the elevations is ambiguous: all are below 9, as if in km; " + advice);
        }
        if (small && epochs.stream().anyMatch(epoch -> epoch.station().elevationM() != 0)) {
            log.warn(
                    "station elevations",
                    fileName + ": all elevations are below 9, and are taken as metres; " + advice);
        }
    }

    /** Reports what was wrong with the file. {@code expected} says what it should hold. */
    public List<Inventory.Epoch> finish(String expected) {
        if (epochs.isEmpty()) {
            throw new InputException(
                    defects.isEmpty()
                            ? fileName + ": found no station with coordinates; expected " + expected
                            : defects.get(0));
        }
        defects.forEach(defect -> log.warn("unusable stations", defect));
        replaceNines();
        nullMarkers.forEach(marker -> log.warn("stations without an elevation", marker));
        warnOfBoreholes();
        warnOfZeroCoordinates();
        if (withoutElevation.size() > 1 && withoutElevation.size() >= epochs.size()) {
            log.warn(
                    "stations without an elevation",
                    fileName + ": found no elevations, so its stations are put at sea level");
        } else {
            withoutElevation.forEach(station ->
                    log.warn("stations without an elevation", station + " has no elevation, and is put at sea level"));
        }
        return epochs;
    }

    private void replaceNines() {
        Predicate<Inventory.Epoch> isNines = epoch ->
                List.of(-999.0, -999.9, -999.99).contains(epoch.station().elevationM());
        if (epochs.stream()
                .anyMatch(isNines.negate().and(epoch -> epoch.station().elevationM() < -500))) {
            return;
        }
        epochs.replaceAll(epoch -> {
            Station at = epoch.station();
            if (!isNines.test(epoch)) {
                return epoch;
            }
            nullMarkers.add(markerWarning(fileName, at.id(), at.elevationM()));
            Station atSeaLevel = new Station(at.id(), at.latitudeDeg(), at.longitudeDeg(), 0);
            return new Inventory.Epoch(
                    atSeaLevel, epoch.start(), epoch.end(), epoch.anyLocation(), epoch.channel(), epoch.marks());
        });
    }

    private static String markerWarning(String place, SensorId id, double elevationM) {
        return place + ": " + id + " has the elevation " + Numbers.format(elevationM)
                + " m, which is taken for \"unknown\", and is put at sea level";
    }

    /** A sensor is known to have its own elevation only if some position of its station lies well above it. */
    private void warnOfBoreholes() {
        Map<SensorId, Double> groundM = new HashMap<>();
        epochs.forEach(epoch -> groundM.merge(epoch.stationId(), epoch.station().elevationM(), Math::max));
        Set<String> doubted = new LinkedHashSet<>();
        for (Buried one : buried) {
            SensorId id = one.sensor.id();
            double elevationM = one.sensor.elevationM();
            if (groundM.getOrDefault(new SensorId(id.network(), id.station(), ""), elevationM) - elevationM
                    < one.depthM / 2) {
                doubted.add(id + " (" + Numbers.format(one.depthM) + " m)");
            }
        }
        if (!doubted.isEmpty()) {
            log.warn(
                    "borehole sensors",
                    fileName + ": these sensors have a depth, but their elevation may be the ground's: "
                            + String.join(", ", doubted)
                            + "; the depth is not subtracted, so give each the sensor's own elevation");
        }
    }

    private void warnOfZeroCoordinates() {
        Predicate<Station> isZero = at -> at.latitudeDeg() == 0 && at.longitudeDeg() == 0;
        List<Station> all = epochs.stream().map(Inventory.Epoch::station).toList();
        List<Station> others = all.stream().filter(isZero.negate()).toList();
        if (!others.isEmpty() && others.stream().allMatch(at -> Math.hypot(at.latitudeDeg(), at.longitudeDeg()) > 5)) {
            all.stream()
                    .filter(isZero)
                    .forEach(at -> log.warn(
                            "stations without coordinates",
                            fileName + ": " + at.id()
                                    + " lies at 0 N, 0 E, far from all others; are its coordinates unknown?"));
        }
    }
}
