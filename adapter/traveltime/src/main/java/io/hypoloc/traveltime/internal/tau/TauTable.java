package io.hypoloc.traveltime.internal.tau;

import static java.util.Objects.requireNonNull;

import io.hypoloc.traveltime.internal.curve.Curve;
import io.hypoloc.traveltime.internal.curve.TravelTimeResult;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The times of one phase on a grid of depths and distances, filled in as it is used, since TauP needs a millisecond for a
 * new depth. It interpolates the square of the time with cubics, which is exact for straight rays however near.
 */
final class TauTable implements Curve {
    /** Rows are half a km high in the crust and taller below; every discontinuity is the edge of one. */
    private static final double[] ROW_EDGES_KM = Stream.of(
                    IntStream.range(0, 100).mapToDouble(i -> 0.5 * i),
                    IntStream.range(20, 84).mapToDouble(i -> 2.5 * i),
                    IntStream.rangeClosed(21, 80).mapToDouble(i -> 10.0 * i))
            .flatMapToDouble(part -> part)
            .toArray();

    private static final Set<Double> DISCONTINUITIES_KM = Set.of(0.0, 20.0, 35.0, 210.0, 410.0, 660.0);
    private static final double INSIDE_KM = 0.001;
    // Columns are 0.01 degrees wide up to 5, and 0.05 beyond.
    private static final int NEAR_COLUMNS = 500;
    private static final int COLUMNS = 4000;
    private static final int BLOCK = 16;
    private static final int BLOCKS_PER_ROW = COLUMNS / BLOCK;
    /** Two nodes that disagree by more than this, given their slopes, have a jump between them. */
    private static final double JUMP_S = 0.05;

    private final Earth earth;
    private final Request request;
    private final List<Family> families;
    private final AtomicReferenceArray<@Nullable Block> blocks =
            new AtomicReferenceArray<>((ROW_EDGES_KM.length - 1) * BLOCKS_PER_ROW);

    /** The nodes along the top and the bottom of some cells of a row. */
    private static final class Block {
        /** Per node, top then bottom: the square of the time, and its derivatives by distance and by depth. */
        private final double[] squares = new double[6 * (BLOCK + 1)];

        private final Slice.@Nullable Node[] nodes = new Slice.Node[2 * (BLOCK + 1)];
        private final boolean[] smooth = new boolean[BLOCK];
        /** The corners are on different branches, which cross within the cell. */
        private final boolean[] kinked = new boolean[BLOCK];

        private double topKm;
        private double bottomKm;
    }

    TauTable(Earth earth, Request request, List<Family> families) {
        this.earth = earth;
        this.request = request;
        this.families = families;
    }

    @Override
    public boolean read(double distanceDeg, double depthKm, boolean derivatives, TravelTimeResult into) {
        double place = distanceDeg < 5 ? distanceDeg * 100 : NEAR_COLUMNS + (distanceDeg - 5) * 20;
        int column = Math.min((int) place, COLUMNS - 1);
        int row = depthKm < 50
                ? (int) (depthKm * 2)
                : depthKm < 210
                        ? (int) (depthKm / 2.5) + 80
                        : Math.min((int) (depthKm / 10) + 143, ROW_EDGES_KM.length - 2);
        Block block = blocks.get(row * BLOCKS_PER_ROW + column / BLOCK);
        if (block == null) {
            block = fill(row, column / BLOCK);
        }
        int cell = column % BLOCK;
        if (!block.smooth[cell]) {
            return readAtAnEdge(block, cell, distanceDeg, depthKm, into);
        }
        double[] s = block.squares;
        int at = 6 * cell;
        double u = place - column;
        double widthDeg = column < NEAR_COLUMNS ? 0.01 : 0.05;
        double heightKm = block.bottomKm - block.topKm;
        double v = (depthKm - block.topKm) / heightKm;
        if (block.kinked[cell]) {
            readAtAKink(block, cell, u * widthDeg, widthDeg, depthKm, into);
            return true;
        }
        double top = Hermite.value(u, s[at], s[at + 1] * widthDeg, s[at + 6], s[at + 7] * widthDeg);
        double bottom = Hermite.value(u, s[at + 3], s[at + 4] * widthDeg, s[at + 9], s[at + 10] * widthDeg);
        double topSlope = heightKm * (s[at + 2] + u * (s[at + 8] - s[at + 2]));
        double bottomSlope = heightKm * (s[at + 5] + u * (s[at + 11] - s[at + 5]));
        double square = Hermite.value(v, top, topSlope, bottom, bottomSlope);
        into.timeS = square > 0 ? Math.sqrt(square) : 0;
        Slice.Node nearest = requireNonNull(block.nodes[2 * (u < 0.5 ? cell : cell + 1) + (v < 0.5 ? 0 : 1)]);
        into.name = nearest.name();
        into.ellipticity = nearest.ellipticity();
        if (derivatives) {
            double perSquare = 0.5 / Math.max(into.timeS, 1e-6);
            double along = (1 - v) * (s[at + 1] + u * (s[at + 7] - s[at + 1]))
                    + v * (s[at + 4] + u * (s[at + 10] - s[at + 4]));
            into.slownessSDeg = along * perSquare;
            into.perDepthSKm = Hermite.slope(v, top, topSlope, bottom, bottomSlope) / heightKm * perSquare;
        }
        return true;
    }

