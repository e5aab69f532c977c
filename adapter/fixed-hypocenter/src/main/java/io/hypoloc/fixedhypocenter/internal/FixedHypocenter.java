package io.hypoloc.fixedhypocenter.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Prior;
import io.hypoloc.model.Station;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Coverage;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.IgnoredProbabilities;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Refusals;
import io.hypoloc.model.internal.Residuals;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.traveltime.Ray;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.RayGeometry;
import io.hypoloc.traveltime.internal.curve.DelayedTimes;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/** Finds the origin time of an event at a known place, such as a mine blast, and how well it is known. */
public final class FixedHypocenter implements Locator {
    private static final double WGS84_FLATTENING = 1 / 298.257223563;

    private static final Uncertainty KNOWN_POSITION = new Uncertainty(null, 0.0, 0.0, 0.0, null, null, null);

    private final FixedSettings settings;
    private final TravelTimes model;
    private final Origin.Method method;
    private final TimeInterval interval;
    private final Log log;

    /** An arrival's own estimate of the origin time, in seconds from some zero; NaN without a travel time. */
    private record OriginTimeEstimate(
            Observation observation,
            double originS,
            double weight,
            @Nullable String exclusion) {}

    public FixedHypocenter(FixedSettings settings, TravelTimes model, String modelName, Log log) {
        this.settings = settings;
        this.model = model;
        this.log = log;
        method = new Origin.Method("FixedHypocenter", modelName);
        interval = new TimeInterval(settings);
    }

    @Override
    public List<Outcome> locate(List<LocationRequest> requests) {
        return requests.stream().map(this::locate).toList();
    }

    @Override
    public Outcome locate(LocationRequest request) {
        Prior prior = requireNonNullElse(
                request.prior(), new Prior(null, null, null, null, Uncertainty.NONE, Origin.Remarks.NONE));
        Double latitudeDeg = either(settings.latitudeDeg(), prior.latitudeDeg());
        Double longitudeDeg = either(settings.longitudeDeg(), prior.longitudeDeg());
        Double depthKm = either(request.fixedDepthKm(), either(settings.depthKm(), prior.depthKm()));
        if (latitudeDeg == null || longitudeDeg == null || depthKm == null) {
            return new Outcome.NotLocated(
                    Outcome.Reason.BAD_INPUT,
                    "incomplete origin: FixedHypocenter needs its "
                            + (latitudeDeg == null || longitudeDeg == null ? "epicentre" : "depth")
                            + ", from the input origin or from the settings lat, lon and depth");
        }
        Outcome.NotLocated missing = Refusals.missingPick(request);
        if (missing != null || depthKm < model.minDepthKm() || depthKm > model.maxDepthKm()) {
            return missing != null ? missing : Refusals.depthOutside(depthKm, model.minDepthKm(), model.maxDepthKm());
        }
        if (!model.covers(latitudeDeg, longitudeDeg)) {
            return new Outcome.NotLocated(
                    Outcome.Reason.BAD_INPUT,
                    "the epicentre is outside the region of the model " + method.earthModelId());
        }
        Instant zero = request.observations().stream()
                .map(Observation::pick)
                .filter(Objects::nonNull)
                .map(Pick::time)
                .findFirst()
                .orElse(Instant.EPOCH);
        Hypocenter place =
                new Hypocenter(requireNonNullElse(settings.time(), zero), latitudeDeg, longitudeDeg, depthKm);
        List<OriginTimeEstimate> estimates = withoutOutliers(request.observations().stream()
                .map(observation -> estimate(observation, place))
                .toList());
        if (estimates.stream().noneMatch(estimate -> estimate.weight() > 0)) {
            return Refusals.tooFewPicks(
                    estimates.size(),
                    estimates.stream()
                            .map(OriginTimeEstimate::exclusion)
                            .filter(Objects::nonNull)
                            .toList(),
                    "FixedHypocenter",
                    1,
                    List.of());
        }
        boolean moved = settings.latitudeDeg() != null
                || settings.longitudeDeg() != null
                || settings.depthKm() != null
                || !depthKm.equals(prior.depthKm());
        Origin origin = origin(place, estimates, moved ? KNOWN_POSITION : prior.uncertainty(), prior.remarks());
        return new Outcome.Located(
                origin, IgnoredProbabilities.notices(origin, DelayedTimes.notices(model, request, List.of())));
    }

    private OriginTimeEstimate estimate(Observation observation, Hypocenter place) {
        Pick pick = observation.pick();
        Station station = observation.station();
        Ray ray = station == null
                ? null
                : model.ray(
                                observation.phase(),
                                place.latitudeDeg(),
                                place.longitudeDeg(),
                                place.depthKm(),
                                station,
                                true)
                        .orElse(null);
        if (ray == null || pick == null) {
            if (settings.verbose() && station != null && pick != null) {
                log.warn(
                        "skipped arrivals",
                        observation.pickId() + " is skipped: " + Refusals.noTravelTime(observation.phase()));
            }
            return new OriginTimeEstimate(
                    observation,
                    Double.NaN,
                    0,
                    observation.used() ? Refusals.noTravelTime(observation.phase()) : observation.exclusion());
        }
        Double statedS = settings.usePickUncertainties() ? pick.uncertainty().eitherSideS() : null;
        double sigmaS = statedS != null && statedS > 0 ? statedS : settings.defaultErrorS();
        return new OriginTimeEstimate(
                observation,
                Durations.secondsBetween(place.time(), pick.time()) - ray.timeS(),
                observation.used() ? 1 / sigmaS : 0,
                observation.exclusion());
    }

