package io.hypoloc.calibration.internal.decomposition;

import static io.hypoloc.calibration.internal.linear.Equation.DEPTH;
import static io.hypoloc.calibration.internal.linear.Equation.EAST;
import static io.hypoloc.calibration.internal.linear.Equation.NORTH;
import static io.hypoloc.calibration.internal.linear.Equation.TIME;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.calibration.internal.linear.Block;
import io.hypoloc.calibration.internal.linear.Equation;
import io.hypoloc.model.Arrival;
import io.hypoloc.model.Doubt;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Refusals;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.RayGeometry;
import io.hypoloc.traveltime.internal.curve.EventTravelTimes;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import io.hypoloc.traveltime.internal.curve.StationPhase;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An event while it is being located. */
final class Source {
    /** Turns a change of origin time into a distance, so that one tolerance serves both. */
    private static final double KM_PER_S = 10;

    /** At a station's own level travel times do not change with depth, so a free depth never starts there. */
    private static final double CLEARANCE_KM = 0.5;

    /** A step through the model's limit ends at the limit if it starts this close to it. */
    private static final double LAST_KM = 0.2;

    final LocationRequest request;
    final List<ClusterPick> readings;
    Depth depth;

    /** Whether the user wants the cluster's mean depth to stay as in the input. */
    final boolean keepsMeanDepth;

    /** Why it is no longer part of the cluster. */
    Outcome.@Nullable NotLocated failure;

    final TravelTimes model;
    private final EventTravelTimes travelTimes;
    private final double[] travelled = new double[Equation.UNKNOWNS];
    private Hypocenter at;
    private StepLimit across = new StepLimit();
    private StepLimit down = new StepLimit();

    /** Whether the depth is solved for, or why not. */
    enum Depth {
        FREE,
        GIVEN,
        /** It presses against the top or the bottom of the model. */
        AT_LIMIT,
        UNDETERMINED
    }

    /** The time of {@code start} does not matter; the picks give a better one. */
    Source(LocationRequest request, Hypocenter start, TravelTimes model, Tuning tuning) {
        this.request = request;
        this.model = model;
        keepsMeanDepth = tuning.hypocentroid().freedom() != Tuning.Freedom.FREE;
        readings = request.observations().stream()
                .filter(Observation::used)
                .map(observation -> new ClusterPick(observation, tuning))
                .toList();
        travelTimes = EventTravelTimes.of(
                model,
                readings.stream()
                        .map(reading -> new StationPhase(reading.observation.phase(), reading.station))
                        .toList());
        depth = request.fixedDepthKm() == null ? Depth.FREE : Depth.GIVEN;
        double freeKm = Math.max(
                Math.abs(start.depthKm()) < CLEARANCE_KM ? CLEARANCE_KM : start.depthKm(),
                model.minDepthKm() + CLEARANCE_KM);
        at = new Hypocenter(
                readings.isEmpty() ? start.time() : readings.get(0).time,
                start.latitudeDeg(),
                start.longitudeDeg(),
                requireNonNullElse(request.fixedDepthKm(), Math.min(freeKm, model.maxDepthKm())));
        if (at.depthKm() < model.minDepthKm() || at.depthKm() > model.maxDepthKm()) {
            failure = Refusals.depthOutside(at.depthKm(), model.minDepthKm(), model.maxDepthKm());
            return;
        }
        look();
        double lateS = Statistics.median(used().mapToDouble(reading -> reading.residualS));
        place(0, 0, 0, Double.isNaN(lateS) ? 0 : lateS);
        double farthestKm = requireNonNullElse(request.maxDistanceKm(), Double.POSITIVE_INFINITY);
        readings.stream()
                .filter(reading -> reading.course.distanceKm() > farthestKm)
                .forEach(reading -> reading.state = ClusterPick.State.TOO_FAR);
    }

    Hypocenter at() {
        return at;
    }

    /** From its start, along north, east or depth. */
    double travelledKm(int axis) {
        return travelled[axis];
    }

    Stream<ClusterPick> used() {
        return readings.stream().filter(ClusterPick::isUsed);
    }

    boolean depthIsFree() {
        return depth == Depth.FREE;
    }

