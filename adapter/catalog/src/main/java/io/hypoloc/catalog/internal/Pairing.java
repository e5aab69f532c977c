package io.hypoloc.catalog.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Solution;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Pairs the events of two results: by ID where they share one, and the rest by origin time. */
final class Pairing {
    /** Only so many neighbours in time are candidates, which keeps a file of equal times from taking for ever. */
    private static final int NEIGHBOURS = 20;

    private final List<Solution> first;
    private final List<Solution> second;
    private final int[] partners;
    private final BitSet taken = new BitSet();

    private record Candidate(int first, int second, double apart) {}

    private Pairing(List<Solution> first, List<Solution> second) {
        this.first = first;
        this.second = second;
        partners = new int[first.size()];
        Arrays.fill(partners, -1);
    }

    /** For each event of the first result, the position of its partner in the second, or -1. */
    static int[] of(List<Solution> first, List<Solution> second, boolean useIds, double windowS) {
        Pairing pairing = new Pairing(first, second);
        if (useIds) {
            pairing.pairEqual(
                    Solution::id,
                    (one, other) -> !isNumber(one.id())
                            || Math.abs(Durations.secondsBetween(one.time(), other.time())) <= windowS);
        }
        pairing.pairEqual(
                event -> List.of(
                        event.time(), event.latitudeDeg(), event.longitudeDeg(), String.valueOf(event.depthKm())),
                (one, other) -> true);
        pairing.pairByTime(windowS);
        if (useIds && !pairing.numbersDisagree()) {
            pairing.pairEqual(Solution::id, (one, other) -> true);
        }
        return pairing.partners;
    }

    /** Files without IDs number their events alike, which does not make them the same. So a number must agree with the time. */
    private static boolean isNumber(@Nullable String id) {
        return id != null && id.chars().allMatch(Character::isDigit);
    }

    /** Whether time has paired an event with another than the one of its number. */
    private boolean numbersDisagree() {
        Set<@Nullable String> firstIds =
                first.stream().map(Solution::id).collect(Collectors.toCollection(HashSet::new));
        Set<@Nullable String> secondIds =
                second.stream().map(Solution::id).collect(Collectors.toCollection(HashSet::new));
        return IntStream.range(0, partners.length).filter(i -> partners[i] >= 0).anyMatch(i -> {
            String one = first.get(i).id();
            String other = second.get(partners[i]).id();
            return !Objects.equals(one, other)
                    && ((isNumber(one) && secondIds.contains(one)) || (isNumber(other) && firstIds.contains(other)));
        });
    }

    private void pairEqual(Function<Solution, @Nullable Object> key, BiPredicate<Solution, Solution> fits) {
        Map<Object, Deque<Integer>> free = new HashMap<>();
        for (int j = taken.nextClearBit(0); j < second.size(); j = taken.nextClearBit(j + 1)) {
            Object value = key.apply(second.get(j));
            if (value != null) {
                free.computeIfAbsent(value, unseen -> new ArrayDeque<>(1)).add(j);
            }
        }
        for (int i = 0; i < first.size(); i++) {
            Deque<Integer> equal = partners[i] >= 0 ? null : free.get(key.apply(first.get(i)));
            if (equal != null && !equal.isEmpty() && fits.test(first.get(i), second.get(equal.element()))) {
                pair(i, equal.remove());
            }
        }
    }

    /** The closest pairs first. Distance counts too, at a P wave's speed, to tell simultaneous events apart. */
    private void pairByTime(double windowS) {
        List<Integer> free = IntStream.range(0, second.size())
                .filter(j -> !taken.get(j))
                .boxed()
                .sorted(Comparator.comparing(j -> second.get(j).time()))
                .toList();
        List<Instant> times = free.stream().map(j -> second.get(j).time()).toList();
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < first.size(); i++) {
            int found = partners[i] >= 0
                    ? Integer.MIN_VALUE
                    : Collections.binarySearch(times, first.get(i).time());
            int middle = found < 0 ? -found - 1 : found;
            for (int k = Math.max(0, middle - NEIGHBOURS);
                    partners[i] < 0 && k < Math.min(free.size(), middle + NEIGHBOURS);
                    k++) {
                if (Math.abs(Durations.secondsBetween(first.get(i).time(), times.get(k))) <= windowS) {
                    Difference difference = Difference.of(first.get(i), second.get(free.get(k)));
                    double km = Math.hypot(difference.epicentreKm(), requireNonNullElse(difference.depthKm(), 0.0));
                    candidates.add(new Candidate(i, free.get(k), Math.abs(difference.timeS()) + km / 6));
                }
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::apart));
        for (Candidate candidate : candidates) {
            if (partners[candidate.first()] < 0 && !taken.get(candidate.second())) {
                pair(candidate.first(), candidate.second());
            }
        }
    }

    private void pair(int i, int j) {
        partners[i] = j;
        taken.set(j);
    }
}
