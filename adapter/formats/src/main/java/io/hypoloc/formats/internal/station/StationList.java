package io.hypoloc.formats.internal.station;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.Timestamps;
import io.hypoloc.model.InputException;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stations of one file, while it is read. One bad entry costs only itself. */
public final class StationList {
    /** No mountain is this high in km, and hardly a network this low in metres. */
    private static final double HIGHEST_KM = 9;

    private final String fileName;
    private final Log log;
    private final List<Inventory.Epoch> epochs = new ArrayList<>();
    private final List<String> defects = new ArrayList<>();
    private final List<String> withoutElevation = new ArrayList<>();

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
        Station station = new Station(id, latitudeDeg, longitudeDeg, requireNonNullElse(elevationM, 0.0));
        if (elevationM == null) {
            withoutElevation.add(place + ": " + id);
        }
        return station;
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
}
