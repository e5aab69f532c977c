package io.hypoloc.stdloc.internal;

/** The set of oct-tree cells that were evaluated. A search asks column by column, so one entry holds 32 cells of a column. */
final class Visited {
    /** Level, east, north, the stretch of the column, and a bit per cell of it. An entry without bits is free. */
    private static final int ENTRY = 5;

    private int[] table = new int[ENTRY << 11];
    private int entries;
    private int count;
    private int last;

    int count() {
        return count;
    }

    /** False if the cell is known already. */
    boolean add(int level, int east, int north, int down) {
        int stretch = down >> 5;
        if (table[last + 4] == 0 || !holds(last, level, east, north, stretch)) {
            if (2 * ENTRY * entries >= table.length) {
                grow();
            }
            last = claim(level, east, north, stretch);
        }
        int bit = 1 << (down & 31);
        if ((table[last + 4] & bit) != 0) {
            return false;
        }
        table[last + 4] |= bit;
        count++;
        return true;
    }

    private boolean holds(int at, int level, int east, int north, int stretch) {
        return table[at + 1] == east && table[at + 2] == north && table[at + 3] == stretch && table[at] == level;
    }

    private int claim(int level, int east, int north, int stretch) {
        int hash = (((level * 0x2545F491 + east) * 0x9E3779B1 + north) * 0x85EBCA6B + stretch) * 0xC2B2AE35;
        int at = ENTRY * ((hash ^ (hash >>> 15)) & (table.length / ENTRY - 1));
        for (; table[at + 4] != 0; at = at + ENTRY == table.length ? 0 : at + ENTRY) {
            if (holds(at, level, east, north, stretch)) {
                return at;
            }
        }
        table[at] = level;
        table[at + 1] = east;
        table[at + 2] = north;
        table[at + 3] = stretch;
        entries++;
        return at;
    }

    private void grow() {
        int[] old = table;
        table = new int[4 * old.length];
        entries = 0;
        for (int at = 0; at < old.length; at += ENTRY) {
            if (old[at + 4] != 0) {
                table[claim(old[at], old[at + 1], old[at + 2], old[at + 3]) + 4] = old[at + 4];
            }
        }
    }
}
