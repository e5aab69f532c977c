package io.hypoloc.hypo71.internal.profile;

import static java.util.Objects.requireNonNull;

import io.hypoloc.hypo71.internal.card.Start;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Origin;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.StationDelays;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A profile's values as the engine is to get them.
 *
 * @param tests the TEST values by number
 * @param metresPerUnit what elevations are divided by; under {@code legacy} it can differ from TEST(20)
 * @param useS KNST
 * @param confidencePct the level of ellipses and ellipsoids
 * @param legacy build decks as the plugin does
 * @param misreadByPlugin some number lacks the decimal point that the plugin needs
 */
public record Profile(
        Origin.Method method,
        SortedMap<Integer, Double> tests,
        double metresPerUnit,
        List<Layer> layers,
        double vpVs,
        StationDelays delays,
        Search search,
        Weighting weighting,
        int useS,
        Printing printing,
        double confidencePct,
        boolean legacy,
        boolean misreadByPlugin) {

    /** The distance cut-off that applies to a request. The plugin ignores one below XNEAR. */
    public @Nullable Double cutOffKm(LocationRequest request) {
        Double askedKm = request.maxDistanceKm();
        return legacy && askedKm != null && askedKm < weighting.nearKm() ? null : askedKm;
    }

    /** A layer of the crust. */
    public record Layer(double speedKmS, double topKm) {}

    /**
     * How depth is searched.
     *
     * @param fixesDepth INST 1
     * @param fixStartDepthOnly a requested fixed depth is only where the search starts
     * @param roundsFinalStart the final run starts from the best trial's depth in whole km, as in the plugin
     * @param secondSearchRmsS a higher RMS brings a second search; absent if none is ever made
     */
    public record Search(
            List<Double> trialDepthsKm,
            boolean fixesDepth,
            boolean useTrialPosition,
            boolean fixStartDepthOnly,
            boolean roundsFinalStart,
            @Nullable Double secondSearchRmsS) {
        /** A card holds the depth to 0.01 km; the plugin rounds it to 1 km. */
        public Start startFixedAt(double depthKm, boolean legacy) {
            return new Start(
                    (legacy ? Math.rint(depthKm) : Math.rint(depthKm * 100) / 100) + 0.0,
                    !fixStartDepthOnly || fixesDepth,
                    null);
        }
    }

    /**
     * How picks are weighted.
     *
     * @param boundariesS between the weight codes; if empty, codes are relative to the event's widest pick
     */
    public record Weighting(double nearKm, double farKm, int byAzimuth, List<Double> boundariesS) {}

    /** The control values that change the print and punch files and no solution. */
    public record Printing(int iq, int kms, int kfm, int ipun, int iprn, int ktest, int ksort) {}

    public Crust crust() {
        return Crust.of(
                layers.stream().map(Layer::topKm).toList(),
                layers.stream().map(Layer::speedKmS).toList(),
                vpVs,
                ceilingKm());
    }

    /** The P speed at a depth. The first layer has no top, and a boundary belongs to the layer beneath it. */
    public double speedKmS(double depthKm) {
        int layer = 0;
        while (layer + 1 < layers.size() && layers.get(layer + 1).topKm() <= depthKm) {
            layer++;
        }
        return layers.get(layer).speedKmS();
    }

    /** TEST(15), the shallowest depth allowed. */
    public double ceilingKm() {
        return requireNonNull(tests.get(Key.TEST_15.testNumber()));
    }

    public Profile withDelays(StationDelays other) {
        return new Profile(
                method,
                tests,
                metresPerUnit,
                layers,
                vpVs,
                other,
                search,
                weighting,
                useS,
                printing,
                confidencePct,
                legacy,
                misreadByPlugin);
    }

    public boolean usesS() {
        return useS == 1 || useS == 6;
    }
}
