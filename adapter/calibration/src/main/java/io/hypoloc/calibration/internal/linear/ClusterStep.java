package io.hypoloc.calibration.internal.linear;

import static io.hypoloc.calibration.internal.linear.Equation.UNKNOWNS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Solves for the cluster vectors (Jordan and Sverdrup, 1981): the moves that sum to zero and best fit what is left of the
 * residuals when each group's mean is taken away.
 *
 * <p>The normal matrix is B - U D⁻¹ Uᵀ, where B has a block per event, D is the groups' weights, and U has a column of
 * weighted derivatives per group. The moves come from conjugate gradients, which never form it. For the covariances it is
 * inverted as it stands or, by Woodbury's identity, as a matrix over the groups, whichever is smaller.
 */
public final class ClusterStep {
    /** Of the squared error at the start. A well-linked cluster gets there in about ten steps. */
    private static final double SMALL_SHARE = 1e-22;

    private static final int MOST_STEPS = 2000;

    private final List<Equation> equations;
    private final List<List<Equation>> byEvent = new ArrayList<>();
    private final Blocks blocks;
    private final double[] groupWeights;

    /** The solution if the path errors were known. */
    private final ZeroSum alone;

    /**
     * Every group up to {@code groups} must have an equation.
     *
     * @param damping is added to the normal matrix's diagonal
     * @param anchored the free depths are found relative to the fixed ones, and their moves need not sum to zero
     */
    public ClusterStep(List<Equation> equations, int events, int groups, double damping, boolean anchored) {
        this.equations = equations;
        groupWeights = new double[groups];
        IntStream.range(0, events).forEach(event -> byEvent.add(new ArrayList<>()));
        for (Equation equation : equations) {
            groupWeights[equation.group()] += equation.weight();
            byEvent.get(equation.event()).add(equation);
        }
        blocks = new Blocks(byEvent.stream().map(own -> new Block(own, damping)).toList(), anchored);
        alone = new ZeroSum(blocks, blocks::solve);
    }

    public Block block(int event) {
        return blocks.each().get(event);
    }

    /** Four values per event. */
    public double[] moves() {
        double[] moves = new double[blocks.size()];
        double[] centredS = remaindersS(moves);
        double[] sums = new double[moves.length];
        for (int k = 0; k < centredS.length; k++) {
            Equation equation = equations.get(k);
            equation.addTo(sums, UNKNOWNS * equation.event(), equation.weight() * centredS[k]);
        }
        double[] direction = new double[moves.length];
        double first = 0;
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] descent = alone.solve(sums);
            // Removes the part that the zero-sum constraint balances; its rounding errors would swamp the rest.
            sums = blocks.times(descent);
            double error = Vectors.dot(sums, descent);
            first = step == 0 ? error : first;
            if (error <= SMALL_SHARE * first) {
                break;
            }
            direction = Vectors.add(descent, error / last, direction);
            double[] response = normal(direction);
            double length = error / Vectors.dot(direction, response);
            Vectors.add(moves, length, direction);
            Vectors.add(sums, -length, response);
            last = error;
        }
        return moves;
    }

    /** Each equation's residual after the moves, less its group's mean. */
    public double[] remaindersS(double[] moves) {
        double[] remainders = new double[equations.size()];
        double[] means = new double[groupWeights.length];
        for (int k = 0; k < remainders.length; k++) {
            Equation equation = equations.get(k);
            remainders[k] = equation.residualS() - equation.changeS(moves, UNKNOWNS * equation.event());
            means[equation.group()] += remainders[k] * equation.weight() / groupWeights[equation.group()];
        }
        Arrays.setAll(remainders, k -> remainders[k] - means[equations.get(k).group()]);
        return remainders;
    }

    /** The unscaled covariance of each event's cluster vector. */
    public List<double[][]> covariances() {
        return groupWeights.length < blocks.size() ? covariancesByGroups() : covariancesByEvents();
    }

    List<double[][]> covariancesByEvents() {
        // A penalty on the common move, which the picks hardly determine, makes the matrix regular. Zero-sum moves pay
        // none.
        double[] prices = IntStream.range(0, UNKNOWNS)
                .mapToDouble(j -> blocks.each().stream()
                                .mapToDouble(block -> block.diagonal(j))
                                .sum()
                        / byEvent.size()
                        / byEvent.size())
                .toArray();
        ZeroSum whole = new ZeroSum(blocks, Vectors.times(Vectors.inverse(blocks.size(), moves -> {
            double[] cost = blocks.total(moves);
            Arrays.setAll(cost, j -> prices[j] * cost[j]);
            return Vectors.add(normal(moves), 1, blocks.toAll(cost));
        })));
        return perEvent(event -> IntStream.range(0, UNKNOWNS)
                .mapToObj(j -> part(whole.solve(Vectors.unit(blocks.size(), UNKNOWNS * event + j)), event))
                .toArray(double[][]::new));
    }

    /** Each is what the event would have with known path errors, plus what the uncertainty of those brings. */
    List<double[][]> covariancesByGroups() {
        UnaryOperator<double[]> ofPaths = Vectors.times(Vectors.inverse(groupWeights.length, terms -> {
            double[] product = toGroups(equations, alone.solve(toEvents(terms)));
            Arrays.setAll(product, group -> groupWeights[group] * terms[group] - product[group]);
            return product;
        }));
        List<double[]> commonPulls = alone.responses().stream()
                .map(response -> toGroups(equations, response))
                .toList();
        return perEvent(event -> {
            double[][] covariance = new double[UNKNOWNS][];
            double[][] pulls = new double[UNKNOWNS][];
            for (int j = 0; j < UNKNOWNS; j++) {
                double[] free = new double[blocks.size()];
                block(event).apply(true, Vectors.unit(free.length, UNKNOWNS * event + j), free, UNKNOWNS * event);
                double[] total = blocks.total(free);
                pulls[j] = alone.corrected(toGroups(byEvent.get(event), free), total, commonPulls);
                covariance[j] = part(alone.corrected(free, total, alone.responses()), event);
            }
            for (int j = 0; j < UNKNOWNS; j++) {
                double[] terms = ofPaths.apply(pulls[j]);
                Vectors.add(
                        covariance[j],
                        1,
                        Arrays.stream(pulls)
                                .mapToDouble(pull -> Vectors.dot(pull, terms))
                                .toArray());
            }
            return covariance;
        });
    }

    private List<double[][]> perEvent(IntFunction<double[][]> covariance) {
        return IntStream.range(0, byEvent.size())
                .parallel()
                .mapToObj(covariance)
                .toList();
    }

    private static double[] part(double[] moves, int event) {
        return Arrays.copyOfRange(moves, UNKNOWNS * event, UNKNOWNS * (event + 1));
    }

    private double[] normal(double[] moves) {
        double[] means = toGroups(equations, moves);
        Arrays.setAll(means, group -> means[group] / groupWeights[group]);
        return Vectors.add(blocks.times(moves), -1, toEvents(means));
    }

    /** Times Uᵀ, of which only some equations may matter. */
    private double[] toGroups(List<Equation> some, double[] moves) {
        double[] sums = new double[groupWeights.length];
        for (Equation equation : some) {
            sums[equation.group()] += equation.weight() * equation.changeS(moves, UNKNOWNS * equation.event());
        }
        return sums;
    }

    /** Times U. */
    private double[] toEvents(double[] terms) {
        double[] sums = new double[blocks.size()];
        for (Equation equation : equations) {
            equation.addTo(sums, UNKNOWNS * equation.event(), equation.weight() * terms[equation.group()]);
        }
        return sums;
    }
}
