package io.hypoloc.robust.internal;

import java.util.Arrays;

/** Weighted draws from a posterior. The weights add up to 1. */
final class Samples {
    final int count;
    /** By unknown and draw. Like the other arrays, they may be longer than {@link #count}. */
    final double[][] values;

    final double[] weight;
    /** The log of the posterior density, less that of the highest draw. */
    final double[] logDensity;

    /** Collects draws whose weights have any scale. */
    static final class Builder {
        /** As a share of the mean weight. */
        private static final double NEGLIGIBLE = 0.01;

        private final double[][] values = new double[Trials.UNKNOWNS][];
        private final double[] weight;
        private final double[] logDensity;
        private int count;
        private double total;

        Builder(int capacity) {
            Arrays.setAll(values, unknown -> new double[capacity]);
            weight = new double[capacity];
            logDensity = new double[capacity];
        }

        void add(Trials trials, int trial, double log, double rawWeight) {
            for (int unknown = 0; unknown < Trials.UNKNOWNS; unknown++) {
                values[unknown][count] = trials.values[unknown][trial];
            }
            logDensity[count] = log;
            weight[count++] = rawWeight;
            total += rawWeight;
        }

        /** Drops the draws of no account, which are many. */
        Samples build() {
            int kept = 0;
            double keptTotal = 0;
            for (int draw = 0; draw < count; draw++) {
                if (weight[draw] > NEGLIGIBLE * total / count) {
                    for (double[] unknown : values) {
                        unknown[kept] = unknown[draw];
                    }
                    logDensity[kept] = logDensity[draw];
                    keptTotal += weight[draw];
                    weight[kept++] = weight[draw];
                }
            }
            count = kept;
            for (int draw = 0; draw < count; draw++) {
                weight[draw] /= keptTotal;
            }
            return new Samples(this);
        }
    }

    private Samples(Builder drawn) {
        count = drawn.count;
        values = drawn.values;
        weight = drawn.weight;
        logDensity = drawn.logDensity;
    }

    /** How many draws of equal weight would be as precise. */
    double effectiveCount() {
        double squares = 0;
        for (int draw = 0; draw < count; draw++) {
            squares += weight[draw] * weight[draw];
        }
        return 1 / squares;
    }

    double[] get(int draw) {
        double[] solution = new double[Trials.UNKNOWNS];
        for (int unknown = 0; unknown < Trials.UNKNOWNS; unknown++) {
            solution[unknown] = values[unknown][draw];
        }
        return solution;
    }

    double[] heaviest() {
        int heaviest = 0;
        for (int draw = 1; draw < count; draw++) {
            heaviest = weight[draw] > weight[heaviest] ? draw : heaviest;
        }
        return get(heaviest);
    }

    double[] mean() {
        double[] mean = new double[Trials.UNKNOWNS];
        for (int unknown = 0; unknown < Trials.UNKNOWNS; unknown++) {
            double sum = 0;
            for (int draw = 0; draw < count; draw++) {
                sum += weight[draw] * values[unknown][draw];
            }
            mean[unknown] = sum;
        }
        return mean;
    }

    /** Around {@code centre}, of as many unknowns as that has. */
    double[][] covariance(double[] centre) {
        return covariance(centre, weight);
    }

    /** With other weights. */
    double[][] covariance(double[] centre, double[] weights) {
        double[][] covariance = new double[centre.length][centre.length];
        for (int i = 0; i < centre.length; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = moment(weights, values[i], centre[i], values[j], centre[j]);
                covariance[j][i] = covariance[i][j];
            }
        }
        return covariance;
    }

    private double moment(double[] weights, double[] first, double firstCentre, double[] second, double secondCentre) {
        double sum = 0;
        for (int draw = 0; draw < count; draw++) {
            sum += weights[draw] * (first[draw] - firstCentre) * (second[draw] - secondCentre);
        }
        return sum;
    }

    /** So many draws of equal weight, taken at even steps of the summed weight. */
    Trials resample(int draws) {
        Trials trials = new Trials(draws);
        int draw = 0;
        double summed = weight[0];
        for (int trial = 0; trial < draws; trial++) {
            while (summed < (trial + 0.5) / draws && draw + 1 < count) {
                summed += weight[++draw];
            }
            trials.set(trial, get(draw));
        }
        return trials;
    }

    /**
     * The least value of a quantity, given per draw, up to which the draws hold {@code share} of the weight. It is a quickselect
     * whose loop has no branch, since one would go either way at random.
     */
    double quantile(double[] quantity, double share) {
        double[] keys = Arrays.copyOf(quantity, count);
        double[] weights = Arrays.copyOf(weight, count);
        double wanted = share;
        int from = 0;
        int last = count - 1;
        while (from < last) {
            int middle = (from + last) >>> 1;
            double pivot = keys[middle];
            double pivotWeight = weights[middle];
            keys[middle] = keys[last];
            weights[middle] = weights[last];
            int split = partition(keys, weights, from, last, pivot);
            double below = 0;
            for (int i = from; i < split; i++) {
                below += weights[i];
            }
            if (wanted <= below && split > from) {
                last = split - 1;
            } else if (wanted <= below + pivotWeight || split == last) {
                return pivot;
            } else {
                wanted -= below + pivotWeight;
                from = split;
                last--;
            }
        }
        return keys[from];
    }

    /** Moves the keys below the pivot to the front of the range, and returns where the others begin. */
    private static int partition(double[] keys, double[] weights, int from, int to, double pivot) {
        int split = from;
        for (int i = from; i < to; i++) {
            double key = keys[i];
            double moved = weights[i];
            keys[i] = keys[split];
            weights[i] = weights[split];
            keys[split] = key;
            weights[split] = moved;
            split += (int) (Double.doubleToRawLongBits(key - pivot) >>> 63);
        }
        return split;
    }
}
