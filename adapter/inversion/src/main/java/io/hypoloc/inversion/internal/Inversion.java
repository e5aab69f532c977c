package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.model.internal.Wave;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@link CrustInversion} found.
 *
 * @param events of the catalogue
 * @param used those of them that were solved for
 * @param before the held-out events in the start
 * @param otherCrusts the weakly damped solutions from the starts, without those in false minima; none for one start
 * @param tooFew the stations without a new delay, with their picks
 * @param clusterShift present if the events are so close together that their position trades against the delays
 * @param settled false if the rounds ran out
 */
public record Inversion(
        long events,
        List<UsedEvent> used,
        Crust start,
        HeldOut before,
        Model general,
        Model hypo71,
        List<Layer> layers,
        int starts,
        List<Crust> otherCrusts,
        Damping damping,
        SearchSettings search,
        Map<StationDelays.Codes, Integer> tooFew,
        @Nullable ClusterShift clusterShift,
        boolean settled) {
    /** A range of speeds over the starts, as a share, that is half of the range of the starts themselves. */
    static final double WIDE_RANGE = Starts.SHARE;

    /**
     * A crust with its delays.
     *
     * @param heldOut how events fit that had no part in the solution
     */
    public record Model(Crust crust, List<SiteDelay> delays, HeldOut heldOut) {}

    /**
     * An event in the new crust.
     */
    public record UsedEvent(double latitudeDeg, double longitudeDeg, double depthKm, int picks) {}

    /** What became of a speed or a ratio. */
    public enum Status {
        SOLVED,
        /** Too few rays; it stays as it was. */
        UNRESOLVED,
        /** By the user's wish. */
        FIXED
    }

    /**
     * How well a layer is known.
     *
     * @param atLimit the picks ask for a speed beyond the bounds
     */
    public record Layer(Status vp, Status vpVs, boolean atLimit, int pRays, int sRays) {
        boolean isSolved() {
            return vp == Status.SOLVED || vpVs == Status.SOLVED;
        }
    }

    /** A pick's observed minus computed time. */
    public record Residual(Wave wave, double distanceKm, double residualS) {}

    /**
     * The fit of the held-out events.
     *
     * @param rmsS of each event, unweighted and of all its picks
     */
    public record HeldOut(List<Double> rmsS, List<Residual> residuals) {
        static HeldOut of(List<EventFit> fits) {
            List<Residual> residuals = new ArrayList<>();
            for (EventFit fit : fits) {
                for (int i = 0; i < fit.event().size(); i++) {
                    residuals.add(
                            new Residual(fit.event().onsets().get(i).wave(), fit.distanceKm(i), fit.residualsS()[i]));
                }
            }
            return new HeldOut(fits.stream().map(EventFit::rmsS).toList(), residuals);
        }

        public double medianRmsS() {
            return Statistics.median(rmsS.stream().mapToDouble(s -> s));
        }

        /** Unlike the RMS, it is not ruled by wrong picks. */
        public double medianResidualS() {
            return Statistics.median(residuals.stream().mapToDouble(residual -> Math.abs(residual.residualS)));
        }
    }

    boolean dependsOnStart(int layer) {
        DoubleSummaryStatistics vpKmS = range(layer, Crust.Layer::vpKmS);
        return vpKmS.getMax() - vpKmS.getMin() > WIDE_RANGE * vpKmS.getAverage();
    }

    /** The lowest and highest value that any start gave a layer. */
    public DoubleSummaryStatistics range(int layer, ToDoubleFunction<Crust.Layer> value) {
        return Stream.concat(Stream.of(general.crust), otherCrusts.stream())
                .mapToDouble(crust -> value.applyAsDouble(crust.layers().get(layer)))
                .summaryStatistics();
    }
}
