package io.hypoloc.model.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Flat layers, from the top down. The first reaches up to any station, and the last has no bottom.
 *
 * @param ceilingKm the shallowest depth of a source. Depths are positive down from sea level
 */
public record Crust(List<Layer> layers, double ceilingKm) {
    /** Of P at the base of the mantle, which nothing in the Earth exceeds. */
    public static final double FASTEST_KM_S = 14;

    /** A layer of constant speeds. */
    public record Layer(double topKm, double vpKmS, double vsKmS) {
        /** To twelve decimals, so that a layer made from a ratio gives back that very ratio. */
        public double vpVs() {
            return Math.rint(1e12 * vpKmS / vsKmS) / 1e12;
        }

        /** Why no rock is like this; null if some is. Loose ground, at the top, may be very slow. */
        public @Nullable String doubt() {
            boolean shallow = topKm < 1;
            if (vpKmS > (topKm < 200 ? 9.5 : FASTEST_KM_S) || vpKmS < (shallow ? 0.2 : 1.4)) {
                return "no rock at " + Numbers.format(topKm) + " km has a Vp of " + Numbers.format(vpKmS) + " km/s";
            }
            return vpVs() < 1.3 || vpVs() > (shallow ? 15 : 4)
                    ? "no rock at " + Numbers.format(topKm) + " km has a Vp/Vs of " + Numbers.fixed(vpVs(), 2)
                    : null;
        }
    }

    public Crust {
        layers = List.copyOf(layers);
        double aboveKm = Double.NEGATIVE_INFINITY;
        for (Layer layer : layers) {
            if (!(layer.topKm >= aboveKm && layer.vpKmS > 0 && layer.vsKmS > 0)) {
                throw new IllegalArgumentException("a crust needs speeds above 0, and tops that increase downward");
            }
            aboveKm = layer.topKm;
        }
        if (layers.isEmpty()) {
            throw new IllegalArgumentException("a crust needs a layer");
        }
    }

    /** With one Vp/Vs for all layers. */
    public static Crust of(List<Double> topsKm, List<Double> vpKmS, double vpVs, double ceilingKm) {
        return new Crust(
                IntStream.range(0, topsKm.size())
                        .mapToObj(i -> new Layer(topsKm.get(i), vpKmS.get(i), vpKmS.get(i) / vpVs))
                        .toList(),
                ceilingKm);
    }

    public List<Double> topsKm() {
        return layers.stream().map(Layer::topKm).toList();
    }

    public List<Double> vpKmS() {
        return layers.stream().map(Layer::vpKmS).toList();
    }

    /** The median of the layers' ratios. */
    public double vpVs() {
        return Statistics.median(layers.stream().mapToDouble(Layer::vpVs));
    }

    /** About the first layer that no rock is like. */
    public Optional<String> doubt() {
        return layers.stream().map(Layer::doubt).filter(Objects::nonNull).findFirst();
    }
}
