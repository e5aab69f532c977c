package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.StationDelays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@link DelayInversion} found.
 *
 * @param events of the catalogue
 * @param used those of them that were solved for
 * @param tooFew the stations without a delay, with their picks
 * @param commonS what was taken from every delay to set the zero
 * @param otherCrust present if the residuals ask for one
 * @param clusterShift present if the events are so close together that their position trades against the delays
 */
public record DerivedDelays(
        long events,
        int used,
        List<SiteDelay> delays,
        Map<StationDelays.Codes, Integer> tooFew,
        double commonS,
        @Nullable OtherCrust otherCrust,
        @Nullable ClusterShift clusterShift,
        int rounds,
        boolean settled) {
    private static final double LEAST_COMMON_S = 0.005;

    /**
     * The clearest change when the crust is set free.
     *
     * @param topKm of the layer whose Vp changes; absent if the change is of Vp/Vs
     * @param shiftKm the median move of the hypocentres
     */
    public record OtherCrust(@Nullable Double topKm, double given, double wanted, double shiftKm) {}

    /** Whether the zero took away enough to change a fit. */
    public boolean hasCommonPart() {
        return Math.abs(commonS) >= LEAST_COMMON_S;
    }

    /** As a locator takes them, each with {@code addedS} more. */
    public StationDelays stationDelays(double addedS) {
        return new StationDelays(delays.stream()
                .map(delay -> new StationDelays.Entry(delay.codes(), SiteDelay.inFile(delay.pDelayS() + addedS), ""))
                .toList());
    }
}
