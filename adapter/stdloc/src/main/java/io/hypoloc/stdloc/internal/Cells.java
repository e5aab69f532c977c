package io.hypoloc.stdloc.internal;

import java.util.Arrays;

/** The valid cells that an oct-tree search has evaluated, in arrays, and the pool of them by probability. */
final class Cells {
    private static final int KEY_INTS = 4;
    /** A layer of fixed depth keeps a nominal thickness, so a cell always has an eighth of its parent's volume. */
    private static final double LOG_EIGHT = 3 * Math.log(2);

    /** Level, then the index along each axis. */
    private int[] keys = new int[KEY_INTS << 12];

    private int[] explained = new int[1 << 12];
    private double[] logDensity = new double[1 << 12];
    private double[] logProbability = new double[1 << 12];
    private double[] originS = new double[1 << 12];
    private int count;
    /** A binary heap. */
    private int[] pool = new int[1 << 12];

    private int pooled;

    /** Puts a new cell into the pool. */
    void enter(int level, int east, int north, int down, Likelihood evaluated) {
        if (count == explained.length) {
            grow();
        }
        int cell = count++;
        keys[KEY_INTS * cell] = level;
        keys[KEY_INTS * cell + 1] = east;
        keys[KEY_INTS * cell + 2] = north;
        keys[KEY_INTS * cell + 3] = down;
        explained[cell] = evaluated.explained();
        logDensity[cell] = evaluated.logDensity();
        logProbability[cell] = evaluated.logDensity() - level * LOG_EIGHT;
        originS[cell] = evaluated.originS();
        int place = pooled++;
        while (place > 0 && precedes(cell, pool[(place - 1) / 2])) {
            pool[place] = pool[(place - 1) / 2];
            place = (place - 1) / 2;
        }
        pool[place] = cell;
    }

    int pooled() {
        return pooled;
    }

    /** A cell of the pool; that at 0 is the most probable. */
    int inPool(int place) {
        return pool[place];
    }

    void removeMostProbable() {
        int cell = pool[--pooled];
        int place = 0;
        for (int child = 1; child < pooled; child = 2 * place + 1) {
            child += child + 1 < pooled && precedes(pool[child + 1], pool[child]) ? 1 : 0;
            if (!precedes(pool[child], cell)) {
                break;
            }
            pool[place] = pool[child];
            place = child;
        }
        pool[place] = cell;
    }

    int level(int cell) {
        return keys[KEY_INTS * cell];
    }

    int index(int cell, int axis) {
        return keys[KEY_INTS * cell + 1 + axis];
    }

    int explained(int cell) {
        return explained[cell];
    }

    double logDensity(int cell) {
        return logDensity[cell];
    }

    double logProbability(int cell) {
        return logProbability[cell];
    }

    double originS(int cell) {
        return originS[cell];
    }

    /** Of equals, the one evaluated last comes first. */
    private boolean precedes(int cell, int other) {
        if (explained[cell] != explained[other]) {
            return explained[cell] > explained[other];
        }
        return logProbability[cell] > logProbability[other]
                || (logProbability[cell] == logProbability[other] && cell > other);
    }

    private void grow() {
        int size = 4 * count;
        keys = Arrays.copyOf(keys, KEY_INTS * size);
        explained = Arrays.copyOf(explained, size);
        logDensity = Arrays.copyOf(logDensity, size);
        logProbability = Arrays.copyOf(logProbability, size);
        originS = Arrays.copyOf(originS, size);
        pool = Arrays.copyOf(pool, size);
    }
}
