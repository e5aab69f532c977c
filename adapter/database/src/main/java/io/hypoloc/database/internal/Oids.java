package io.hypoloc.database.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** A set of the numbers that SeisComP gives its rows. Those of a catalogue lie close together, so each takes a few bits. */
final class Oids {
    private static final int BLOCK_BITS = 12;

    private final SortedMap<Long, BitSet> blocks = new TreeMap<>();

    static Oids of(List<Long> numbers) {
        Oids oids = new Oids();
        numbers.forEach(oids::add);
        return oids;
    }

    /** No row has the number 0, which is what JDBC makes of a link that leads nowhere. */
    void add(long oid) {
        if (oid != 0) {
            blocks.computeIfAbsent(oid >> BLOCK_BITS, block -> new BitSet()).set((int) (oid & ((1 << BLOCK_BITS) - 1)));
        }
    }

    long size() {
        return blocks.values().stream().mapToLong(BitSet::cardinality).sum();
    }

    /** In ascending order, which is that in which the rows were written. */
    void forEachPage(int size, Consumer<List<Long>> action) {
        List<Long> page = new ArrayList<>(size);
        blocks.forEach((block, bits) -> bits.stream().forEach(bit -> {
            page.add((block << BLOCK_BITS) + bit);
            if (page.size() == size) {
                action.accept(page);
                page.clear();
            }
        }));
        if (!page.isEmpty()) {
            action.accept(page);
        }
    }
}
