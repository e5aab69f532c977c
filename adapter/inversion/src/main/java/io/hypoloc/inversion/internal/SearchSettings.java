package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Settings of Hypo71 that suit the events of an inversion, for a start that brings none.
 *
 * @param nearKm picks have full weight up to here, which takes in nearly all of them
 * @param stepKm the longest horizontal step
 * @param weightBoundariesS between the weight codes, as widths of picks; none unless most picks state an uncertainty
 */
public record SearchSettings(
        List<Double> trialDepthsKm, double nearKm, double farKm, double stepKm, List<Double> weightBoundariesS) {
    private static final double[] DEPTH_QUANTILES = {0.05, 0.3, 0.6, 0.95};

    /** Multiples of a good pick's width. Hypo71's weights of 1, 3/4, 1/2 and 1/4 then roughly follow its inverse square. */
    private static final double[] BOUNDARIES = {1.2, 1.6, 2.2};

    private static final double GOOD_PICK_QUANTILE = 0.25;

    static SearchSettings of(List<EventFit> fits) {
        double[] depthsKm =
                fits.stream().mapToDouble(EventFit::depthKm).sorted().toArray();
        double[] distancesKm = fits.stream()
                .flatMapToDouble(fit -> IntStream.range(0, fit.event().size()).mapToDouble(fit::distanceKm))
                .sorted()
                .toArray();
        double[] widthsS = fits.stream()
                .flatMap(fit -> fit.event().onsets().stream())
                .filter(EventPicks.Onset::isStated)
                .mapToDouble(onset -> 2 * onset.uncertaintyS())
                .sorted()
                .toArray();
        double nearKm = Math.min(10 * Math.ceil(Statistics.quantile(distancesKm, 0.99) / 10 + 0.01), 4990);
        double goodS = Statistics.quantile(widthsS, GOOD_PICK_QUANTILE);
        return new SearchSettings(
                Arrays.stream(DEPTH_QUANTILES)
                        .mapToObj(share -> Math.max(1, Math.rint(Statistics.quantile(depthsKm, share))))
                        .distinct()
                        .toList(),
                nearKm,
                2 * nearKm,
                Math.max(10, Math.rint(nearKm / 4)),
                2 * widthsS.length < distancesKm.length
                        ? List.of()
                        : Arrays.stream(BOUNDARIES)
                                .mapToObj(times -> Math.rint(1e4 * times * goodS) / 1e4)
                                .toList());
    }
}
