package io.hypoloc.model.internal;

import io.hypoloc.model.Arrival;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;

/** An event's weighted least-squares problem, linearised at its solution. The unknowns are east, north, down and time. */
public final class LinearFit {
    public static final int UNKNOWNS = 4;
    public static final int DOWN = 2;

    /** What rounding to 0.01 s leaves in a time, however exact the pick. */
    public static final double LEAST_VARIANCE_S2 = 0.01 * 0.01 / 12;

    private static final double LEAST_REACH_KM = 1;

    private final List<Row> rows;
    private final int freedom;
    private final double misfitS2;
    private final double damping;
    private final double[][] inverse;

    /**
     * An arrival that had weight.
     *
     * @param slopes of its computed time by each unknown, in s/km and s/s; 0 by a depth that was held
     */
    @SuppressWarnings("ArrayRecordComponent") // Read in inner loops, and never compared.
    public record Row(Arrival arrival, double weight, double residualS, double[] slopes) {}

    /**
     * Rays that all leave horizontally, or all run along one layer, say nothing of depth. So the source is also taken to
     * lie within about {@code reachKm} of the solution, which keeps such an axis finite and leaves any other as it is.
     *
     * @param rows at least one
     * @param reachKm from the source to its farthest station
     */
    public LinearFit(List<Row> rows, boolean depthHeld, double reachKm) {
        this.rows = List.copyOf(rows);
        // With four arrivals Hypo71 holds the depth, so one degree of freedom is left.
        freedom = Math.max(rows.size() - (depthHeld ? UNKNOWNS - 1 : UNKNOWNS), 1);
        double[][] normal = new double[UNKNOWNS][UNKNOWNS];
        double squares = 0;
        for (Row row : rows) {
            addOuter(normal, row.weight(), row.slopes());
            squares += row.weight() * row.residualS() * row.residualS();
        }
        misfitS2 = Math.max(squares, freedom * LEAST_VARIANCE_S2);
        damping = misfitS2 / freedom / Math.pow(Math.max(reachKm, LEAST_REACH_KM), 2);
        for (int i = 0; i <= DOWN; i++) {
            // The second term outweighs the rounding of the sums, whatever the misfit.
            normal[i][i] += damping + 1e-13 * normal[i][i];
        }
        inverse = new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false), 1e-9, 0)
                .getSolver()
                .getInverse()
                .getData();
    }

    public List<Row> rows() {
        return rows;
    }

    /** Rows less unknowns, and at least 1. */
    public int freedom() {
        return freedom;
    }

    /** From the solution to the least-squares minimum, which a solver that drops small steps stops short of. */
    public double[] remainingStep() {
        double[] pull = new double[UNKNOWNS];
        for (Row row : rows) {
            for (int i = 0; i < UNKNOWNS; i++) {
                pull[i] += row.weight() * row.residualS() * row.slopes()[i];
            }
        }
        return solve(pull);
    }

    /** With the weights taken as inverse variances. */
    public double depthErrorKm() {
        return Math.sqrt(misfitS2 / freedom * inverse[DOWN][DOWN]);
    }

    /** The inverse of the normal matrix, times a vector. */
    public double[] solve(double[] vector) {
        double[] product = new double[UNKNOWNS];
        for (int i = 0; i < UNKNOWNS; i++) {
            product[i] = dot(inverse[i], vector);
        }
        return product;
    }

    /**
     * The covariance of the unknowns, scaled by the residuals.
     *
     * @param precisions the inverse variance of each reading, up to a common factor. Where these are the weights, the
     *     result is s^2 (G'WG)^-1; where they are not, the weights let through more noise than that admits
     */
    public double[][] covariance(double[] precisions) {
        double[][] noise = new double[UNKNOWNS][UNKNOWNS];
        double total = 0;
        for (int n = 0; n < precisions.length; n++) {
            Row row = rows.get(n);
            addOuter(noise, row.weight() * row.weight() / precisions[n], row.slopes());
            total += row.weight() / precisions[n];
        }
        double mean = total / precisions.length;
        double absorbed = 0;
        for (int i = 0; i < UNKNOWNS; i++) {
            absorbed += dot(inverse[i], noise[i]);
        }
        // The misfit that rows of unit variance would leave: N - 4 if the weights are the precisions.
        double expected = total - absorbed;
        double varianceS2 = misfitS2 / (precisions.length > UNKNOWNS ? Math.max(expected, 0.1 * mean) : mean);
        for (int i = 0; i <= DOWN; i++) {
            noise[i][i] += damping * mean;
        }
        double[][] covariance = new double[UNKNOWNS][UNKNOWNS];
        for (int i = 0; i < UNKNOWNS; i++) {
            double[] spread = new double[UNKNOWNS];
            for (int k = 0; k < UNKNOWNS; k++) {
                spread[k] = dot(noise[k], inverse[i]);
            }
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = varianceS2 * dot(inverse[j], spread);
                covariance[j][i] = covariance[i][j];
            }
        }
        return covariance;
    }

    /** Of two vectors over the unknowns. */
    public static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
    }

    private static void addOuter(double[][] sum, double factor, double[] vector) {
        for (int i = 0; i < UNKNOWNS; i++) {
            for (int j = 0; j < UNKNOWNS; j++) {
                sum[i][j] += factor * (vector[i] * vector[j]);
            }
        }
    }
}
