package io.hypoloc.calibration.internal.decomposition;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.calibration.internal.linear.Equation;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Pick;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.time.Instant;

/** A usable pick, with its residual and derivatives at its event's present position. */
final class ClusterPick {
    /** No onset is read better; a smaller error would let one pick swamp the arithmetic. */
    private static final double LEAST_ERROR_S = 1e-4;

    private static final double MOST_ERROR_S = 1e3;

    final Observation observation;
    final Station station;
    final SpherePoint site;
    final Instant time;
    final Group group;
    final double errorS;

    /** As in {@link Equation}. */
    double[] derivatives = new double[Equation.UNKNOWNS];

    /** Observed minus computed; NaN without a travel time. */
    double residualS;

    Geodesy.Course course = new Geodesy.Course(0, 0);
    State state = State.USED;

    /** The picks that share a path error. The sensors of a station share theirs. */
    record Group(String network, String station, String phase) {}

    /** Whether it takes part. */
    enum State {
        USED,
        NO_TRAVEL_TIME,
        TOO_FAR,
        BLUNDER,
        OUTLIER
    }

    ClusterPick(Observation observation, Tuning tuning) {
        this.observation = observation;
        station = requireNonNull(observation.station());
        site = SpherePoint.of(station.latitudeDeg(), station.longitudeDeg());
        Pick pick = requireNonNull(observation.pick());
        time = pick.time();
        group = new Group(station.id().network(), station.id().station(), observation.phase());
        double statedS = requireNonNullElse(pick.uncertainty().eitherSideS(), 0.0);
        errorS = Math.min(
                Math.max(
                        statedS > 0 ? statedS : arrivesAsS(observation.phase()) ? tuning.sErrorS() : tuning.pErrorS(),
                        LEAST_ERROR_S),
                MOST_ERROR_S);
    }

    /** The last phase decides: sP arrives as P. */
    private static boolean arrivesAsS(String phase) {
        return phase.equals("s") || phase.startsWith("L") || phase.lastIndexOf('S') > phase.lastIndexOf('P');
    }

    boolean isUsed() {
        return state == State.USED;
    }

    double distanceDeg() {
        return course.distanceKm() / Geodesy.KM_PER_DEG;
    }

    Equation equation(int event, int groupNumber, double weight, boolean withDepth) {
        double[] own = derivatives;
        if (!withDepth) {
            own = own.clone();
            own[Equation.DEPTH] = 0;
        }
        return new Equation(event, groupNumber, own, residualS, weight);
    }

    double weight() {
        return 1 / (errorS * errorS);
    }
}
