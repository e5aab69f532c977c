package io.hypoloc.model.internal.card;

import io.hypoloc.model.internal.event.ArrivalWeights;
import java.util.List;

/** Hypo71's grades of a pick, from 0 for full weight to 4 for none. */
public final class WeightCodes {
    public static final int UNUSED = 4;

    /** The weights that stand for codes 0 to 3, by the custom of hypoDD's users. */
    public static final List<Double> WEIGHTS = List.of(1.0, 0.5, 0.2, 0.1);

    private WeightCodes() {}

    /** The code whose weight is nearest in ratio; 4 for a negligible one. */
    public static int ofWeight(double weight) {
        int code = 0;
        while (code + 1 < WEIGHTS.size() && weight * weight < WEIGHTS.get(code) * WEIGHTS.get(code + 1)) {
            code++;
        }
        return weight < ArrivalWeights.NEGLIGIBLE ? UNUSED : code;
    }
}
