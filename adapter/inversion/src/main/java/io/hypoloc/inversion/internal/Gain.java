package io.hypoloc.inversion.internal;

import java.util.Arrays;
import java.util.List;

/** By how much the same events fit one solution better than another, with the error from the scatter between events. */
record Gain(double sum, double standardError) {
    static Gain of(List<EventFit> from, List<EventFit> to, ErrorModel errors) {
        double[] gains = new double[from.size()];
        Arrays.setAll(gains, i -> from.get(i).misfit(errors) - to.get(i).misfit(errors));
        double sum = Arrays.stream(gains).sum();
        return new Gain(
                sum,
                Math.sqrt(Arrays.stream(gains)
                        .map(gain -> Math.pow(gain - sum / gains.length, 2))
                        .sum()));
    }
}
