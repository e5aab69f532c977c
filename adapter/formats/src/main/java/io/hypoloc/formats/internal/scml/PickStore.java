package io.hypoloc.formats.internal.scml;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.event.PickCodec;
import io.hypoloc.formats.internal.io.Spool;
import io.hypoloc.model.Pick;
import java.io.Closeable;
import org.jspecify.annotations.Nullable;

/** The picks of a catalogue by ID. They lie in a spool, and memory holds some 20 bytes for each. */
final class PickStore implements Closeable {
    private static final int POSITION_BITS = 36;
    private static final long POSITION_MASK = (1L << POSITION_BITS) - 1;
    private final Spool spool = new Spool();
    private final PickCodec codec = new PickCodec();

    /** Open addressing. An entry is a hash of the ID above the position of the record; 0 is free. */
    private long[] table = new long[1 << 8];

    private int count;

    /** A pick, or why it could not be read. */
    record Stored(
            @Nullable Pick pick, String phaseHint, @Nullable String defect) {}

    PickStore() {
        spool.write(0);
    }

    /** Adds a pick unless its ID is taken; then returns the one that has it. */
    @Nullable
    Stored add(String id, Stored stored) {
        int slot = slotOf(id);
        if (table[slot] != 0) {
            return read(table[slot]);
        }
        table[slot] = (hash(id) << POSITION_BITS) | spool.size();
        spool.writeText(id);
        spool.writeText(stored.phaseHint());
        spool.writeText(stored.defect());
        Pick pick = stored.pick();
        if (pick != null) {
            codec.write(pick, spool);
        }
        if (++count > table.length * 0.7) {
            grow();
        }
        return null;
    }

    @Nullable
    Stored find(String id) {
        long entry = table[slotOf(id)];
        return entry == 0 ? null : read(entry);
    }

    @Override
    public void close() {
        spool.close();
    }

    private Stored read(long entry) {
        Spool.Reader in = spool.at(entry & POSITION_MASK);
        in.text();
        String phaseHint = requireNonNull(in.text());
        String defect = in.text();
        if (defect != null) {
            return new Stored(null, phaseHint, defect);
        }
        return new Stored(codec.read(in), phaseHint, null);
    }

    private int slotOf(String id) {
        long hash = hash(id);
        int slot = (int) hash & (table.length - 1);
        while (table[slot] != 0
                && !(table[slot] >>> POSITION_BITS == hash
                        && id.equals(spool.at(table[slot] & POSITION_MASK).text()))) {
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

    /** String's own hash collides too often on IDs that differ in a few digits, and each collision reads the disk. */
    private static long hash(String id) {
        long hash = 0;
        for (int i = 0; i < id.length(); i++) {
            hash = (Long.rotateLeft(hash, 23) ^ id.charAt(i)) * 0x9E3779B97F4A7C15L;
        }
        return hash >>> POSITION_BITS;
    }
}