    /** Outliers are told by their distance from the median. They must be the fewer, or nothing says which picks are right. */
    private List<OriginTimeEstimate> withoutOutliers(List<OriginTimeEstimate> estimates) {
        Double limitS = settings.outlierLimitS();
        if (limitS == null) {
            return estimates;
        }
        double[] usedS = estimates.stream()
                .filter(estimate -> estimate.weight() > 0)
                .mapToDouble(OriginTimeEstimate::originS)
                .toArray();
        double centreS = settings.time() != null ? 0 : Statistics.median(Arrays.stream(usedS));
        DoublePredicate isOutlier = originS -> Math.abs(originS - centreS) > limitS;
        if (2 * Arrays.stream(usedS).filter(isOutlier).count() >= usedS.length) {
            return estimates;
        }
        String reason = "its residual is over the outlierLimit of " + Numbers.format(limitS) + " s";
        return estimates.stream()
                .map(estimate -> estimate.weight() > 0 && isOutlier.test(estimate.originS())
                        ? new OriginTimeEstimate(estimate.observation(), estimate.originS(), 0, reason)
                        : estimate)
                .toList();
    }

    private Origin origin(
            Hypocenter place, List<OriginTimeEstimate> estimates, Uncertainty ofPlace, Origin.Remarks inherited) {
        List<OriginTimeEstimate> used =
                estimates.stream().filter(estimate -> estimate.weight() > 0).toList();
        double squaredWeights = used.stream()
                .mapToDouble(estimate -> estimate.weight() * estimate.weight())
                .sum();
        boolean timeIsFixed = settings.time() != null;
        double originS = timeIsFixed
                ? 0
                : used.stream()
                                .mapToDouble(estimate -> estimate.weight() * estimate.weight() * estimate.originS())
                                .sum()
                        / squaredWeights;
        double misfit = used.stream()
                .mapToDouble(estimate -> Math.pow(estimate.weight() * (estimate.originS() - originS), 2))
                .sum();
        TimeInterval.Result spread = timeIsFixed
                ? null
                : interval.of(
                        used.size(),
                        misfit,
                        used.stream().mapToDouble(OriginTimeEstimate::weight).sum(),
                        squaredWeights);
        SpherePoint epicentre = geocentric(place.latitudeDeg(), place.longitudeDeg());
        List<Arrival> arrivals = estimates.stream()
                .map(estimate -> arrival(estimate, place, epicentre, originS))
                .toList();
        Coverage coverage = new Coverage(arrivals, false);
        return new Origin(
                new Hypocenter(
                        Durations.plusSeconds(place.time(), originS),
                        place.latitudeDeg(),
                        place.longitudeDeg(),
                        place.depthKm()),
                new Uncertainty(
                        spread == null ? null : spread.halfWidthS(),
                        ofPlace.latitudeKm(),
                        ofPlace.longitudeKm(),
                        ofPlace.depthKm(),
                        spread == null
                                ? null
                                : BigDecimal.valueOf(settings.confidence())
                                        .movePointRight(2)
                                        .doubleValue(),
                        ofPlace.positionConfidencePct(),
                        ofPlace.region()),
                timeIsFixed ? EnumSet.allOf(Origin.Fixed.class) : Set.of(Origin.Fixed.EPICENTER, Origin.Fixed.DEPTH),
                method,
                // Using this locator is the user's claim that the place is known to 1 km.
                new Origin.Quality(
                        Math.sqrt(misfit / squaredWeights),
                        used.size() < 2 ? null : coverage.gapDeg(),
                        used.size() < 2 ? null : coverage.secondaryGapDeg(),
                        coverage.distances(false),
                        coverage.stations(false),
                        coverage.stations(true),
                        coverage.depthPhases(),
                        "GT1",
                        Residuals.unweightedRmsS(arrivals)),
                new Origin.Remarks(
                        inherited.type(), inherited.status(), spread == null ? List.of() : List.of(spread.comment())),
                arrivals,
                DepthSearch.NONE,
                RayGeometry.doubts(model, arrivals));
    }

    private Arrival arrival(OriginTimeEstimate estimate, Hypocenter place, SpherePoint epicentre, double originS) {
        Station station = estimate.observation().station();
        SpherePoint site = station == null ? null : geocentric(station.latitudeDeg(), station.longitudeDeg());
        return new Arrival(
                estimate.observation(),
                estimate.exclusion(),
                estimate.weight(),
                site == null ? null : epicentre.distanceDeg(site),
                site == null ? null : epicentre.azimuthDeg(site),
                station == null
                        ? null
                        : RayGeometry.takeOffDeg(model, estimate.observation().phase(), place, station),
                Double.isNaN(estimate.originS()) ? null : Math.rint((estimate.originS() - originS) * 1e6) / 1e6,
                estimate.weight(),
                station == null
                        ? null
                        : DelayedTimes.delayS(model, estimate.observation().phase(), station));
    }

    private static SpherePoint geocentric(double latitudeDeg, double longitudeDeg) {
        return new SpherePoint().setGeocentric(SpherePoint.of(latitudeDeg, longitudeDeg), WGS84_FLATTENING);
    }

    private static @Nullable Double either(@Nullable Double first, @Nullable Double second) {
        return first != null ? first : second;
    }
}
