package io.hypoloc.inversion.internal;

import java.util.Arrays;

/** A weighted sum of a few parameters, such as the difference between two layers. */
final class Combination {
    private final int[] parameters;
    private final double[] factors;

    private Combination(int[] parameters, double[] factors) {
        this.parameters = parameters;
        this.factors = factors;
    }

    static Combination of(int parameter) {
        return new Combination(new int[] {parameter}, new double[] {1});
    }

    Combination plus(double factor, int parameter) {
        Combination longer = new Combination(
                Arrays.copyOf(parameters, parameters.length + 1), Arrays.copyOf(factors, factors.length + 1));
        longer.parameters[parameters.length] = parameter;
        longer.factors[factors.length] = factor;
        return longer;
    }

    Combination negated() {
        return new Combination(
                parameters, Arrays.stream(factors).map(factor -> -factor).toArray());
    }

    boolean dependsOn(Unknowns unknowns) {
        return Arrays.stream(parameters).anyMatch(unknowns::isFree);
    }

    double valueIn(Earth earth) {
        double sum = 0;
        for (int i = 0; i < parameters.length; i++) {
            sum += factors[i] * earth.value(parameters[i]);
        }
        return sum;
    }

    /** By how much a step in the unknowns changes it. */
    double change(Unknowns unknowns, double[] step) {
        double sum = 0;
        for (int i = 0; i < parameters.length; i++) {
            sum += unknowns.isFree(parameters[i]) ? factors[i] * step[unknowns.column(parameters[i])] : 0;
        }
        return sum;
    }

    /** Adds so many times its gradient to a vector over the unknowns. */
    void addGradient(Unknowns unknowns, double times, double[] vector) {
        for (int i = 0; i < parameters.length; i++) {
            if (unknowns.isFree(parameters[i])) {
                vector[unknowns.column(parameters[i])] += times * factors[i];
            }
        }
    }

    /** Adds so many times the outer product of its gradient to a matrix over the unknowns. */
    void addOuterProduct(Unknowns unknowns, double times, double[][] matrix) {
        for (int i = 0; i < parameters.length; i++) {
            if (unknowns.isFree(parameters[i])) {
                addGradient(unknowns, times * factors[i], matrix[unknowns.column(parameters[i])]);
            }
        }
    }

    /** Adds so many times the square of each element of its gradient. */
    void addSquares(Unknowns unknowns, double times, double[] vector) {
        for (int i = 0; i < parameters.length; i++) {
            if (unknowns.isFree(parameters[i])) {
                vector[unknowns.column(parameters[i])] += times * factors[i] * factors[i];
            }
        }
    }
}
