package io.hypoloc.formats.internal.velocity;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.LayerTable;
import io.hypoloc.model.internal.Limits;
import io.hypoloc.model.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layers of another program's model, while they are read from the top down. */
public final class LayerList {
    private static final double SLOWEST_KM_S = 0.1;
    private static final double HIGHEST_KM = -10;

    private final List<Layer> layers = new ArrayList<>();

    private record Layer(
            double topKm, double speedKmS, @Nullable Double vsKmS) {}

    /** Throws IllegalArgumentException for a layer that cannot be, or cannot lie beneath the last. */
    public void add(double topKm, double speedKmS, @Nullable Double vsKmS) {
        double aboveKm = layers.isEmpty() ? HIGHEST_KM : layers.get(layers.size() - 1).topKm;
        if (layers.size() == Limits.LAYERS) {
            throw new IllegalArgumentException("the model is over the limit of " + Limits.LAYERS + " layers");
        }
        if (!isSpeed(speedKmS)) {
            throw new IllegalArgumentException("the speed is " + Numbers.format(speedKmS) + "; expected " + SLOWEST_KM_S
                    + " to " + Numbers.format(Crust.FASTEST_KM_S) + " km/s");
        }
        if (topKm < aboveKm || topKm >= Limits.DEEPEST_KM) {
            throw new IllegalArgumentException("the top is " + Numbers.format(topKm) + "; expected a depth from "
                    + Numbers.format(aboveKm) + " to " + Limits.DEEPEST_KM + " km, since tops increase downward");
        }
        if (vsKmS != null && !(vsKmS < speedKmS && vsKmS > speedKmS / 20)) {
            throw new IllegalArgumentException("Vs is " + Numbers.format(vsKmS) + " at " + Numbers.format(topKm)
                    + " km; expected a speed above 0 and below the Vp of " + Numbers.format(speedKmS) + " km/s");
        }
        layers.add(new Layer(topKm, speedKmS, vsKmS));
    }

    public static boolean isSpeed(double kmS) {
        return kmS >= SLOWEST_KM_S && kmS <= Crust.FASTEST_KM_S;
    }

    public boolean isEmpty() {
        return layers.isEmpty();
    }

    public List<Double> topsKm() {
        return layers.stream().map(Layer::topKm).toList();
    }

    /** The first layer has no top, and a boundary belongs to the layer beneath it. */
    public double speedKmS(double depthKm) {
        return layers.stream()
                .filter(layer -> layer.topKm <= depthKm)
                .reduce(layers.get(0), (upper, lower) -> lower)
                .speedKmS;
    }

    /**
     * The crust, with its depths from sea level.
     *
     * @param vpVs for the layers without a Vs; absent if the file states none
     * @param datumKm the height above sea level from which the file's tops count
     */
    public LayerTable table(String fileName, @Nullable Double vpVs, double datumKm) {
        double ratio = requireNonNullElse(vpVs, ModelTable.USUAL_VP_VS);
        List<Crust.Layer> all = layers.stream()
                .map(layer -> new Crust.Layer(
                        Math.rint((layer.topKm - datumKm) * 1e9) / 1e9 + 0.0,
                        layer.speedKmS,
                        requireNonNullElse(layer.vsKmS, layer.speedKmS / ratio)))
                .toList();
        return new LayerTable(
                fileName,
                new Crust(all, ModelTable.ceilingKm(all.get(0).topKm())),
                vpVs != null || layers.stream().anyMatch(layer -> layer.vsKmS != null));
    }
}
