package io.hypoloc.inversion.internal;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * A bounded sample of a stream, spread evenly over cells. When it is full, the fullest cell loses its worst member, so
 * that an aftershock sequence cannot crowd out the rest of a region.
 */
final class EvenSample<T> {
    private final int mostMembers;
    private final long mostPicks;
    private final Comparator<Member<T>> worstFirst = Comparator.<Member<T>>comparingDouble(Member::merit)
            .thenComparingLong(member -> member.number * 0x9E3779B97F4A7C15L);
    private final Map<Object, NavigableSet<Member<T>>> cells = new HashMap<>();
    private final NavigableSet<NavigableSet<Member<T>>> fullestFirst =
            new TreeSet<>(Comparator.<NavigableSet<Member<T>>>comparingInt(cell -> -cell.size())
                    .thenComparing(NavigableSet::first, worstFirst));
    private long offered;
    private int members;
    private long picks;

    /** Equal merits are ranked by a hash of the number, so that the sample favours no part of the stream. */
    private record Member<T>(T item, Object cell, double merit, int picks, long number) {}

    EvenSample(int mostMembers, long mostPicks) {
        this.mostMembers = mostMembers;
        this.mostPicks = mostPicks;
    }

    void offer(T item, Object cellKey, double merit, int itemPicks) {
        NavigableSet<Member<T>> cell = cells.computeIfAbsent(cellKey, key -> new TreeSet<>(worstFirst));
        if (!cell.isEmpty()) {
            fullestFirst.remove(cell);
        }
        cell.add(new Member<>(item, cellKey, merit, itemPicks, offered++));
        fullestFirst.add(cell);
        members++;
        picks += itemPicks;
        while (members > mostMembers || picks > mostPicks) {
            dropOne();
        }
    }

    /** In the order of the stream. */
    List<T> items() {
        return cells.values().stream()
                .flatMap(Collection::stream)
                .sorted(Comparator.comparingLong(Member::number))
                .map(Member::item)
                .toList();
    }

    private void dropOne() {
        NavigableSet<Member<T>> cell = requireNonNull(fullestFirst.pollFirst());
        Member<T> worst = requireNonNull(cell.pollFirst());
        members--;
        picks -= worst.picks;
        if (cell.isEmpty()) {
            cells.remove(worst.cell);
        } else {
            fullestFirst.add(cell);
        }
    }
}
