package io.hypoloc.calibration.internal.decomposition;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.calibration.internal.linear.Equation;
import io.hypoloc.model.Arrival;
import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.Doubt;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Coverage;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Refusals;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.model.internal.Text;
import io.hypoloc.traveltime.internal.curve.DelayedTimes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the last solution into the result, and warns of what its errors do not show. */
final class ClusterResultBuilder {
    /** Picks without noise may fit to the last bit, but a variance factor must be above zero. */
    private static final double LEAST_FACTOR = 1e-12;

    /** Above this variance factor the stated pick errors are under half of the true ones. */
    private static final double POOR_FACTOR = 4;

    private static final int NAMED_GROUPS = 10;

    private final SharedPicks shared;
    private final double[] remaindersS;
    private final List<double[][]> covariances;
    private final Log log;
    private final Map<ClusterPick.Group, Double> pathErrorsS;
    private final Hypocenter centre;

    /** The median distance to the stations. */
    private final double stationsKm;

    ClusterResultBuilder(SharedPicks shared, double[] remaindersS, List<double[][]> covariances, Log log) {
        this.shared = shared;
        this.remaindersS = remaindersS;
        this.covariances = covariances;
        this.log = log;
        Map<ClusterPick.Group, Double> weights = shared.readings.stream()
                .collect(Collectors.toMap(reading -> reading.group, ClusterPick::weight, Double::sum));
        pathErrorsS = shared.readings.stream()
                .collect(Collectors.toMap(
                        reading -> reading.group,
                        reading -> reading.residualS * reading.weight() / requireNonNull(weights.get(reading.group)),
                        Double::sum));
        centre = Starts.amid(shared.sources);
        stationsKm = Statistics.median(shared.readings.stream().mapToDouble(reading -> reading.course.distanceKm()));
    }

    Decomposed of(
            List<Source> sources, Set<ClusterPick.Group> farOff, int rounds, double lastMoveKm, boolean converged) {
        List<Decomposed.Event> events = new ArrayList<>();
        int located = 0;
        for (Source source : sources) {
            events.add(
                    source.failure != null ? new Decomposed.Event(source.failure, null) : located(source, located++));
        }
        warnOfPaths(farOff);
        warnOfSize();
        warnOfDepths();
        int degrees = remaindersS.length - shared.groups;
        return new Decomposed(events, varianceFactor(degrees), degrees, rounds, lastMoveKm, converged);
    }

    private double varianceFactor(int degrees) {
        long freeDepths = shared.sources.stream().filter(Source::depthIsFree).count();
        long spare = degrees
                - (Equation.UNKNOWNS - 1L) * (shared.sources.size() - 1)
                - Math.max(freeDepths - (shared.isAnchored() ? 0 : 1), 0);
        if (spare < 1) {
            log.warn(
                    "the fit",
                    "there are no more shared picks than unknowns, so nothing checks them; the variance factor is set to 1");
            return 1;
        }
        double factor = misfit(0, remaindersS.length) / spare;
        if (factor > POOR_FACTOR) {
            log.warn(
                    "the fit",
                    "the picks scatter " + Numbers.fixed(Math.sqrt(factor), 1)
                            + " times as much as their errors say; check their uncertainties, --pick-errors and the model");
        }
        return Math.max(factor, LEAST_FACTOR);
    }

    private double misfit(int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(k ->
                        remaindersS[k] * remaindersS[k] * shared.readings.get(k).weight())
                .sum();
    }

    private Decomposed.Event located(Source source, int event) {
        List<Arrival> arrivals = new ArrayList<>();
        int next = 0;
        for (Observation observation : source.request.observations()) {
            arrivals.add(
                    observation.used()
                            ? arrival(source, source.readings.get(next++))
                            : new Arrival(observation, observation.exclusion(), 0, null, null, null, null, null));
        }
        int from = shared.start(event);
        int to = shared.start(event + 1);
        Coverage coverage = new Coverage(arrivals, false);
        double rmsS = Math.sqrt(Arrays.stream(remaindersS, from, to)
                .map(remainderS -> remainderS * remainderS)
                .average()
                .orElseThrow());
        Origin origin = new Origin(
                source.at(),
                Uncertainty.NONE,
                source.depthIsFree() ? Set.of() : Set.of(Origin.Fixed.DEPTH),
                new Origin.Method("HypocentroidalDecomposition", ""),
                new Origin.Quality(
                        rmsS,
                        coverage.gapDeg(),
                        null,
                        coverage.distances(true),
                        coverage.stations(false),
                        coverage.stations(true),
                        coverage.depthPhases(),
                        null,
                        rmsS),
                Origin.Remarks.NONE,
                arrivals,
                DepthSearch.NONE,
                doubts(source, arrivals));
        long removed = source.readings.stream()
                .filter(reading ->
                        reading.state == ClusterPick.State.BLUNDER || reading.state == ClusterPick.State.OUTLIER)
                .count();
        return new Decomposed.Event(
                new Outcome.Located(origin, List.of()),
                new Decomposed.ClusterVector(
                        Arrays.stream(covariances.get(event))
                                .flatMapToDouble(Arrays::stream)
                                .boxed()
                                .toList(),
                        to - from,
                        misfit(from, to),
                        (int) removed));
    }

