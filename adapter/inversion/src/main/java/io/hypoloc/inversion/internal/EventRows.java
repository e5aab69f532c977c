package io.hypoloc.inversion.internal;

import static io.hypoloc.inversion.internal.HypocenterEquations.UNKNOWNS;

import io.hypoloc.model.internal.Wave;

/**
 * One event's equations in the crust and the delays, each multiplied by the root of its pick's weight. What the event's
 * own hypocentre can absorb is projected out (Pavlis and Booker, 1980), so the events add no unknowns.
 */
final class EventRows {
    final double[] residuals;
    /** For each of the crust's columns, the derivatives of all picks. */
    final double[][] byCrust;
    /** For each pick, the column of its delay and the derivative by that. */
    final int[] delayColumns;

    final double[] byDelay;
    /** The derivatives by the origin time, which are the roots of the weights. */
    final double[] byTime;

    /** A row per pick. */
    private final double[][] basis;

    EventRows(EventFit fit, Earth earth, ErrorModel errors, Unknowns unknowns) {
        int picks = fit.event().size();
        double[][] inLayerS = unknowns.crustCount() == 0 ? null : new double[picks][earth.layers()];
        HypocenterEquations equations = new HypocenterEquations(fit.event(), earth, errors, 0);
        equations.trace(fit.epicentre(), fit.depthKm(), fit.timeS(), inLayerS);
        equations.factorise(fit.depthHeld());
        residuals = new double[picks];
        byCrust = new double[unknowns.crustCount()][picks];
        delayColumns = new int[picks];
        byDelay = new double[picks];
        byTime = new double[picks];
        basis = new double[picks][UNKNOWNS];
        for (int i = 0; i < picks; i++) {
            EventPicks.Onset onset = fit.event().onsets().get(i);
            int site = onset.sensor().site();
            double root = Math.sqrt(equations.weights[i]);
            equations.basisRow(i, basis[i]);
            byTime[i] = root;
            residuals[i] = root * equations.residualsS[i];
            delayColumns[i] = unknowns.column(earth.delayParameter(site, onset.wave()));
            byDelay[i] = root * earth.delayFactor(onset.wave());
            for (int layer = 0; inLayerS != null && layer < earth.layers(); layer++) {
                add(unknowns.column(earth.vpParameter(layer)), i, -root * inLayerS[i][layer]);
                if (onset.wave() == Wave.S) {
                    add(unknowns.column(earth.ratioParameter(layer)), i, root * inLayerS[i][layer]);
                }
            }
            if (onset.wave() == Wave.S && earth.form() == Earth.Form.HYPO71) {
                add(unknowns.column(earth.ratioParameter(0)), i, root * earth.delayS(site, Wave.S));
            }
        }
    }

    int size() {
        return residuals.length;
    }

    /** Fills in what the delays of a vector over the unknowns do to the picks. */
    void changesBy(double[] vector, double[] changes) {
        for (int i = 0; i < delayColumns.length; i++) {
            changes[i] = delayColumns[i] == Unknowns.HELD ? 0 : byDelay[i] * vector[delayColumns[i]];
        }
    }

    /** Takes from a vector over the picks what the hypocentre absorbs. */
    void project(double[] vector) {
        double east = 0;
        double north = 0;
        double down = 0;
        double time = 0;
        for (int i = 0; i < basis.length; i++) {
            double[] row = basis[i];
            east += row[0] * vector[i];
            north += row[1] * vector[i];
            down += row[2] * vector[i];
            time += row[3] * vector[i];
        }
        for (int i = 0; i < basis.length; i++) {
            double[] row = basis[i];
            vector[i] -= row[0] * east + row[1] * north + row[2] * down + row[3] * time;
        }
    }

    /** What the delays of two picks add to the normal matrix. */
    double coupling(int i, int j) {
        double absorbed = 0;
        for (int k = 0; k < UNKNOWNS; k++) {
            absorbed += basis[i][k] * basis[j][k];
        }
        return byDelay[i] * byDelay[j] * ((i == j ? 1 : 0) - absorbed);
    }

    /** Adds the transposed equations, times a vector over the picks, to a vector over the unknowns. */
    void addTransposed(double[] vector, double[] sum) {
        for (int column = 0; column < byCrust.length; column++) {
            double[] derivatives = byCrust[column];
            double product = 0;
            for (int i = 0; i < derivatives.length; i++) {
                product += derivatives[i] * vector[i];
            }
            sum[column] += product;
        }
        addTransposedDelays(vector, sum);
    }

    void addTransposedDelays(double[] vector, double[] sum) {
        for (int i = 0; i < delayColumns.length; i++) {
            if (delayColumns[i] != Unknowns.HELD) {
                sum[delayColumns[i]] += byDelay[i] * vector[i];
            }
        }
    }

    private void add(int column, int pick, double derivative) {
        if (column != Unknowns.HELD) {
            byCrust[column][pick] += derivative;
        }
    }
}
