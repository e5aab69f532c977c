package io.hypoloc.catalog.internal;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.LinearFit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;

/**
 * The normal equations of all station delays at once. Each event enters with its own hypocentre and time projected out
 * (Pavlis and Booker, 1980), so the system has a row per station however many events there are.
 */
final class DelayEquations {
    /** Row i of the symmetric matrix has the columns up to i. */
    private final List<double[]> rows = new ArrayList<>();

    private double[] pull = new double[0];
    private double misfitS2;
    private long freedom;

    /** The new delays, in the order of the stations asked for. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Solution(double[] delaysS, RealMatrix covarianceS2) {
        /** The standard errors of the delays less a weighted sum of them, such as their mean. */
        double[] errorsS(double[] zeroWeights) {
            double[] withZero = covarianceS2.operate(zeroWeights);
            double ofZero = MathArrays.linearCombination(zeroWeights, withZero);
            double[] errorsS = new double[delaysS.length];
            Arrays.setAll(errorsS, a -> Math.sqrt(Math.max(covarianceS2.getEntry(a, a) - 2 * withZero[a] + ofZero, 0)));
            return errorsS;
        }
    }

    /** Adds an event, whose readings' weights are all multiplied by {@code weight}. */
    void add(LinearFit fit, double weight, ToIntFunction<LinearFit.Row> stationOf) {
        double[] step = fit.remainingStep();
        // By station: how its delay pulls on the event's unknowns.
        Map<Integer, double[]> coupling = new TreeMap<>();
        for (LinearFit.Row reading : fit.rows()) {
            int station = stationOf.applyAsInt(reading);
            grow(station + 1);
            double leftS = reading.residualS() - LinearFit.dot(reading.slopes(), step);
            double share = reading.weight() * reading.vpOverV();
            rows.get(station)[station] += weight * share * reading.vpOverV();
            pull[station] += weight * share * leftS;
            misfitS2 += weight * reading.weight() * leftS * leftS;
            double[] sum = coupling.computeIfAbsent(station, key -> new double[LinearFit.UNKNOWNS]);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += share * reading.slopes()[i];
            }
        }
        freedom += fit.freedom();
        int[] stations = coupling.keySet().stream().mapToInt(Integer::intValue).toArray();
        double[][] sums = coupling.values().toArray(double[][]::new);
        for (int a = 0; a < stations.length; a++) {
            double[] absorbed = fit.solve(sums[a]);
            double[] row = rows.get(stations[a]);
            for (int b = 0; b <= a; b++) {
                row[stations[b]] -= weight * LinearFit.dot(absorbed, sums[b]);
            }
        }
    }

    /**
     * Solves for some stations, and holds the others.
     *
     * @param currentS their delays when the events were located
     * @param dampingPerS a delay of its inverse costs as much as one typical residual
     */
    Solution solve(int[] stations, double[] currentS, double dampingPerS) {
        int count = stations.length;
        double varianceS2 = Math.max(misfitS2 / Math.max(freedom, 1), LinearFit.LEAST_VARIANCE_S2);
        double[][] normal = new double[count][count];
        double[] right = new double[count];
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < count; b++) {
                normal[a][b] = rows.get(Math.max(stations[a], stations[b]))[Math.min(stations[a], stations[b])];
            }
            // Without S picks the mean is free, and the second term keeps rounding from making its variance negative.
            double damping = varianceS2 * dampingPerS * dampingPerS + 1e-9 * (1 + Math.abs(normal[a][a]));
            normal[a][a] += damping;
            right[a] = pull[stations[a]] - damping * currentS[a];
        }
        RealMatrix inverse = new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false), 1e-9, 0)
                .getSolver()
                .getInverse();
        double[] delaysS = inverse.operate(right);
        Arrays.setAll(delaysS, a -> delaysS[a] + currentS[a]);
        return new Solution(delaysS, inverse.scalarMultiply(varianceS2));
    }

    /** Makes room for so many stations. */
    void grow(int stations) {
        if (stations > Limits.DELAY_STATIONS) {
            throw new InputException("the picks are of more than " + Limits.DELAY_STATIONS
                    + " stations, which is the limit for delays; --streams-set-unused leaves some out");
        }
        while (rows.size() < stations) {
            rows.add(new double[rows.size() + 1]);
        }
        pull = pull.length < stations ? Arrays.copyOf(pull, 2 * stations) : pull;
    }
}
