package io.hypoloc.calibration.internal.files;

import io.hypoloc.calibration.internal.shift.Calibration;
import io.hypoloc.calibration.internal.shift.Choices;
import io.hypoloc.calibration.internal.shift.Cluster;
import io.hypoloc.calibration.internal.shift.Ellipse;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.internal.Table;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes the calibrated events. Columns are only ever added at the end. */
public final class EventsTable {
    public static final List<String> HEADER = List.of(
            Columns.ID,
            Columns.TIME,
            Columns.LATITUDE,
            Columns.LONGITUDE,
            Columns.DEPTH,
            Columns.AZIMUTH,
            Columns.MINOR,
            Columns.MAJOR,
            "area_km2",
            "equivalent_radius_km",
            Columns.DEPTH_ERROR,
            Columns.TIME_ERROR,
            "covp",
            "calibration_type",
            "code",
            "reason");

    static final String ONLY_SHIFTED = "shifted, but the input states no horizontal uncertainty";

    private static final DateTimeFormatter MILLISECONDS = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    private static final int HALF_A_MILLISECOND_NANOS = 500_000;

    private EventsTable() {}

    public static void write(Cluster cluster, Calibration result, Table.Sink out) {
        int next = 0;
        for (Cluster.Row row : cluster.rows()) {
            out.text(row.id());
            if (row instanceof Cluster.Unlocated unlocated) {
                explain(1, unlocated.reason(), out);
            } else {
                write(result.events().get(next++), out);
            }
            out.endRow();
        }
    }

    private static void write(Calibration.Event event, Table.Sink out) {
        Hypocenter at = event.hypocenter();
        out.text(MILLISECONDS.format(at.time().plusNanos(HALF_A_MILLISECOND_NANOS)))
                .decimal(at.latitudeDeg(), 6)
                .decimal(at.longitudeDeg(), 6)
                .decimal(at.depthKm(), 4);
        Calibration.Quality quality = event.quality();
        if (quality == null) {
            explain(HEADER.indexOf(Columns.AZIMUTH), ONLY_SHIFTED, out);
            return;
        }
        Ellipse ellipse = quality.variances().ellipse();
        Choices.Type applied = quality.applied();
        out.decimal(ellipse.minorAzimuthDeg(), 3)
                .decimal(ellipse.semiMinorKm(), 4)
                .decimal(ellipse.semiMajorKm(), 4)
                .decimal(ellipse.areaKm2(), 6)
                .decimal(ellipse.equivalentRadiusKm(), 4)
                .decimal(quality.variances().depthErrorKm(), 4)
                .decimal(quality.variances().timeErrorS(), 4)
                .decimal(quality.coverage(), 4)
                .text(applied == null ? null : applied.label())
                .text(quality.code());
    }

    private static void explain(int written, String reason, Table.Sink out) {
        IntStream.range(written, HEADER.indexOf("reason")).forEach(column -> out.text(null));
        out.text(reason);
    }
}
