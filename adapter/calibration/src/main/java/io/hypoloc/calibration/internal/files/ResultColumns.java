package io.hypoloc.calibration.internal.files;

import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Table;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.OriginErrors;
import io.hypoloc.model.internal.event.Position;
import java.util.List;

/** The errors in a row of the CSV that {@code relocate} writes, as the same origin would state them in a catalogue. */
final class ResultColumns {
    static final List<String> NAMES = List.of(
            "latitude_uncertainty_km",
            "longitude_uncertainty_km",
            "depth_uncertainty_km",
            "time_uncertainty_s",
            "confidence_pct",
            "ellipse_major_km",
            "ellipse_minor_km",
            "ellipse_azimuth_deg",
            "depth_fixed",
            "method");

    private ResultColumns() {}

    /** A locator need not state errors, but it always names itself. */
    static boolean areIn(Table.Row row) {
        return row.number("ellipse_major_km") != null
                || (!row.text("method").isEmpty() && !row.text("depth_fixed").isEmpty());
    }

    /**
     * A row has one level. It is the ellipse's, and that of all errors if the time has one. FixedHypocenter's is the time's
     * alone, since its other errors are copies of the input's.
     */
    static EventOrigin origin(Table.Row row) {
        Double levelPct = row.number("confidence_pct");
        Double timeS = row.number("time_uncertainty_s");
        Double regionPct = CatalogTruth.isFixed(row.text("method")) ? null : levelPct;
        Double positionPct = timeS == null ? null : regionPct;
        OriginErrors errors = new OriginErrors(
                new OriginErrors.Margin(timeS, levelPct),
                new OriginErrors.Margin(row.number("latitude_uncertainty_km"), positionPct),
                new OriginErrors.Margin(row.number("longitude_uncertainty_km"), positionPct),
                new OriginErrors.Margin(row.number("depth_uncertainty_km"), positionPct),
                new Uncertainty.Region(
                        null,
                        row.number("ellipse_minor_km"),
                        row.number("ellipse_major_km"),
                        row.number("ellipse_azimuth_deg"),
                        null,
                        null,
                        regionPct));
        return EventOrigin.of(Position.UNKNOWN, row.text("depth_fixed").equalsIgnoreCase("true"), errors, null)
                .withId("", row.place());
    }
}
