package io.hypoloc.catalog.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.internal.Solution;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Two results, event by event: first those of the first result in its order, then those that only the second has. */
public record Comparison(List<Row> rows, Tolerances tolerances) {
    /** What became of an event. */
    public enum Status {
        IDENTICAL,
        DIFFERS,
        ONLY_FIRST,
        ONLY_SECOND
    }

    /** The largest differences that still count as identical. */
    public record Tolerances(double epicentreKm, double depthKm, double timeS, double rmsS) {
        /** Below the last digit that Hypo71 prints, and above the noise of converting it. */
        public static final Tolerances DEFAULT = new Tolerances(0.001, 0.001, 0.001, 0.001);

        /** Binary fractions make 8.95 - 8.94 a little more than 0.01. */
        private static final double NOISE = 1e-9;

        boolean cover(Difference difference) {
            return difference.epicentreKm() <= epicentreKm + NOISE
                    && Math.abs(requireNonNullElse(difference.depthKm(), 0.0)) <= depthKm + NOISE
                    && Math.abs(difference.timeS()) <= timeS + NOISE
                    && Math.abs(requireNonNullElse(difference.rmsS(), 0.0)) <= rmsS + NOISE;
        }
    }

    /**
     * An event.
     *
     * @param event as the first result has it, or else as the second
     * @param partner in the second result, if both have the event
     */
    public record Row(
            Status status,
            Solution event,
            @Nullable Solution partner,
            @Nullable Difference difference) {
        /** Its ID in either result; empty if neither has IDs. */
        public String id() {
            String id = event.id() != null || partner == null ? event.id() : partner.id();
            return requireNonNullElse(id, "");
        }
    }

    /** Events that share no ID are paired if their origin times are within {@code windowS}. */
    public static Comparison of(
            List<Solution> first, List<Solution> second, Tolerances tolerances, boolean useIds, double windowS) {
        int[] partners = Pairing.of(first, second, useIds, windowS);
        List<Row> rows = new ArrayList<>();
        BitSet paired = new BitSet();
        for (int i = 0; i < partners.length; i++) {
            if (partners[i] < 0) {
                rows.add(new Row(Status.ONLY_FIRST, first.get(i), null, null));
                continue;
            }
            paired.set(partners[i]);
            Difference difference = Difference.of(first.get(i), second.get(partners[i]));
            rows.add(new Row(
                    tolerances.cover(difference) ? Status.IDENTICAL : Status.DIFFERS,
                    first.get(i),
                    second.get(partners[i]),
                    difference));
        }
        for (int j = paired.nextClearBit(0); j < second.size(); j = paired.nextClearBit(j + 1)) {
            rows.add(new Row(Status.ONLY_SECOND, second.get(j), null, null));
        }
        return new Comparison(List.copyOf(rows), tolerances);
    }

    public long count(Status status) {
        return rows.stream().filter(row -> row.status() == status).count();
    }

    /** Two empty results prove nothing, so they do not agree. */
    public boolean agrees() {
        return !rows.isEmpty() && count(Status.IDENTICAL) == rows.size();
    }

    /** The sizes of one kind of difference, in ascending order. */
    public double[] sizes(Function<Difference, @Nullable Double> kind) {
        return rows.stream()
                .map(Row::difference)
                .filter(Objects::nonNull)
                .map(kind)
                .filter(Objects::nonNull)
                .mapToDouble(Math::abs)
                .sorted()
                .toArray();
    }
}
