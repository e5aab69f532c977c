package io.hypoloc.model.internal;

import io.hypoloc.model.Arrival;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Measures of an origin's fit that do not depend on the locator. */
public final class Residuals {
    private Residuals() {}

    /** Of every used arrival alike, so that it shows the misfit that weights hide. Absent if none has a residual. */
    public static @Nullable Double unweightedRmsS(List<Arrival> arrivals) {
        double squares = 0;
        int count = 0;
        for (Arrival arrival : arrivals) {
            Double residualS = arrival.residualS();
            if (arrival.used() && residualS != null) {
                squares += residualS * residualS;
                count++;
            }
        }
        return count == 0 ? null : Math.sqrt(squares / count);
    }
}
