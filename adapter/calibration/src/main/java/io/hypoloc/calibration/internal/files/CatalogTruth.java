package io.hypoloc.calibration.internal.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.calibration.internal.shift.Cluster;
import io.hypoloc.calibration.internal.shift.Ellipse;
import io.hypoloc.calibration.internal.shift.GroundTruth;
import io.hypoloc.calibration.internal.shift.Names;
import io.hypoloc.calibration.internal.shift.Variances;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Prior;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.CatalogEntry;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Stated;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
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
            String fileName,
            List<Supplier<CatalogEntry>> all,
            Predicate<String> isPreferred,
            @Nullable Double assumedPct,
            Cluster cluster,
            Log log) {
        List<Supplier<CatalogEntry>> fixed =
                all.stream().filter(entry -> isFixed(entry.get().stated())).toList();
        if (fixed.isEmpty()) {
            throw new InputException(fileName + ": found no calibration event; expected origins whose methodID is "
                    + METHOD + ", as relocate --locator " + METHOD + " makes them");
        }
        Names known = new Names(cluster);
        StatedErrors errors = new StatedErrors(assumedPct);
        List<GroundTruth> truths = new ArrayList<>();
        for (Supplier<CatalogEntry> chosen :
                CatalogEvents.onePerEvent(fixed, isPreferred, entry -> new Object(), log)) {
            CatalogEntry entry = chosen.get();
            Stated stated = requireNonNull(entry.stated());
            List<String> names = Stream.of(entry.eventId(), stated.sourceId(), entry.id())
                    .filter(Objects::nonNull)
                    .toList();
            try {
                Prior prior = requireNonNull(entry.prior());
                truths.add(truth(
                        known.firstKnown(names),
                        CatalogCluster.hypocenter(prior),
                        prior.uncertainty().region(),
                        stated,
                        errors,
                        log));
            } catch (IllegalArgumentException e) {
                throw new InputException(stated.place() + ": " + e.getMessage(), e);
            }
        }
        errors.warnOfAssumptions(fileName, log);
        return truths;
    }

    private static boolean isFixed(@Nullable Stated stated) {
        return stated != null && isFixed(stated.methodId());
    }

    /** QuakeML has the name at the end of a resource identifier. */
    static boolean isFixed(String methodId) {
        return methodId.endsWith(METHOD);
    }

    static GroundTruth truth(
            String id,
            @Nullable Hypocenter at,
            Uncertainty.@Nullable Region region,
            Stated stated,
            StatedErrors errors,
            Log log) {
        if (at == null) {
            throw new IllegalArgumentException("the origin lacks a readable time, latitude, longitude or depth");
        }
        Double timeS2 = errors.squared(stated.timeS());
        if (timeS2 == null && !stated.timeFixed()) {
            throw new IllegalArgumentException(
                    "the origin time has no uncertainty; expected one above 0, or timeFixed");
        }
        if (timeS2 == null) {
            log.warn("fixed origin times", stated.place() + ": the origin time is fixed, so it counts as exact");
        }
        return new GroundTruth(
                id,
                stated.place(),
                GroundTruth.Kind.H,
                at.time(),
                at.latitudeDeg(),
                at.longitudeDeg(),
                at.depthKm(),
                Variances.checked(
                        requireNonNullElse(
                                errors.horizontal(region, stated),
                                Ellipse.circle(GT1_KM).covariance()),
                        requireNonNullElse(errors.squared(stated.depthKm()), GT1_KM * GT1_KM),
                        requireNonNullElse(timeS2, 0.0)));
    }
}
