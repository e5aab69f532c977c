package io.hypoloc.robust.internal;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.DepthSearch;
import io.hypoloc.model.Doubt;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Coverage;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Residuals;
import io.hypoloc.traveltime.Ray;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.RayGeometry;
import io.hypoloc.traveltime.internal.curve.DelayedTimes;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import io.hypoloc.traveltime.internal.curve.StationPhase;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a sampled posterior into an origin. Residuals are against the back end's own times, without the event's stretch, and
 * the origin time centres them. So anyone can compute them again from the origin and the model.
 */
final class OriginBuilder {
    static final String DEPTH_AT_LIMIT = "depth at its limit";

    private static final int OUTLIER_DRAWS = 64;

    private final TravelTimes model;
    private final LocationRequest request;
    private final EventSolution event;
    private final PickSelection selection;
    private final EventPicks picks;
    private final SpherePoint epicentre;
    private final double latitudeDeg;
    private final double longitudeDeg;
    private final double depthKm;
    // By observation:
    private final @Nullable Ray[] rays;
    private final double[] outlierProbability;

    OriginBuilder(TravelTimes model, LocationRequest request, EventSolver.Solved solved) {
        this.model = model;
        this.request = request;
        event = solved.event();
        selection = solved.selection();
        picks = event.posterior().picks;
        epicentre = picks.map.place(event.solution()[Trials.EAST], event.solution()[Trials.NORTH], new SpherePoint());
        latitudeDeg = epicentre.latitudeDeg();
        longitudeDeg = epicentre.longitudeDeg();
        depthKm = event.solution()[Trials.DEPTH];
        rays = new Ray[request.observations().size()];
        outlierProbability = new double[rays.length];
        for (int i = 0; i < rays.length; i++) {
            Observation observation = request.observations().get(i);
            Station station = observation.station();
            rays[i] = station == null ? null : ray(new StationPhase(observation.phase(), station));
        }
        for (Posterior.PickResiduals fit :
                event.posterior().residuals(event.samples().resample(OUTLIER_DRAWS))) {
            outlierProbability[fit.pick().observation()] = Math.rint(1e3 * fit.outlierProbability()) / 1e3;
        }
    }

    private @Nullable Ray ray(StationPhase at) {
        return model.ray(at.phase(), latitudeDeg, longitudeDeg, depthKm, at.station(), true)
                .or(() -> model.ray(
                        BackEndTimes.asFirstArrival(at).phase(),
                        latitudeDeg,
                        longitudeDeg,
                        depthKm,
                        at.station(),
                        true))
                .orElse(null);
    }

    Origin build(Origin.Method method, double confidence) {
        double[] solution = event.solution().clone();
        solution[Trials.TIME] = originS();
        List<Arrival> arrivals = new ArrayList<>();
        for (int i = 0; i < rays.length; i++) {
            arrivals.add(arrival(i, solution[Trials.TIME]));
        }
        boolean depthFixed = event.posterior().prior.depths().isFixed();
        return new Origin(
                new Hypocenter(picks.instantOf(solution[Trials.TIME]), latitudeDeg, longitudeDeg, depthKm),
                new Regions(event.samples(), solution, picks.map, confidence).uncertainty(depthFixed),
                depthFixed ? Set.of(Origin.Fixed.DEPTH) : Set.of(),
                method,
                quality(arrivals),
                Origin.Remarks.NONE,
                arrivals,
                DepthSearch.NONE,
                doubts(arrivals));
    }

    private List<Doubt> doubts(List<Arrival> arrivals) {
        List<Doubt> doubts = new ArrayList<>(RayGeometry.doubts(model, arrivals));
        EventSolution.Rival rival = event.rival();
        if (rival != null) {
            doubts.add(new Doubt(
                    Doubt.RIVAL_SOLUTION,
                    Numbers.fixed(rival.separationKm(), rival.separationKm() < 1 ? 3 : 1)
                            + " km away, with a probability of " + Math.round(100 * rival.probability()) + " %"));
        }
        DepthRange depths = event.posterior().prior.depths();
        double peakKm = event.peaks().get(0).solution()[Trials.DEPTH];
        // Many sound events are best fitted at the surface, so only a limit underground counts.
        if (!depths.isFixed()
                && (peakKm > depths.bottomKm() - 1e-6 || (peakKm < depths.topKm() + 1e-6 && depths.topKm() > 0))) {
            doubts.add(
                    new Doubt(DEPTH_AT_LIMIT, "the picks ask for a depth beyond " + Numbers.fixed(peakKm, 1) + " km"));
        }
        return doubts;
    }

    /** The posterior's origin time, plus the mean by which its stretch lengthens the times of the good picks. */
    private double originS() {
        ErrorModel errors = event.posterior().errors;
        double pStretch = errors.stretchOfP(event.solution()[Trials.STRETCH]);
        double sStretch = errors.stretchOfS(event.solution()[Trials.STRETCH], event.solution()[Trials.S_STRETCH]);
        double sumS = 0;
        double total = Double.MIN_NORMAL;
        for (int i = 0; i < picks.count; i++) {
            int observation = picks.picks.get(i).observation();
            Ray ray = rays[observation];
            double pathS = ray == null ? 0 : Math.min(ray.timeS(), ErrorModel.LONGEST_PATH_S);
            double weight = weight(observation);
            sumS += weight * pathS * (picks.isS[i] ? sStretch : pStretch);
            total += weight;
        }
        return event.solution()[Trials.TIME] + sumS / total;
    }

    /** A pick that is more likely wrong than right has none: even a small weight would let its square decide the RMS. */
    private double weight(int observation) {
        return outlierProbability[observation] > 0.5 ? 0 : Math.rint(1e3 * (1 - outlierProbability[observation])) / 1e3;
    }

    private Arrival arrival(int index, double originS) {
        Observation observation = request.observations().get(index);
        String exclusion = selection.exclusion(index);
        Pick pick = observation.pick();
        Station station = observation.station();
        if (pick == null || station == null) {
            return new Arrival(observation, exclusion, 0, null, null, null, null, 0.0);
        }
        SpherePoint site = EventPicks.pointOf(station);
        Ray ray = rays[index];
        return new Arrival(
                observation,
                exclusion,
                exclusion == null ? 1 : 0,
                epicentre.distanceDeg(site),
                epicentre.azimuthDeg(site),
                ray == null ? null : Math.rint(100 * ray.takeOffDeg()) / 100,
                ray == null ? null : Math.rint(1e6 * (picks.secondsOf(pick.time()) - originS - ray.timeS())) / 1e6,
                exclusion == null ? weight(index) : 0,
                DelayedTimes.delayS(model, observation.phase(), station),
                null,
                exclusion == null ? outlierProbability[index] : null);
    }

    private Origin.Quality quality(List<Arrival> arrivals) {
        double weightedSquares = 0;
        double weights = 0;
        for (UsedPick pick : picks.picks) {
            Double residualS = arrivals.get(pick.observation()).residualS();
            double square = residualS == null ? 0 : residualS * residualS;
            double weight = weight(pick.observation());
            weightedSquares += weight * square;
            weights += weight;
        }
        Double unweightedRmsS = Residuals.unweightedRmsS(arrivals);
        Coverage coverage = new Coverage(arrivals, true);
        return new Origin.Quality(
                weights == 0 ? unweightedRmsS : Double.valueOf(Math.sqrt(weightedSquares / weights)),
                coverage.gapDeg(),
                coverage.secondaryGapDeg(),
                coverage.distances(true),
                coverage.stations(false),
                coverage.stations(true),
                coverage.depthPhases(),
                null,
                unweightedRmsS);
    }
}
