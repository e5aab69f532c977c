package io.hypoloc.report.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Origin;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.DoubtText;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Solution;
import io.hypoloc.model.internal.event.Magnitude;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A located event, as the map and the table show it. */
public final class Row {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Solution place;
    private final Map<Column, Object> cells = new EnumMap<>(Column.class);

    public Row(String id, Solution place) {
        this.place = place;
        with(Column.ID, id)
                .with(Column.TIME, timeText(place.time()))
                .with(Column.LATITUDE, place.latitudeDeg())
                .with(Column.LONGITUDE, place.longitudeDeg());
        with(Column.DEPTH, place.depthKm()).with(Column.RMS, place.rmsS());
    }

    /** An event that is known only where it was before, as one that the second of two results lacks. */
    public static Row former(String id, Solution place) {
        Row row = new Row(id, place);
        row.cells.keySet().retainAll(List.of(Column.ID, Column.TIME));
        return row.with(Column.FROM_LATITUDE, place.latitudeDeg())
                .with(Column.FROM_LONGITUDE, place.longitudeDeg())
                .with(Column.FROM_DEPTH, place.depthKm());
    }

    /** {@code place} has the origin's ID and hypocentre. */
    static Row of(Solution place, Origin origin) {
        Origin.Quality quality = origin.quality();
        Row row = new Row(requireNonNullElse(place.id(), ""), place)
                .with(Column.DEPTH_ERROR, origin.uncertainty().depthKm())
                .with(Column.GAP, quality.gapDeg())
                .with(Column.SECONDARY_GAP, quality.secondaryGapDeg())
                .with(Column.PHASES, origin.arrivals().isEmpty() ? null : origin.usedPhaseCount())
                .with(Column.GRADE, quality.grade())
                .with(Column.DOUBTS, origin.doubts().isEmpty() ? null : DoubtText.write(origin.doubts()))
                .with(Column.UNWEIGHTED_RMS, quality.unweightedRmsS())
                .with(
                        Column.STATUS,
                        origin.remarks().isRejected()
                                ? "rejected"
                                : origin.fixed().contains(Origin.Fixed.DEPTH) ? "depth fixed" : null)
                .with(
                        Column.DEPTH_MARKS,
                        origin.depthSearch().isUnresolved()
                                ? origin.depthSearch().markWords()
                                : null);
        Uncertainty.Region region = origin.uncertainty().region();
        return region == null
                        || region.majorKm() == null
                        || region.minorKm() == null
                        || region.majorAzimuthDeg() == null
                ? row
                : row.withEllipse(
                        region.majorKm(),
                        region.minorKm(),
                        region.majorAzimuthDeg(),
                        origin.uncertainty().regionConfidencePct());
    }

    static String timeText(Instant time) {
        return TIME.format(time.plusNanos(500_000));
    }

    /** A text or a number. Null leaves the cell empty. */
    public Row with(Column column, @Nullable Object value) {
        if (value != null) {
            cells.put(column, value);
        }
        return this;
    }

    /** Semi-axes, and the azimuth of the longer. */
    public Row withEllipse(double majorKm, double minorKm, double azimuthDeg, @Nullable Double levelPct) {
        return with(Column.MAJOR, majorKm)
                .with(Column.MINOR, minorKm)
                .with(Column.AZIMUTH, azimuthDeg)
                .with(Column.LEVEL, levelPct);
    }

    /** One that is absent, or has no value, leaves the cells empty. */
    public Row withMagnitude(@Nullable Magnitude magnitude) {
        return magnitude == null || magnitude.value() == null
                ? this
                : with(Column.MAGNITUDE, magnitude.value())
                        .with(Column.MAGNITUDE_TYPE, magnitude.type().isEmpty() ? null : magnitude.type());
    }

    /** Where the event was before. */
    public Row shiftedFrom(@Nullable Double latitudeDeg, @Nullable Double longitudeDeg, @Nullable Double depthKm) {
        if (latitudeDeg != null && longitudeDeg != null) {
            with(Column.FROM_LATITUDE, latitudeDeg).with(Column.FROM_LONGITUDE, longitudeDeg);
            Geodesy.Course shift = Geodesy.course(latitudeDeg, longitudeDeg, place.latitudeDeg(), place.longitudeDeg());
            with(Column.SHIFT, shift.distanceKm()).with(Column.SHIFT_AZIMUTH, azimuthOf(shift));
        }
        Double nowKm = place.depthKm();
        return with(Column.DEPTH_SHIFT, depthKm == null || nowKm == null ? null : nowKm - depthKm);
    }

    /** Null for a way so short that its length is shown as 0. */
    static @Nullable Double azimuthOf(Geodesy.Course course) {
        return course.distanceKm() < 0.0005 ? null : course.azimuthDeg();
    }

    Solution place() {
        return place;
    }

    /** With a digit more than the table shows, which the map needs at the scale of a mine. */
    List<@Nullable Object> cells() {
        List<@Nullable Object> values = new ArrayList<>();
        for (Column column : Column.values()) {
            Object cell = cells.get(column);
            values.add(cell instanceof Double number ? Json.rounded(number, column.decimals() + 2) : cell);
        }
        return Json.trimmed(values);
    }
}