    @Nullable
    Double takeOffDeg(ClusterPick pick) {
        return RayGeometry.takeOffDeg(model, pick.observation.phase(), at, pick.station);
    }

    /** Those that concern the model. */
    List<Doubt> doubts(List<Arrival> arrivals) {
        return RayGeometry.doubts(model, arrivals);
    }

    /** Resets the step limits, and frees a depth that was held at the model's limit. */
    void forgetSteps() {
        depth = depth == Depth.AT_LIMIT ? Depth.FREE : depth;
        across = new StepLimit();
        down = new StepLimit();
    }

    void restartAt(double depthKm) {
        place(0, 0, depthKm - at.depthKm(), 0);
    }

    /** Takes as much of the wanted move as is safe, and returns the largest change as km. */
    double move(double[] wanted, Block block) {
        double[] move = wanted.clone();
        if (depthIsFree()) {
            double roomKm = (move[DEPTH] < 0 ? model.minDepthKm() : model.maxDepthKm()) - at.depthKm();
            if (Math.abs(move[DEPTH]) > Math.abs(roomKm) && Math.abs(roomKm) < LAST_KM) {
                depth = Depth.AT_LIMIT;
                block.force(move, DEPTH, roomKm);
            } else {
                // Only half the way to the limit: there the depth may have no derivative, and could not leave again.
                double depthKm = Math.abs(move[DEPTH]) < Math.abs(roomKm) ? move[DEPTH] : roomKm / 2;
                block.force(move, DEPTH, depthKm * down.share(depthKm, 0));
            }
        } else {
            move[DEPTH] = 0;
        }
        double share = across.share(move[NORTH], move[EAST]);
        double timeS = move[TIME] + block.timeFor((share - 1) * move[NORTH], (share - 1) * move[EAST], 0);
        place(share * move[NORTH], share * move[EAST], move[DEPTH], timeS);
        return Math.max(
                Math.max(share * Math.hypot(move[NORTH], move[EAST]), Math.abs(move[DEPTH])),
                KM_PER_S * Math.abs(timeS));
    }

    private void place(double northKm, double eastKm, double depthKm, double timeS) {
        travelled[NORTH] += northKm;
        travelled[EAST] += eastKm;
        travelled[DEPTH] += depthKm;
        SpherePoint end =
                new SpherePoint().setOffset(SpherePoint.of(at.latitudeDeg(), at.longitudeDeg()), eastKm, northKm);
        at = new Hypocenter(
                Durations.plusSeconds(at.time(), timeS),
                end.latitudeDeg(),
                end.longitudeDeg(),
                Math.max(model.minDepthKm(), Math.min(at.depthKm() + depthKm, model.maxDepthKm())));
        look();
    }

    /** Computes the residuals and derivatives of the present position. */
    private void look() {
        SpherePoint epicentre = SpherePoint.of(at.latitudeDeg(), at.longitudeDeg());
        if (!travelTimes.moveTo(epicentre)) {
            failure = new Outcome.NotLocated(
                    Outcome.Reason.NO_SOLUTION, "it lies outside the region of the travel-time model");
            return;
        }
        double[] timeS = new double[readings.size()];
        double[] perDistance = new double[timeS.length];
        double[] perDepth = new double[timeS.length];
        travelTimes.rays(at.depthKm(), timeS, perDistance, perDepth);
        for (int k = 0; k < timeS.length; k++) {
            ClusterPick reading = readings.get(k);
            reading.course = new Geodesy.Course(
                    epicentre.distanceDeg(reading.site) * Geodesy.KM_PER_DEG, epicentre.azimuthDeg(reading.site));
            double azimuth = Math.toRadians(reading.course.azimuthDeg());
            reading.derivatives = new double[] {
                -perDistance[k] * Math.cos(azimuth), -perDistance[k] * Math.sin(azimuth), perDepth[k], 1
            };
            reading.residualS = Durations.secondsBetween(at.time(), reading.time) - timeS[k];
            // It stays out until the next screening, or an event at the edge of a branch would never settle.
            if (Double.isNaN(timeS[k]) && reading.state != ClusterPick.State.TOO_FAR) {
                reading.state = ClusterPick.State.NO_TRAVEL_TIME;
            }
        }
    }
}
