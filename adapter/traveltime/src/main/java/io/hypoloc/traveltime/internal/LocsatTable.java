package io.hypoloc.traveltime.internal;

import io.hypoloc.traveltime.internal.curve.Curve;
import io.hypoloc.traveltime.internal.curve.Ellipticity;
import io.hypoloc.traveltime.internal.curve.TravelTimeResult;
import org.jspecify.annotations.Nullable;

/**
 * LOCSAT's interpolation: the chord between two nodes, bent into a parabola by the lesser of the bends that its two
 * neighbours suggest, so that kinks do not ring. It runs along distance first, then along depth.
 */
final class LocsatTable implements Curve {
    private static final double HOLE = -1;

    private final Axis depths;
    private final Axis distances;
    /** By distance interval, then depth: the time, slope and bend along distance. A hole within reach makes the time NaN. */
    private final double[] pieces;

    private final @Nullable Ellipticity ellipticity;

    /** The nodes of an axis, with what each interval needs of their spacing. */
    private static final class Axis {
        private static final int BINS = 2048;
        /** The slope jumps at a node, so rounding must not decide its side. */
        private static final double ON_NODE = 1e-9;

        private final double[] nodes;
        private final int last;
        private final double[] perWidth;
        private final double[] shareBefore;
        private final double[] shareAfter;
        private final int[] firstOfBin = new int[BINS + 1];
        private final double binsPerUnit;

        Axis(double[] nodes) {
            this.nodes = nodes;
            last = nodes.length - 2;
            perWidth = new double[last + 1];
            shareBefore = new double[last + 1];
            shareAfter = new double[last + 1];
            for (int i = 0; i <= last; i++) {
                double width = nodes[i + 1] - nodes[i];
                perWidth[i] = 1 / width;
                shareBefore[i] = i == 0 ? 0 : width / (nodes[i + 1] - nodes[i - 1]);
                shareAfter[i] = i == last ? 0 : width / (nodes[i + 2] - nodes[i]);
            }
            binsPerUnit = BINS / (nodes[last + 1] - nodes[0]);
            for (int bin = 1; bin <= BINS; bin++) {
                firstOfBin[bin] = walk(firstOfBin[bin - 1], nodes[0] + (bin - 0.001) / binsPerUnit);
            }
        }

        /** On a node, the interval to its right; on the last, the one to its left. */
        int interval(double value) {
            return walk(firstOfBin[Math.max(0, (int) ((value - nodes[0]) * binsPerUnit))], value);
        }

        private int walk(int from, double value) {
            int i = from;
            while (i < last && nodes[i + 1] <= value + ON_NODE) {
                i++;
            }
            return i;
        }

        /** {@code before} and {@code after} are the values at the outer nodes of the window, or anything where there is none. */
        double bend(int i, double before, double left, double right, double after) {
            double slope = (right - left) * perWidth[i];
            double a = (slope - (left - before) * perWidth[Math.max(i - 1, 0)]) * shareBefore[i];
            double b = ((after - right) * perWidth[Math.min(i + 1, last)] - slope) * shareAfter[i];
            if (!(a * b > 0)) {
                return 0;
            }
            double size = Math.abs(a) < Math.abs(b) ? Math.abs(a) : Math.abs(b);
            return Math.copySign(slope != 0 && size > Math.abs(slope) ? slope : size, a);
        }
    }

    LocsatTable(double[] depthsKm, double[] distancesDeg, double[][] timesS, @Nullable Ellipticity ellipticity) {
        // A table of one depth serves that depth and those above it.
        double[][] rows = depthsKm.length > 1 ? timesS : new double[][] {timesS[0], timesS[0]};
        depths = new Axis(depthsKm.length > 1 ? depthsKm : new double[] {depthsKm[0] - 1, depthsKm[0]});
        distances = new Axis(distancesDeg);
        this.ellipticity = ellipticity;
        pieces = new double[3 * rows.length * (distances.last + 1)];
        for (int i = 0; i <= distances.last; i++) {
            for (int row = 0; row < rows.length; row++) {
                double before = rows[row][Math.max(i - 1, 0)];
                double left = rows[row][i];
                double right = rows[row][i + 1];
                double after = rows[row][Math.min(i + 2, distances.last + 1)];
                int piece = 3 * (i * rows.length + row);
                pieces[piece] = before == HOLE || left == HOLE || right == HOLE || after == HOLE ? Double.NaN : left;
                pieces[piece + 1] = (right - left) * distances.perWidth[i];
                pieces[piece + 2] = distances.bend(i, before, left, right, after);
            }
        }
    }

    @Override
    public boolean read(double distanceDeg, double depthKm, boolean derivatives, TravelTimeResult into) {
        if (distanceDeg < distances.nodes[0]
                || distanceDeg > distances.nodes[distances.last + 1]
                || depthKm > depths.nodes[depths.last + 1]) {
            return false;
        }
        int column = distances.interval(distanceDeg);
        int row = depths.interval(depthKm);
        double alongDeg = distanceDeg - distances.nodes[column];
        double u = alongDeg * distances.perWidth[column];
        int upper = 3 * (column * depths.nodes.length + row);
        int above = row == 0 ? upper : upper - 3;
        int below = row == depths.last ? upper + 3 : upper + 6;
        double aboveS = time(above, alongDeg, u);
        double upperS = time(upper, alongDeg, u);
        double lowerS = time(upper + 3, alongDeg, u);
        double belowS = time(below, alongDeg, u);
        double downKm = depthKm - depths.nodes[row];
        double v = downKm * depths.perWidth[row];
        double slope = (lowerS - upperS) * depths.perWidth[row];
        double bend = depths.bend(row, aboveS, upperS, lowerS, belowS);
        into.timeS = upperS + downKm * (slope - bend * (1 - v));
        into.ellipticity = ellipticity;
        if (derivatives) {
            into.perDepthSKm = slope + bend * (2 * v - 1);
            into.slownessSDeg = slownessAtDepth(
                    row, depthKm, slowness(above, u), slowness(upper, u), slowness(upper + 3, u), slowness(below, u));
        }
        return into.timeS > 0 && !Double.isNaN(aboveS + belowS);
    }

    private double slownessAtDepth(int row, double depthKm, double above, double upper, double lower, double below) {
        double downKm = depthKm - depths.nodes[row];
        double perKm = depths.perWidth[row];
        return upper
                + downKm
                        * ((lower - upper) * perKm
                                - depths.bend(row, above, upper, lower, below) * (1 - downKm * perKm));
    }

    private double time(int piece, double alongDeg, double u) {
        return pieces[piece] + alongDeg * (pieces[piece + 1] - pieces[piece + 2] * (1 - u));
    }

    private double slowness(int piece, double u) {
        return pieces[piece + 1] + pieces[piece + 2] * (2 * u - 1);
    }
}