    /** A cubic would round the kink and blend two slownesses. The earliest of the corners' tangent planes keeps both. */
    private static void readAtAKink(
            Block block, int cell, double alongDeg, double widthDeg, double depthKm, TravelTimeResult into) {
        into.timeS = Double.MAX_VALUE;
        for (int corner = 0; corner < 4; corner++) {
            Slice.Node node = requireNonNull(block.nodes[2 * cell + corner]);
            double timeS = node.timeS()
                    + node.slownessSDeg() * (corner < 2 ? alongDeg : alongDeg - widthDeg)
                    + node.perDepthSKm() * (depthKm - (corner % 2 == 0 ? block.topKm : block.bottomKm));
            if (timeS < into.timeS) {
                take(node, timeS, into);
            }
        }
    }

    /** Where a branch ends or the answer jumps to another, the nearer row's own ray decides. */
    private boolean readAtAnEdge(Block block, int cell, double distanceDeg, double depthKm, TravelTimeResult into) {
        boolean nearTop = depthKm - block.topKm <= block.bottomKm - depthKm;
        int side = nearTop ? 0 : 1;
        double rowKm = nearTop ? block.topKm : block.bottomKm;
        Slice.Node node = block.nodes[2 * cell + side] == null && block.nodes[2 * cell + 2 + side] == null
                ? null
                : earth.earliest(rowKm, request, families, distanceDeg);
        if (node == null) {
            return false;
        }
        take(node, node.timeS() + node.perDepthSKm() * (depthKm - rowKm), into);
        return true;
    }

    private static void take(Slice.Node node, double timeS, TravelTimeResult into) {
        into.name = node.name();
        into.ellipticity = node.ellipticity();
        into.timeS = Math.max(0, timeS);
        into.slownessSDeg = node.slownessSDeg();
        into.perDepthSKm = node.perDepthSKm();
    }

    /** Threads may fill one block at the same time; they get the same numbers. */
    private Block fill(int row, int number) {
        Block block = new Block();
        block.topKm = ROW_EDGES_KM[row] + (DISCONTINUITIES_KM.contains(ROW_EDGES_KM[row]) ? INSIDE_KM : 0);
        block.bottomKm = ROW_EDGES_KM[row + 1] - (DISCONTINUITIES_KM.contains(ROW_EDGES_KM[row + 1]) ? INSIDE_KM : 0);
        for (int i = 0; i < block.nodes.length; i++) {
            Slice.Node node = earth.earliest(
                    i % 2 == 0 ? block.topKm : block.bottomKm, request, families, distanceOf(number * BLOCK + i / 2));
            block.nodes[i] = node;
            if (node != null) {
                block.squares[3 * i] = node.timeS() * node.timeS();
                block.squares[3 * i + 1] = 2 * node.timeS() * node.slownessSDeg();
                block.squares[3 * i + 2] = 2 * node.timeS() * node.perDepthSKm();
            }
        }
        for (int cell = 0; cell < BLOCK; cell++) {
            double widthDeg = distanceOf(number * BLOCK + cell + 1) - distanceOf(number * BLOCK + cell);
            Slice.Node top = block.nodes[2 * cell];
            Slice.Node bottom = block.nodes[2 * cell + 1];
            block.smooth[cell] = top != null
                    && bottom != null
                    && joins(top, block.nodes[2 * cell + 2], widthDeg, 0)
                    && joins(bottom, block.nodes[2 * cell + 3], widthDeg, 0)
                    && joins(top, bottom, 0, block.bottomKm - block.topKm);
            block.kinked[cell] = Arrays.stream(block.nodes, 2 * cell, 2 * cell + 4)
                            .filter(Objects::nonNull)
                            .map(Slice.Node::name)
                            .distinct()
                            .count()
                    > 1;
        }
        blocks.set(row * BLOCKS_PER_ROW + number, block);
        return block;
    }

    /** Whether the change in time lies between what the two nodes' slopes predict. */
    private static boolean joins(Slice.Node from, Slice.@Nullable Node to, double widthDeg, double heightKm) {
        if (to == null) {
            return false;
        }
        double first = from.slownessSDeg() * widthDeg + from.perDepthSKm() * heightKm;
        double second = to.slownessSDeg() * widthDeg + to.perDepthSKm() * heightKm;
        double change = to.timeS() - from.timeS();
        return change >= Math.min(first, second) - JUMP_S && change <= Math.max(first, second) + JUMP_S;
    }

    private static double distanceOf(int column) {
        return column <= NEAR_COLUMNS ? column / 100.0 : 5 + (column - NEAR_COLUMNS) / 20.0;
    }
}
