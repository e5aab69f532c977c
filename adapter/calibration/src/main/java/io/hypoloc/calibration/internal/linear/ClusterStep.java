package io.hypoloc.calibration.internal.linear;

import static io.hypoloc.calibration.internal.linear.Equation.UNKNOWNS;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;

/**
 * Solves for the cluster vectors (Jordan and Sverdrup, 1981): the moves that sum to zero and best fit what is left of the
 * residuals when each group's mean is taken away.
 *
 * <p>The normal matrix is B - U D⁻¹ Uᵀ, where B has a block per event, D is the groups' weights, and U has a column of
 * weighted derivatives per group. It is factored as it stands or, by Woodbury's identity, as a matrix over the groups,
 * whichever is smaller. The rectangular matrix of the paper is never formed.
 */
public final class ClusterStep {
    private final Equation[] equations;
    private final Block[] blocks;
    private final double[] groupWeights;
    private final int size;
    private final boolean byGroups;
    private final Factored factored;
    private final UnaryOperator<double[]> alone;

    /** Every group up to {@code groups} must have an equation. {@code damping} is added to the normal matrix's diagonal. */
    public ClusterStep(List<Equation> equations, int events, int groups, double damping) {
        this(equations, events, groups, damping, groups < UNKNOWNS * events);
    }

    ClusterStep(List<Equation> equations, int events, int groups, double damping, boolean byGroups) {
        this.equations = equations.toArray(Equation[]::new);
        this.byGroups = byGroups;
        size = UNKNOWNS * events;
        groupWeights = new double[groups];
        equations.forEach(equation -> groupWeights[equation.group()] += equation.weight());
        Map<Integer, List<Equation>> byEvent = equations.stream().collect(Collectors.groupingBy(Equation::event));
        blocks = IntStream.range(0, events)
                .mapToObj(event -> new Block(byEvent.getOrDefault(event, List.of()), damping))
                .toArray(Block[]::new);
        alone = summingToZero(sums -> perEvent(true, sums));
        factored = byGroups ? new Factored(groups, this::overGroups) : new Factored(size, this::overEvents);
    }

    public Block block(int event) {
        return blocks[event];
    }

    /** Four values per event. */
    public double[] moves() {
        double[] centredS = remaindersS(new double[size]);
        double[] sums = new double[size];
        for (int k = 0; k < equations.length; k++) {
            equations[k].addTo(sums, UNKNOWNS * equations[k].event(), equations[k].weight() * centredS[k]);
        }
        return inverse(false).apply(sums);
    }

    /** Each equation's residual after the moves, less its group's mean. */
    public double[] remaindersS(double[] moves) {
        double[] remainders = new double[equations.length];
        double[] means = new double[groupWeights.length];
        for (int k = 0; k < equations.length; k++) {
            Equation equation = equations[k];
            remainders[k] = equation.residualS() - equation.changeS(moves, UNKNOWNS * equation.event());
            means[equation.group()] += remainders[k] * equation.weight() / groupWeights[equation.group()];
        }
        Arrays.setAll(remainders, k -> remainders[k] - means[equations[k].group()]);
        return remainders;
    }

    /** The unscaled covariance of each event's cluster vector. */
    public List<double[][]> covariances() {
        UnaryOperator<double[]> inverse = inverse(true);
        return IntStream.range(0, blocks.length)
                .parallel()
                .mapToObj(event -> IntStream.range(UNKNOWNS * event, UNKNOWNS * (event + 1))
                        .mapToObj(unknown -> Arrays.copyOfRange(
                                inverse.apply(Factored.unit(size, unknown)), UNKNOWNS * event, UNKNOWNS * (event + 1)))
                        .toArray(double[][]::new))
                .toList();
    }

    private UnaryOperator<double[]> inverse(boolean forMany) {
        UnaryOperator<double[]> solver = factored.solver(forMany);
        if (!byGroups) {
            return summingToZero(solver);
        }
        return sums -> {
            double[] moves = alone.apply(sums);
            return Factored.add(moves, 1, alone.apply(toEvents(solver.apply(toGroups(moves)))));
        };
    }

    /** Turns an inverse into that among the moves which sum to zero, by a Lagrange multiplier per unknown. */
    private UnaryOperator<double[]> summingToZero(UnaryOperator<double[]> inverse) {
        List<double[]> responses = IntStream.range(0, UNKNOWNS)
                .mapToObj(j -> inverse.apply(toAll(Factored.unit(UNKNOWNS, j))))
                .toList();
        double[][] rows = responses.stream().map(this::total).toArray(double[][]::new);
        for (int j = 0; j < UNKNOWNS; j++) {
            rows[j][j] = rows[j][j] == 0 ? 1 : rows[j][j];
        }
        UnaryOperator<double[]> multipliers =
                new Factored(UNKNOWNS, new Array2DRowRealMatrix(rows)::operate).solver(true);
        return sums -> {
            double[] moves = inverse.apply(sums);
            double[] factors = multipliers.apply(total(moves));
            for (int j = 0; j < UNKNOWNS; j++) {
                Factored.add(moves, -factors[j], responses.get(j));
            }
            return moves;
        };
    }

    private double[] overGroups(double[] terms) {
        double[] product = toGroups(alone.apply(toEvents(terms)));
        Arrays.setAll(product, group -> groupWeights[group] * terms[group] - product[group]);
        return product;
    }

    /** A common move, which the picks hardly see, is given a price. That changes nothing for moves that sum to zero. */
    private double[] overEvents(double[] moves) {
        double[] means = toGroups(moves);
        Arrays.setAll(means, group -> means[group] / groupWeights[group]);
        double[] prices = total(moves);
        for (int j = 0; j < UNKNOWNS; j++) {
            int unknown = j;
            prices[j] *= Arrays.stream(blocks)
                            .mapToDouble(block -> block.diagonal(unknown))
                            .sum()
                    / blocks.length
                    / blocks.length;
        }
        return Factored.add(Factored.add(perEvent(false, moves), -1, toEvents(means)), 1, toAll(prices));
    }

    private double[] perEvent(boolean inverted, double[] values) {
        double[] product = new double[size];
        for (int event = 0; event < blocks.length; event++) {
            blocks[event].apply(inverted, values, product, UNKNOWNS * event);
        }
        return product;
    }

    /** Times Uᵀ. */
    private double[] toGroups(double[] moves) {
        double[] sums = new double[groupWeights.length];
        for (Equation equation : equations) {
            sums[equation.group()] += equation.weight() * equation.changeS(moves, UNKNOWNS * equation.event());
        }
        return sums;
    }

    /** Times U. */
    private double[] toEvents(double[] terms) {
        double[] sums = new double[size];
        for (Equation equation : equations) {
            equation.addTo(sums, UNKNOWNS * equation.event(), equation.weight() * terms[equation.group()]);
        }
        return sums;
    }

    /** The sum of the moves. A fixed depth is no part of it. */
    private double[] total(double[] moves) {
        double[] total = new double[UNKNOWNS];
        for (int i = 0; i < size; i++) {
            total[i % UNKNOWNS] += blocks[i / UNKNOWNS].informs(i % UNKNOWNS) ? moves[i] : 0;
        }
        return total;
    }

    private double[] toAll(double[] move) {
        double[] moves = new double[size];
        Arrays.setAll(moves, i -> blocks[i / UNKNOWNS].informs(i % UNKNOWNS) ? move[i % UNKNOWNS] : 0);
        return moves;
    }
}
