package io.hypoloc.formats.internal.io;

import java.io.Closeable;
import org.jspecify.annotations.Nullable;

/** Records by their keys. They lie in a temporary buffer, and memory holds some 20 bytes for each. */
public final class TempIndex implements Closeable {
    private static final int POSITION_BITS = 36;
    private static final long POSITION_MASK = (1L << POSITION_BITS) - 1;

    private final TempBuffer buffer = new TempBuffer();

    /** Open addressing. An entry is a hash of the key above the position of the record; 0 is free. */
    private long[] table = new long[1 << 8];

    private int count;

    public TempIndex() {
        buffer.write(0);
    }

    /** Where to write the record of a new key; null if the key is taken. */
    public @Nullable TempBuffer add(String key) {
        int slot = slotOf(key);
        if (table[slot] != 0) {
            return null;
        }
        table[slot] = (hash(key) & ~POSITION_MASK) | buffer.size();
        buffer.writeText(key);
        if (++count > table.length * 0.7) {
            grow();
        }
        return buffer;
    }

    public TempBuffer.@Nullable Reader find(String key) {
        long entry = table[slotOf(key)];
        if (entry == 0) {
            return null;
        }
        TempBuffer.Reader in = buffer.at(entry & POSITION_MASK);
        in.text();
        return in;
    }

    public int size() {
        return count;
    }

    @Override
    public void close() {
        buffer.close();
    }

    private int slotOf(String key) {
        long hash = hash(key) >>> POSITION_BITS;
        int slot = (int) hash & (table.length - 1);
        while (table[slot] != 0
                && !(table[slot] >>> POSITION_BITS == hash
                        && key.equals(buffer.at(table[slot] & POSITION_MASK).text()))) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private void grow() {
        long[] old = table;
        table = new long[2 * old.length];
        for (long entry : old) {
            int slot = (int) (entry >>> POSITION_BITS) & (table.length - 1);
            while (entry != 0 && table[slot] != 0) {
                slot = (slot + 1) & (table.length - 1);
            }
            table[slot] |= entry;
        }
    }

    /** String's own hash collides too often on keys that differ in a few digits, and each collision reads the disk. */
    public static long hash(String key) {
        long hash = 0;
        for (int i = 0; i < key.length(); i++) {
            hash = (Long.rotateLeft(hash, 23) ^ key.charAt(i)) * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }
}
