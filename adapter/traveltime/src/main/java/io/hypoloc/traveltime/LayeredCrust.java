package io.hypoloc.traveltime;

import java.util.List;

/**
 * Flat layers. The first reaches up to any station, and the last has no bottom.
 *
 * @param speedsKmS of P waves
 * @param ceilingKm the shallowest depth of a source
 */
public record LayeredCrust(List<Double> speedsKmS, List<Double> topsKm, double vpVs, double ceilingKm) {
    public LayeredCrust {
        speedsKmS = List.copyOf(speedsKmS);
        topsKm = List.copyOf(topsKm);
        if (speedsKmS.isEmpty()
                || speedsKmS.size() != topsKm.size()
                || !topsKm.equals(topsKm.stream().sorted().toList())) {
            throw new IllegalArgumentException("a crust needs a speed per layer, and tops that increase downward");
        }
    }
}
