package io.hypoloc.calibration.internal.files;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.calibration.internal.shift.Cluster;
import io.hypoloc.calibration.internal.shift.Ellipse;
import io.hypoloc.calibration.internal.shift.GroundTruth;
import io.hypoloc.calibration.internal.shift.Names;
import io.hypoloc.calibration.internal.shift.Variances;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.DoubtText;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.OriginComments;
import io.hypoloc.model.internal.event.Event;
import io.hypoloc.model.internal.event.EventOrigin;
import io.hypoloc.model.internal.event.OriginErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the origins that FixedHypocenter made as ground truth. */
public final class CatalogTruth {
    private static final String METHOD = "FixedHypocenter";

    /** Such an origin claims GT1: its place is known to 1 km. */
    private static final double GT1_KM = 1;

    private CatalogTruth() {}

    /** {@code assumedPct} is the level of uncertainties that state none. */
    public static List<GroundTruth> read(
            String fileName, Iterable<Event> events, @Nullable Double assumedPct, Cluster cluster, Log log) {
        List<Supplier<Event>> fixed = new ArrayList<>();
        for (Event event : events) {
            event.origins().stream()
                    .filter(origin -> isFixed(origin.methodId()))
                    .map(origin -> event.only(origin.withArrivals(List.of())))
                    .forEach(own -> fixed.add(() -> own));
        }
        if (fixed.isEmpty()) {
            throw new InputException(fileName + ": found no calibration event; expected origins whose methodID is "
                    + METHOD + ", as relocate --locator " + METHOD + " makes them");
        }
        Names known = new Names(cluster);
        StatedErrors errors = new StatedErrors(assumedPct);
        List<GroundTruth> truths = new ArrayList<>();
        for (Supplier<Event> chosen : CatalogEvents.onePerEvent(fixed, false, log)) {
            EventOrigin origin = chosen.get().toLocate();
            List<String> names = Stream.of(chosen.get().id(), requireNonNullElse(origin.sourceId(), ""), origin.id())
                    .filter(name -> !name.isEmpty())
                    .toList();
            try {
                truths.add(truth(known.firstKnown(names), origin.position().hypocenter(), origin, errors, log));
            } catch (IllegalArgumentException e) {
                throw new InputException(origin.place() + ": " + e.getMessage(), e);
            }
        }
        errors.warnOfAssumptions(fileName, log);
        return truths;
    }

    /** QuakeML has the name at the end of a resource identifier. */
    static boolean isFixed(String methodId) {
        return methodId.endsWith(METHOD);
    }

    /** An error of the ground truth moves the whole cluster. */
    static void warnOfDoubts(String place, String id, String doubts, Log log) {
        if (!doubts.isEmpty()) {
            log.warn("doubtful ground truth", place + ": the ground truth of " + id + " has doubts: " + doubts);
        }
    }

    static GroundTruth truth(String id, @Nullable Hypocenter at, EventOrigin origin, StatedErrors errors, Log log) {
        if (at == null) {
            throw new IllegalArgumentException("the origin lacks a readable time, latitude, longitude or depth");
        }
        List<String> comments =
                origin.remarks().comments().stream().map(Origin.Comment::text).toList();
        warnOfDoubts(
                origin.place(),
                id,
                DoubtText.write(OriginComments.read(comments, 0).doubts()),
                log);
        OriginErrors stated = origin.errors();
        Double timeS2 = errors.squared(stated.timeS());
        if (timeS2 == null && !origin.fixed().contains(Origin.Fixed.TIME)) {
            throw new IllegalArgumentException(
                    "the origin time has no uncertainty; expected one above 0, or timeFixed");
        }
        if (timeS2 == null) {
            log.warn("fixed origin times", origin.place() + ": the origin time is fixed, so it counts as exact");
        }
        return new GroundTruth(
                id,
                origin.place(),
                GroundTruth.Kind.H,
                at.time(),
                at.latitudeDeg(),
                at.longitudeDeg(),
                at.depthKm(),
                Variances.checked(
                        requireNonNullElse(
                                errors.horizontal(stated),
                                Ellipse.circle(GT1_KM).covariance()),
                        requireNonNullElse(errors.squared(stated.depthKm()), GT1_KM * GT1_KM),
                        requireNonNullElse(timeS2, 0.0)));
    }
}
