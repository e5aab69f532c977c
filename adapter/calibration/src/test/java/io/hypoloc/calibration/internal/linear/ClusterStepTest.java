package io.hypoloc.calibration.internal.linear;

import static io.hypoloc.calibration.internal.linear.Equation.DEPTH;
import static io.hypoloc.calibration.internal.linear.Equation.UNKNOWNS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

class ClusterStepTest {
    private static final int EVENTS = 5;
    private static final int GROUPS = 14;

    /** Each event has rows of its own, lacks a seventh of the groups, and may have a fixed depth. */
    private static List<Equation> equations(long seed, int fixedDepths) {
        Random random = new Random(seed);
        List<Equation> equations = new ArrayList<>();
        for (int group = 0; group < GROUPS; group++) {
            for (int event = 0; event < EVENTS; event++) {
                double azimuth = group + 0.2 * random.nextDouble();
                double slowness = group % 2 == 0 ? 0.17 : 0.29;
                double[] row = {
                    -slowness * Math.cos(azimuth),
                    -slowness * Math.sin(azimuth),
                    event < fixedDepths ? 0 : 0.2 * random.nextDouble(),
                    1
                };
                if ((group + event) % 7 != 0) {
                    equations.add(new Equation(event, group, row, random.nextGaussian(), random.nextDouble(50, 400)));
                }
            }
        }
        return equations;
    }

    /** The rectangular matrix of Jordan and Sverdrup, with the residuals as its last column. */
    private static RealMatrix projected(List<Equation> equations) {
        RealMatrix plain = MatrixUtils.createRealMatrix(equations.size(), UNKNOWNS * EVENTS + 1);
        RealMatrix projector = MatrixUtils.createRealMatrix(equations.size(), equations.size());
        for (int k = 0; k < equations.size(); k++) {
            Equation own = equations.get(k);
            plain.setSubMatrix(new double[][] {own.derivatives()}, k, UNKNOWNS * own.event());
            plain.setEntry(k, UNKNOWNS * EVENTS, own.residualS());
            double total = equations.stream()
                    .filter(other -> other.group() == own.group())
                    .mapToDouble(Equation::weight)
                    .sum();
            for (int l = 0; l < equations.size(); l++) {
                double share = equations.get(l).group() == own.group()
                        ? equations.get(l).weight() / total
                        : 0;
                projector.setEntry(k, l, Math.sqrt(own.weight()) * ((k == l ? 1 : 0) - share));
            }
        }
        return projector.multiply(plain);
    }

    /** Each event against the last, for each free unknown; an anchored depth moves alone. */
    private static RealMatrix basis(int fixedDepths, boolean anchored) {
        List<double[]> columns = new ArrayList<>();
        for (int i = 0; i < UNKNOWNS * EVENTS; i++) {
            boolean isFree = i % UNKNOWNS != DEPTH || i / UNKNOWNS >= fixedDepths;
            if (isFree && anchored && i % UNKNOWNS == DEPTH) {
                columns.add(Vectors.unit(UNKNOWNS * EVENTS, i));
            } else if (isFree && i < UNKNOWNS * (EVENTS - 1)) {
                double[] column = Vectors.unit(UNKNOWNS * EVENTS, i);
                column[UNKNOWNS * (EVENTS - 1) + i % UNKNOWNS] = -1;
                columns.add(column);
            }
        }
        return MatrixUtils.createRealMatrix(columns.toArray(double[][]::new)).transpose();
    }

    @Property(tries = 60, seed = "1")
    void bothEliminationsGiveTheTextbookSolution(
            @ForAll long seed,
            @ForAll boolean byGroups,
            @ForAll @IntRange(max = EVENTS) int fixedDepths,
            @ForAll boolean anchors) {
        boolean anchored = anchors && fixedDepths > 0;
        List<Equation> equations = equations(seed, fixedDepths);
        RealMatrix both = projected(equations);
        RealMatrix j = both.getSubMatrix(0, equations.size() - 1, 0, UNKNOWNS * EVENTS - 1);
        RealMatrix z = basis(fixedDepths, anchored);
        RealMatrix v = z.multiply(MatrixUtils.inverse(j.multiply(z).transposeMultiply(j.multiply(z))))
                .multiplyTransposed(z);
        double[] y = both.getColumn(UNKNOWNS * EVENTS);
        double[] expected = v.multiplyTransposed(j).operate(y);

        ClusterStep step = new ClusterStep(equations, EVENTS, GROUPS, 0, anchored);

        assertThat(step.moves()).containsExactly(expected, within(1e-6));
        double[] remaindersS = step.remaindersS(expected);
        Arrays.setAll(
                remaindersS, k -> remaindersS[k] * Math.sqrt(equations.get(k).weight()));
        assertThat(remaindersS).containsExactly(Vectors.add(y, -1, j.operate(expected)), within(1e-8));
        List<double[][]> covariances = byGroups ? step.covariancesByGroups() : step.covariancesByEvents();
        for (int i = 0; i < UNKNOWNS * EVENTS; i++) {
            int from = i - i % UNKNOWNS;
            if (i % UNKNOWNS != DEPTH || i / UNKNOWNS >= fixedDepths) {
                assertThat(covariances.get(i / UNKNOWNS)[i % UNKNOWNS])
                        .containsExactly(Arrays.copyOfRange(v.getRow(i), from, from + UNKNOWNS), within(1e-8));
            }
        }
    }

    @Property(tries = 40, seed = "2")
    void theMovesSumToZeroAndIgnoreAConstantInAGroup(@ForAll long seed, @ForAll @IntRange(max = GROUPS - 1) int group) {
        List<Equation> equations = equations(seed, 0);
        List<Equation> delayed = equations.stream()
                .map(one -> new Equation(
                        one.event(),
                        one.group(),
                        one.derivatives(),
                        one.residualS() + (one.group() == group ? 20 : 0),
                        one.weight()))
                .toList();

        double[] moves = new ClusterStep(equations, EVENTS, GROUPS, 0, false).moves();

        assertThat(new ClusterStep(delayed, EVENTS, GROUPS, 0, false).moves()).containsExactly(moves, within(1e-9));
        double[] total = new double[UNKNOWNS];
        IntStream.range(0, moves.length).forEach(i -> total[i % UNKNOWNS] += moves[i]);
        assertThat(total).containsExactly(new double[UNKNOWNS], within(1e-9));
    }
}
