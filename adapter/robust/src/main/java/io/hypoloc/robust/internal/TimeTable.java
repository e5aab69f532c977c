package io.hypoloc.robust.internal;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.traveltime.internal.curve.Curve;
import io.hypoloc.traveltime.internal.curve.TravelTimeResult;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The times of one wave at one station elevation, by chord and source depth, filled tile by tile as they are asked for.
 * Cells grow with distance and depth, as the spacing of doubles does: a number's upper bits are the cell, and its lower bits the
 * place within it. Threads may share a table.
 */
final class TimeTable {
    /** Cells double in size each time that the distance, or the depth below the top, plus this much doubles. */
    private static final double FIRST_OCTAVE_KM = 16;

    private static final long FIRST_BITS = Double.doubleToRawLongBits(FIRST_OCTAVE_KM);
    private static final int ONE_BITS = Float.floatToRawIntBits(1);
    private static final int MANTISSA_BITS = 52;
    private static final int FLOAT_MANTISSA_BITS = 23;

    private static final int TILE_SHIFT = 4;
    private static final int TILE_COLUMNS = 1 << TILE_SHIFT;
    private static final int TILE_ROWS = 4;
    /** A tile repeats its neighbours' edges, so that a cell's four corners are in one array. */
    private static final int STRIDE = TILE_COLUMNS + 1;

    private static final int TILE_BYTES = Float.BYTES * STRIDE * (TILE_ROWS + 1) + 32;

    private final Curve curve;
    private final Spacing spacing;
    private final double topKm;
    private final AtomicLong bytes;
    private final @Nullable Tile[] tiles;

    /** How many cells an octave has. */
    enum Spacing {
        /** From 1 km by 0.5 km. A search roams widely, and is several times faster if its tables fit the processor's cache. */
        COARSE(16, 32),
        /** From 0.25 km by 0.125 km. */
        FINE(64, 128);

        private final int columnShift;
        private final int rowShift;
        private final int tilesAcross;

        Spacing(int columns, int rows) {
            columnShift = MANTISSA_BITS - Integer.numberOfTrailingZeros(columns);
            rowShift = MANTISSA_BITS - Integer.numberOfTrailingZeros(rows);
            tilesAcross = cell(LocalMap.DIAMETER_KM, columnShift) / TILE_COLUMNS + 2;
        }
    }

    /** Where some depths lie in the rows of any table. */
    static final class Rows {
        private final int[] firstTile = new int[Trials.LARGEST_BATCH];
        private final int[] firstNode = new int[Trials.LARGEST_BATCH];
        private final float[] down = new float[Trials.LARGEST_BATCH];
        private double lastHeightKm;

        void set(int trial, double belowTopKm, Spacing spacing) {
            int row = cell(belowTopKm, spacing.rowShift);
            firstTile[trial] = row / TILE_ROWS * spacing.tilesAcross;
            firstNode[trial] = row % TILE_ROWS * STRIDE;
            down[trial] = fraction(belowTopKm, spacing.rowShift);
            lastHeightKm = nodeKm(row + 1, spacing.rowShift) - nodeKm(row, spacing.rowShift);
        }
    }

    /** Its final field lets threads share a tile without a lock. Two that fill the same one get the same numbers. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and lists would box the numbers.
    private record Tile(float[] timeS) {}

    /** {@code bytes} is increased by the memory that the table takes. */
    TimeTable(Curve curve, Spacing spacing, DepthRange depths, AtomicLong bytes) {
        this.curve = curve;
        this.spacing = spacing;
        this.bytes = bytes;
        topKm = depths.topKm();
        tiles = new Tile[spacing.tilesAcross * (cell(depths.bottomKm() - topKm, spacing.rowShift) / TILE_ROWS + 1)];
        bytes.addAndGet(4L * tiles.length);
    }

    private static int cell(double km, int shift) {
        return (int) ((Double.doubleToRawLongBits(km + FIRST_OCTAVE_KM) - FIRST_BITS) >>> shift);
    }

    /** The place within the cell, from 0 to 1. */
    private static float fraction(double km, int shift) {
        int within = (int) (Double.doubleToRawLongBits(km + FIRST_OCTAVE_KM) >>> (shift - FLOAT_MANTISSA_BITS));
        return Float.intBitsToFloat(ONE_BITS | (within & ((1 << FLOAT_MANTISSA_BITS) - 1))) - 1;
    }

    private static double nodeKm(int node, int shift) {
        return Double.longBitsToDouble(((long) node << shift) + FIRST_BITS) - FIRST_OCTAVE_KM;
    }

    /** Turns the first {@code count} chords into times, in place. */
    void lookUp(double[] chordsThenTimes, Rows rows, int count, double addedS) {
        int shift = spacing.columnShift;
        for (int i = 0; i < count; i++) {
            double chordKm = chordsThenTimes[i];
            int column = cell(chordKm, shift);
            float[] timeS = tile(rows.firstTile[i] + (column >>> TILE_SHIFT));
            int at = rows.firstNode[i] + (column & (TILE_COLUMNS - 1));
            float along = fraction(chordKm, shift);
            float upper = timeS[at] + along * (timeS[at + 1] - timeS[at]);
            float lower = timeS[at + STRIDE] + along * (timeS[at + STRIDE + 1] - timeS[at + STRIDE]);
            chordsThenTimes[i] = addedS + (upper + rows.down[i] * (lower - upper));
        }
    }

    /** Fills in one pick's time, and its derivatives by the chord and by depth. The first of the rows must be the last set. */
    void ray(double chordKm, Rows rows, Rays into, int pick) {
        int shift = spacing.columnShift;
        int column = cell(chordKm, shift);
        float[] timeS = tile(rows.firstTile[0] + (column >>> TILE_SHIFT));
        int at = rows.firstNode[0] + (column & (TILE_COLUMNS - 1));
        float along = fraction(chordKm, shift);
        float upperRise = timeS[at + 1] - timeS[at];
        float lowerRise = timeS[at + STRIDE + 1] - timeS[at + STRIDE];
        float upper = timeS[at] + along * upperRise;
        float lower = timeS[at + STRIDE] + along * lowerRise;
        into.timeS[pick] = upper + rows.down[0] * (lower - upper);
        into.perChord[pick] = (upperRise + rows.down[0] * (lowerRise - upperRise))
                / (nodeKm(column + 1, shift) - nodeKm(column, shift));
        into.perDepth[pick] = (lower - upper) / rows.lastHeightKm;
    }

    private float[] tile(int index) {
        Tile tile = tiles[index];
        return tile != null ? tile.timeS : fill(index);
    }

    private float[] fill(int index) {
        float[] timeS = new float[STRIDE * (TILE_ROWS + 1)];
        TravelTimeResult result = new TravelTimeResult();
        for (int node = 0; node < timeS.length; node++) {
            double chordKm = nodeKm(index % spacing.tilesAcross * TILE_COLUMNS + node % STRIDE, spacing.columnShift);
            double depthKm = topKm + nodeKm(index / spacing.tilesAcross * TILE_ROWS + node / STRIDE, spacing.rowShift);
            boolean found = curve.read(LocalMap.arcKm(chordKm) / Geodesy.KM_PER_DEG, depthKm, false, result);
            timeS[node] = found ? (float) result.timeS : Float.NaN;
        }
        tiles[index] = new Tile(timeS);
        bytes.addAndGet(TILE_BYTES);
        return timeS;
    }
}
