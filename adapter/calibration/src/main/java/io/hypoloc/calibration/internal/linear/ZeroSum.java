package io.hypoloc.calibration.internal.linear;

import static io.hypoloc.calibration.internal.linear.Equation.UNKNOWNS;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Turns an inverse into that among the moves which sum to zero, by a Lagrange multiplier per unknown. */
final class ZeroSum {
    private final Blocks blocks;
    private final UnaryOperator<double[]> inverse;
    private final List<double[]> responses;
    private final UnaryOperator<double[]> multipliers;

    ZeroSum(Blocks blocks, UnaryOperator<double[]> inverse) {
        this.blocks = blocks;
        this.inverse = inverse;
        responses = IntStream.range(0, UNKNOWNS)
                .mapToObj(j -> inverse.apply(blocks.toAll(Vectors.unit(UNKNOWNS, j))))
                .toList();
        double[][] rows = responses.stream().map(blocks::total).toArray(double[][]::new);
        for (int j = 0; j < UNKNOWNS; j++) {
            // With all depths fixed, nothing is asked of their sum.
            rows[j][j] = rows[j][j] == 0 ? 1 : rows[j][j];
        }
        multipliers = Vectors.times(Vectors.inverse(UNKNOWNS, Vectors.times(rows)));
    }

    double[] solve(double[] sums) {
        double[] moves = inverse.apply(sums);
        return corrected(moves, blocks.total(moves), responses);
    }

    /** The moves by which a solution is corrected, one per unknown. */
    List<double[]> responses() {
        return responses;
    }

    /** Corrects a linear image of a free solution whose moves add up to {@code total}, given the images of the responses. */
    double[] corrected(double[] image, double[] total, List<double[]> images) {
        double[] factors = multipliers.apply(total);
        for (int j = 0; j < UNKNOWNS; j++) {
            Vectors.add(image, -factors[j], images.get(j));
        }
        return image;
    }
}