    private List<Doubt> doubts(Source source, List<Arrival> arrivals) {
        List<Doubt> doubts = new ArrayList<>(source.doubts(arrivals));
        if (source.depth == Source.Depth.UNDETERMINED) {
            doubts.add(new Doubt(Doubt.POORLY_CONSTRAINED, "its picks do not determine the depth, which is held"));
        }
        if (isFarFromCluster(source)) {
            doubts.add(new Doubt(
                    Doubt.UNSUITED_GEOMETRY,
                    "at " + Numbers.fixed(fromCentreKm(source), 1)
                            + " km from the cluster's centre it hardly shares the others' paths"));
        }
        return doubts;
    }

    private Arrival arrival(Source source, ClusterPick reading) {
        Double pathErrorS = pathErrorsS.get(reading.group);
        String exclusion = switch (reading.state) {
            case USED -> pathErrorS == null ? "no other event has this station and phase" : null;
            case NO_TRAVEL_TIME -> Refusals.noTravelTime(reading.observation.phase());
            case TOO_FAR -> "the station is beyond the maximum distance";
            case BLUNDER -> "blunder";
            case OUTLIER -> "outlier";
        };
        if (reading.state == ClusterPick.State.NO_TRAVEL_TIME) {
            log.warn("phases without a travel time", exclusion + "; such picks are not used");
        }
        return new Arrival(
                reading.observation,
                exclusion,
                exclusion == null ? 1 : 0,
                rounded(reading.distanceDeg()),
                rounded(reading.course.azimuthDeg()),
                source.takeOffDeg(reading),
                Double.isNaN(reading.residualS)
                        ? null
                        : rounded(reading.residualS - requireNonNullElse(pathErrorS, 0.0)),
                exclusion == null ? rounded(1 / reading.errorS) : 0,
                DelayedTimes.delayS(source.model, reading.observation.phase(), reading.station));
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }

    private void warnOfPaths(Set<ClusterPick.Group> farOff) {
        if (!farOff.isEmpty()) {
            log.warn(
                    "station-phases far off",
                    "the mean residual of " + Text.count(farOff.size(), "station-phase")
                            + " is far from the others', and takes no part in the hypocentroid: "
                            + farOff.stream()
                                    .limit(NAMED_GROUPS)
                                    .map(group -> (group.network().isEmpty() ? "" : group.network() + ".")
                                            + group.station() + " " + group.phase())
                                    .collect(Collectors.joining(", "))
                            + (farOff.size() > NAMED_GROUPS ? ", ..." : ""));
        }
    }

    private void warnOfDepths() {
        List<Source> held = shared.sources.stream()
                .filter(source -> !source.depthIsFree() && source.depth != Source.Depth.GIVEN)
                .toList();
        for (Source source : held) {
            log.warn(
                    "held depths",
                    "the depth of " + source.request.id() + " is held at "
                            + Numbers.fixed(source.at().depthKm(), 2) + " km, since "
                            + (source.depth == Source.Depth.AT_LIMIT
                                    ? "the model ends there"
                                    : "its picks do not determine it"));
        }
        if (shared.isAnchored() && shared.sources.stream().anyMatch(source -> source.depth == Source.Depth.GIVEN)) {
            log.warn(
                    "anchored depths",
                    "some depths are fixed, so the free ones are found relative to those, and share their error");
        }
        if (held.size() > shared.sources.size() / 4) {
            log.warn(
                    "the depths",
                    held.size() + " of " + shared.sources.size()
                            + " depths are held; consider --fixed-depth, or --hypocentroid epicentre to keep the input's mean depth");
        }
    }

    private void warnOfSize() {
        for (Source source : shared.sources) {
            if (isFarFromCluster(source)) {
                log.warn(
                        "events far from the cluster",
                        source.request.id() + " lies " + Numbers.fixed(fromCentreKm(source), 1)
                                + " km from the cluster's centre, and half of the stations within "
                                + Numbers.fixed(stationsKm, 1) + " km; its rays hardly share the others' errors");
            }
        }
    }

    /** Rays share their errors only if the cluster is small beside the distance to the stations. */
    private boolean isFarFromCluster(Source source) {
        return fromCentreKm(source) > stationsKm / 2;
    }

    private double fromCentreKm(Source source) {
        Hypocenter at = source.at();
        return Geodesy.course(centre.latitudeDeg(), centre.longitudeDeg(), at.latitudeDeg(), at.longitudeDeg())
                .distanceKm();
    }
}
