package io.hypoloc.stdloc.internal;

import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lomax's oct-tree search: again and again, the most probable cell and a shell around it are cut into eighths. */
final class OctTree {
    private final Box box;
    private final Likelihood likelihood;
    private final StdLocSettings settings;
    private final Cells cells = new Cells();
    private final Visited visited = new Visited();
    private final SpherePoint column = new SpherePoint();
    private final int[] firstCounts = new int[3];
    private final double[] edgeKm = new double[3];
    private final double[] startKm = new double[3];
    /** Past it, an index would overflow. */
    private final int deepestLevel;

    OctTree(Box box, Likelihood likelihood, StdLocSettings settings) {
        this.box = box;
        this.likelihood = likelihood;
        this.settings = settings;
        Arrays.setAll(firstCounts, axis -> Math.max(box.nodes(axis) - 1, 1));
        Arrays.setAll(edgeKm, box::spacingKm);
        Arrays.setAll(startKm, box::startKm);
        deepestLevel =
                Integer.numberOfLeadingZeros(Math.max(Math.max(firstCounts[0], firstCounts[1]), firstCounts[2])) - 2;
    }

    /** The centre of the densest cell that reached the head of the pool. */
    @Nullable
    Estimate search() {
        evaluate(0, 0, 0, 0, Integer.MAX_VALUE);
        int best = -1;
        while (cells.pooled() > 0) {
            int head = cells.inPool(0);
            if (best < 0
                    || cells.explained(head) > cells.explained(best)
                    || (cells.explained(head) == cells.explained(best)
                            && cells.logDensity(head) > cells.logDensity(best))) {
                best = head;
            }
            if (visited.count() >= settings.maxCells()
                    || shortestEdgeKm(cells.level(best)) <= settings.minCellKm()
                    || cells.level(head) == deepestLevel) {
                break;
            }
            cells.removeMostProbable();
            evaluate(
                    cells.level(head) + 1,
                    2 * cells.index(head, 0) - 1,
                    2 * cells.index(head, 1) - 1,
                    2 * cells.index(head, 2) - 1,
                    4);
        }
        int found = best;
        return best < 0
                ? null
                : new Estimate(
                        epicentre(best, new SpherePoint()),
                        depthKm(best),
                        cells.originS(best),
                        touchesFace(best) ? Set.of(Estimate.ON_BOUNDARY) : Set.of(),
                        () -> covariance(found));
    }

    /** The cells of a block, as far as they are inside the box and new. */
    private void evaluate(int level, int firstEast, int firstNorth, int firstDown, int width) {
        int eastEnd = (int) Math.min((long) firstEast + width, cellsAlong(0, level));
        int northEnd = (int) Math.min((long) firstNorth + width, cellsAlong(1, level));
        int downEnd = (int) Math.min((long) firstDown + width, cellsAlong(Box.DOWN, level));
        for (int east = Math.max(firstEast, 0); east < eastEnd; east++) {
            for (int north = Math.max(firstNorth, 0); north < northEnd; north++) {
                boolean placed = false;
                boolean covered = false;
                for (int down = Math.max(firstDown, 0); down < downEnd; down++) {
                    boolean isNew = visited.add(level, east, north, down);
                    if (isNew && !placed) {
                        placed = true;
                        covered = likelihood.moveTo(
                                box.place(column, offsetKm(0, level, east), offsetKm(1, level, north)));
                    }
                    if (isNew && covered && likelihood.evaluate(box.centreKm() + offsetKm(Box.DOWN, level, down))) {
                        cells.enter(level, east, north, down, likelihood);
                    }
                }
            }
        }
    }

    private Optional<double[][]> covariance(int best) {
        Scatter scatter = new Scatter(epicentre(best, new SpherePoint()), depthKm(best), cells.originS(best));
        for (int place = 0; place < cells.pooled(); place++) {
            int cell = cells.inPool(place);
            double relative = cells.logProbability(cell) - cells.logProbability(best);
            if (cells.explained(cell) == cells.explained(best) && relative > Scatter.NEGLIGIBLE) {
                scatter.moveTo(epicentre(cell, column));
                scatter.add(depthKm(cell), cells.originS(cell), Math.exp(relative));
            }
        }
        return scatter.covariance();
    }

    private int cellsAlong(int axis, int level) {
        return axis == Box.DOWN && edgeKm[axis] == 0 ? 1 : firstCounts[axis] << level;
    }

    private double shortestEdgeKm(int level) {
        double horizontalKm = Math.min(edgeKm[0], edgeKm[1]);
        return (edgeKm[Box.DOWN] == 0 ? horizontalKm : Math.min(horizontalKm, edgeKm[Box.DOWN])) / (1 << level);
    }

    private boolean touchesFace(int cell) {
        return IntStream.range(0, 3)
                .anyMatch(axis -> edgeKm[axis] > 0
                        && (cells.index(cell, axis) == 0
                                || cells.index(cell, axis) == cellsAlong(axis, cells.level(cell)) - 1));
    }

    private double offsetKm(int cell, int axis) {
        return offsetKm(axis, cells.level(cell), cells.index(cell, axis));
    }

    private double offsetKm(int axis, int level, int index) {
        return startKm[axis] + (index + 0.5) * edgeKm[axis] / (1 << level);
    }

    private SpherePoint epicentre(int cell, SpherePoint into) {
        return box.place(into, offsetKm(cell, 0), offsetKm(cell, 1));
    }

    private double depthKm(int cell) {
        return box.centreKm() + offsetKm(cell, Box.DOWN);
    }
}
