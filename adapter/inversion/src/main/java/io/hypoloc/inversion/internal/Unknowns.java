package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Wave;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Which of an {@link Earth}'s parameters are solved for, and the column of each in the equations. Those of the crust
 * come first. Parameters that share a column change together.
 */
final class Unknowns {
    static final int HELD = -1;

    private final int[] columns;
    private final int crustCount;
    private final int count;

    /** {@code free} has a bit for each parameter. In Hypo71's form the layers share one column for Vp/Vs. */
    Unknowns(Earth earth, BitSet free) {
        columns = new int[earth.parameters()];
        Arrays.fill(columns, HELD);
        int next = 0;
        int ratioColumn = HELD;
        int crustColumns = 0;
        for (int parameter = free.nextSetBit(0); parameter >= 0; parameter = free.nextSetBit(parameter + 1)) {
            boolean ofCrust = parameter < 2 * earth.layers();
            boolean shares = ofCrust && parameter >= earth.layers() && earth.form() == Earth.Form.HYPO71;
            columns[parameter] = shares && ratioColumn != HELD ? ratioColumn : next++;
            ratioColumn = shares ? columns[parameter] : ratioColumn;
            crustColumns = ofCrust ? next : crustColumns;
        }
        crustCount = crustColumns;
        count = next;
    }

    /** The delays of the sites with at least so many picks, P and S together. */
    static BitSet delaysOf(Earth earth, WaveCounts picks, int leastCount) {
        BitSet free = new BitSet();
        for (int site = 0; site < earth.sites(); site++) {
            for (Wave wave : Wave.values()) {
                if (picks.ofBoth(site) >= leastCount) {
                    free.set(earth.delayParameter(site, wave));
                }
            }
        }
        return free;
    }

    int column(int parameter) {
        return columns[parameter];
    }

    boolean isFree(int parameter) {
        return columns[parameter] != HELD;
    }

    int crustCount() {
        return crustCount;
    }

    int count() {
        return count;
    }

    double[] valuesIn(Earth earth) {
        double[] values = new double[count];
        for (int parameter = 0; parameter < columns.length; parameter++) {
            if (isFree(parameter)) {
                values[columns[parameter]] = earth.value(parameter);
            }
        }
        return values;
    }

    /** Weights over the unknowns that give the mean P delay of some sites. */
    double[] meanOfDelays(Earth earth, IntPredicate sites) {
        int[] chosen = IntStream.range(0, earth.sites())
                .filter(sites)
                .map(site -> columns[earth.delayParameter(site, Wave.P)])
                .filter(column -> column != HELD)
                .toArray();
        double[] weights = new double[count];
        Arrays.stream(chosen).forEach(column -> weights[column] = 1.0 / chosen.length);
        return weights;
    }

    Earth moved(Earth earth, double[] step, double share) {
        double[] values = earth.values();
        for (int parameter = 0; parameter < values.length; parameter++) {
            values[parameter] += isFree(parameter) ? share * step[columns[parameter]] : 0;
        }
        return earth.with(values);
    }
}
