package io.hypoloc.stdloc.internal;

import java.util.Arrays;

/** The cells that an oct-tree search has evaluated, in arrays: a set by level and index, and a pool by probability. */
final class Cells {
    private static final int KEY_INTS = 4;

    /** Level, then the index along each axis. */
    private int[] keys = new int[KEY_INTS << 12];

    private int[] explained = new int[1 << 12];
    private double[] logDensity = new double[1 << 12];
    private double[] logProbability = new double[1 << 12];
    private double[] originS = new double[1 << 12];
    private int count;
    /** Open addressing; an entry is a cell's number plus 1. */
    private int[] table = new int[1 << 13];
    /** A binary heap. */
    private int[] pool = new int[1 << 12];

    private int pooled;

    int count() {
        return count;
    }

    /** Returns the number of the new cell, or -1 if it is known already. */
    int add(int level, int east, int north, int down) {
        if (count == explained.length) {
            grow();
        }
        int slot = slotOf(level, east, north, down);
        if (table[slot] != 0) {
            return -1;
        }
        keys[KEY_INTS * count] = level;
        keys[KEY_INTS * count + 1] = east;
        keys[KEY_INTS * count + 2] = north;
        keys[KEY_INTS * count + 3] = down;
        table[slot] = ++count;
        return count - 1;
    }

    /** Puts a valid cell into the pool. */
    void enter(int cell, Likelihood evaluated, double logVolume) {
        explained[cell] = evaluated.explained();
        logDensity[cell] = evaluated.logDensity();
        logProbability[cell] = evaluated.logDensity() + logVolume;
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

    /** The cells of a column lie side by side in the table, since they are looked up together. */
    private int slotOf(int level, int east, int north, int down) {
        int hash = ((level * 0x2545F491 + east) * 0x9E3779B1 + north) * 0x85EBCA6B + (down >> 2) * 0xC2B2AE35;
        int slot = (((hash ^ (hash >>> 15)) << 2) + (down & 3)) & (table.length - 1);
        for (; table[slot] != 0; slot = (slot + 4) & (table.length - 1)) {
            int key = KEY_INTS * (table[slot] - 1);
            if (keys[key + 1] == east && keys[key + 2] == north && keys[key + 3] == down && keys[key] == level) {
                break;
            }
        }
        return slot;
    }

    private void grow() {
        int size = 4 * count;
        keys = Arrays.copyOf(keys, KEY_INTS * size);
        explained = Arrays.copyOf(explained, size);
        logDensity = Arrays.copyOf(logDensity, size);
        logProbability = Arrays.copyOf(logProbability, size);
        originS = Arrays.copyOf(originS, size);
        pool = Arrays.copyOf(pool, size);
        table = new int[2 * size];
        for (int cell = 0; cell < count; cell++) {
            table[slotOf(level(cell), index(cell, 0), index(cell, 1), index(cell, 2))] = cell + 1;
        }
    }
}
