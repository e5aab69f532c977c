package io.hypoloc.report.internal;

import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Solution;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An event's ground truth, and how far its calibrated location lies from that.
 *
 * @param isCovered by the event's ellipse; absent if it has none
 */
public record Truth(
        double latitudeDeg,
        double longitudeDeg,
        @Nullable Double depthKm,
        @Nullable Instant time,
        @Nullable Boolean isCovered) {
    /** Misfits are calibrated minus true, and their azimuth is from the truth. */
    List<@Nullable Object> cells(int eventNumber, Solution calibrated) {
        Geodesy.Course misfit =
                Geodesy.course(latitudeDeg, longitudeDeg, calibrated.latitudeDeg(), calibrated.longitudeDeg());
        Double calibratedKm = calibrated.depthKm();
        return Json.row(
                eventNumber,
                Json.rounded(latitudeDeg, 6),
                Json.rounded(longitudeDeg, 6),
                Json.rounded(depthKm, 4),
                Json.rounded(misfit.distanceKm(), 5),
                Json.rounded(Row.azimuthOf(misfit), 2),
                Json.rounded(depthKm == null || calibratedKm == null ? null : calibratedKm - depthKm, 5),
                Json.rounded(time == null ? null : Durations.secondsBetween(time, calibrated.time()), 5),
                isCovered);
    }
}
