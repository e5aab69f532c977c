package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import io.hypoloc.traveltime.internal.curve.TravelTimeResult;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The weighted least-squares problem of one event at a trial hypocentre. The unknowns are east, north and down in km,
 * and the origin time. It is filled again and again, so it serves one thread.
 */
final class HypocenterEquations {
    static final int UNKNOWNS = 4;
    static final int EAST = 0;
    static final int NORTH = 1;
    static final int DOWN = 2;
    static final int TIME = 3;

    /** Keeps a direction that no ray constrains finite: the source is taken to lie within some 100 km. */
    private static final double LEAST_PRECISION = 1e-4;

    final double[] residualsS;
    final double[] weights;
    /** Of each pick's computed time, by each unknown. */
    final double[][] slopes;

    private final EventPicks.Onset[] onsets;
    private final Earth earth;
    private final double[] scalesS;
    private final TravelTimeResult ray = new TravelTimeResult();
    /** The lower Cholesky factor of the normal matrix. */
    private final double[][] factor = new double[UNKNOWNS][UNKNOWNS];

    private boolean depthHeld;

    /** {@code slackS} widens the scale of every pick, which smooths the misfit for a start far from its minimum. */
    HypocenterEquations(EventPicks event, Earth earth, ErrorModel errors, double slackS) {
        onsets = event.onsets().toArray(new EventPicks.Onset[0]);
        this.earth = earth;
        residualsS = new double[onsets.length];
        weights = new double[onsets.length];
        slopes = new double[onsets.length][UNKNOWNS];
        scalesS = new double[onsets.length];
        for (int i = 0; i < onsets.length; i++) {
            scalesS[i] = errors.scaleS(onsets[i]) + slackS;
        }
    }

    /** Finds residuals and slopes, and if {@code inLayerS} is present the time that each ray spends in each layer. */
    void trace(SpherePoint epicentre, double depthKm, double timeS, double @Nullable [][] inLayerS) {
        Network.Sensor sensor = null;
        double distanceKm = 0;
        double east = 0;
        double north = 0;
        for (int i = 0; i < onsets.length; i++) {
            EventPicks.Onset onset = onsets[i];
            if (sensor == null || sensor.point() != onset.sensor().point()) {
                sensor = onset.sensor();
                distanceKm = epicentre.ellipsoidKm(sensor.point());
                east = epicentre.eastward(sensor.point());
                north = epicentre.northward(sensor.point());
                double length = Math.sqrt(east * east + north * north) + Double.MIN_NORMAL;
                east /= length;
                north /= length;
            }
            earth.rays()
                    .trace(
                            onset.wave(),
                            distanceKm,
                            depthKm,
                            sensor.depthKm(),
                            ray,
                            inLayerS == null ? null : inLayerS[i]);
            residualsS[i] = onset.timeS() - timeS - ray.timeS - earth.delayS(sensor.site(), onset.wave());
            double slownessSKm = ray.slownessSDeg / Geodesy.KM_PER_DEG;
            slopes[i][EAST] = -slownessSKm * east;
            slopes[i][NORTH] = -slownessSKm * north;
            slopes[i][DOWN] = ray.perDepthSKm;
            slopes[i][TIME] = 1;
        }
    }

    /** Moves the origin time so that the median residual is 0, and returns by how much. */
    double centreTime() {
        double[] sorted = residualsS.clone();
        Arrays.sort(sorted);
        double shiftS = Statistics.quantile(sorted, 0.5);
        shiftTime(shiftS);
        return shiftS;
    }

    void shiftTime(double laterS) {
        for (int i = 0; i < residualsS.length; i++) {
            residualsS[i] -= laterS;
        }
    }

    double misfit() {
        double sum = 0;
        for (int i = 0; i < onsets.length; i++) {
            sum += ErrorModel.misfit(residualsS[i], scalesS[i]);
        }
        return sum;
    }

    /** Weighs the picks by their residuals and factors the normal matrix. The methods below need this. */
    void factorise(boolean holdsDepth) {
        depthHeld = holdsDepth;
        for (double[] row : factor) {
            Arrays.fill(row, 0);
        }
        for (int i = 0; i < onsets.length; i++) {
            weights[i] = ErrorModel.weight(residualsS[i], scalesS[i]);
            for (int a = 0; a < UNKNOWNS; a++) {
                double weighted = weights[i] * slopes[i][a];
                for (int b = 0; b <= a; b++) {
                    factor[a][b] += weighted * slopes[i][b];
                }
            }
        }
        // Written out, since a library's matrix objects would cost more than the rays.
        for (int a = 0; a < UNKNOWNS; a++) {
            factor[a][a] += LEAST_PRECISION + 1e-12 * factor[a][a];
            for (int b = 0; b <= a; b++) {
                double sum = factor[a][b];
                for (int k = 0; k < b; k++) {
                    sum -= factor[a][k] * factor[b][k];
                }
                factor[a][b] = a == b ? Math.sqrt(sum) : isHeld(a) || isHeld(b) ? 0 : sum / factor[b][b];
            }
        }
    }

    /** Fills in the step of Gauss and Newton, and returns the fall in misfit that it promises. */
    double step(double[] step) {
        Arrays.fill(step, 0);
        for (int i = 0; i < onsets.length; i++) {
            for (int a = 0; a < UNKNOWNS; a++) {
                step[a] += weights[i] * residualsS[i] * slopes[i][a];
            }
        }
        double fall = substituteForward(step) / 2;
        for (int a = UNKNOWNS - 1; a >= 0; a--) {
            for (int k = a + 1; k < UNKNOWNS; k++) {
                step[a] -= factor[k][a] * step[k];
            }
            step[a] /= factor[a][a];
        }
        return fall;
    }

    /**
     * Fills in a pick's row of an orthonormal basis for the weighted residuals that the hypocentre can absorb, and
     * returns the row's squared length, the pick's leverage.
     */
    double basisRow(int pick, double[] row) {
        double root = Math.sqrt(weights[pick]);
        for (int a = 0; a < UNKNOWNS; a++) {
            row[a] = root * slopes[pick][a];
        }
        return substituteForward(row);
    }

    private double substituteForward(double[] vector) {
        double squares = 0;
        for (int a = 0; a < UNKNOWNS; a++) {
            for (int k = 0; k < a; k++) {
                vector[a] -= factor[a][k] * vector[k];
            }
            vector[a] = isHeld(a) ? 0 : vector[a] / factor[a][a];
            squares += vector[a] * vector[a];
        }
        return squares;
    }

    private boolean isHeld(int unknown) {
        return depthHeld && unknown == DOWN;
    }
}
