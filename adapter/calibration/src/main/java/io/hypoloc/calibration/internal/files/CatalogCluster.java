package io.hypoloc.calibration.internal.files;

import io.hypoloc.calibration.internal.shift.Calibration;
import io.hypoloc.calibration.internal.shift.Cluster;
import io.hypoloc.calibration.internal.shift.Confidence90;
import io.hypoloc.calibration.internal.shift.Covariance;
import io.hypoloc.calibration.internal.shift.Ellipse;
import io.hypoloc.calibration.internal.shift.Member;
import io.hypoloc.calibration.internal.shift.Variances;
import io.hypoloc.model.Arrival;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Coverage;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The origins of a catalogue as a cluster. */
public final class CatalogCluster {
    private final List<Supplier<Event>> entries;
    private final Cluster cluster;

    /** {@code assumedPct} is the level of uncertainties that state none. */
    public CatalogCluster(
            String fileName, List<Supplier<Event>> all, @Nullable Double assumedPct, FitOptions options, Log log) {

        entries = CatalogEvents.onePerEvent(all, false, log);
        StatedErrors errors = new StatedErrors(assumedPct);
        cluster = new Cluster(
                fileName,
                entries.stream()
                        .map(entry -> row(entry.get(), fileName, errors))
                        .toList(),
                options.over(Cluster.Fit.UNSTATED));
        if (cluster.members().stream().allMatch(member -> member.variances() == null)) {
            throw new InputException(
                    cluster.members().get(0).place()
                            + ": neither this origin nor any other that stands for its event states a horizontal uncertainty; "
                            + "relocate --set-preferred makes new origins the preferred ones, and StdLoc needs enableConfidenceEllipsoid");
        }
        errors.warnOfSingleEvents(fileName, log);
    }

    public Cluster cluster() {
        return cluster;
    }

    /** Hands over each calibrated origin with the ID of the origin that it was made from. */
    public void forEachOrigin(Calibration result, BiConsumer<String, Origin> action) {
        for (Calibration.Event event : result.events()) {
            EventOrigin entry = entries.get(event.number() - 1).get().toLocate();
            action.accept(entry.id(), origin(entry, event));
        }
    }

    private static Cluster.Row row(Event event, String fileName, StatedErrors errors) {
        EventOrigin origin = event.toLocate();
        String id = event.id().isEmpty() ? origin.id() : event.id();
        Hypocenter at = origin.position().hypocenter();
        if (at == null) {
            return event.origins().isEmpty()
                    ? new Cluster.Unlocated(id, origin.id(), fileName, "the event has no origin")
                    : new Cluster.Unlocated(
                            id,
                            origin.id(),
                            origin.place(),
                            "its origin lacks a readable time, latitude, longitude or depth");
        }
        try {
            return new Member(id, origin.id(), origin.place(), at, errors.of(origin), null, "");
        } catch (IllegalArgumentException e) {
            throw new InputException(origin.place() + ": " + e.getMessage(), e);
        }
    }

    /** The arrivals keep their picks. Their residuals belong to the old position, and are not repeated. */
    private static Origin origin(EventOrigin entry, Calibration.Event event) {
        List<Arrival> arrivals = entry.arrivals().stream()
                .map(arrival -> new Arrival(
                        new Observation(
                                arrival.pick().id(),
                                arrival.phase(),
                                arrival.pick().pick(),
                                null,
                                "calibration uses no stations"),
                        arrival.used() ? null : "not used in the input",
                        arrival.used() ? 1 : 0,
                        null,
                        null,
                        null,
                        null,
                        null))
                .toList();
        Coverage coverage = new Coverage(arrivals, false);
        Calibration.Quality quality = event.quality();
        Origin.Remarks old = entry.remarks();
        return new Origin(
                event.hypocenter(),
                quality == null ? Uncertainty.NONE : uncertainty(quality.variances()),
                entry.hasAssignedDepth() ? Set.of(Origin.Fixed.DEPTH) : Set.of(),
                new Origin.Method("IndirectCalibration", "none"),
                new Origin.Quality(
                        null,
                        null,
                        null,
                        null,
                        coverage.stations(false),
                        coverage.stations(true),
                        coverage.depthPhases(),
                        quality == null ? null : quality.code()),
                new Origin.Remarks(old.type(), old.status(), List.of()),
                arrivals);
    }

    private static Uncertainty uncertainty(Variances variances) {
        Ellipse ellipse = variances.ellipse();
        // The ellipse is a region of the plane; the interval of one coordinate is shorter than its shadow.
        Covariance intervals = variances.horizontal().times(Confidence90.LINE / Confidence90.PLANE);
        return new Uncertainty(
                variances.timeErrorS(),
                Math.sqrt(intervals.nn()),
                Math.sqrt(intervals.ee()),
                variances.depthErrorKm(),
                Confidence90.PERCENT,
                Confidence90.PERCENT,
                new Uncertainty.Region(
                        null,
                        ellipse.semiMinorKm(),
                        ellipse.semiMajorKm(),
                        ellipse.majorAzimuthDeg(),
                        null,
                        "uncertainty ellipse"));
    }
}
