package io.hypoloc.calibration.internal.shift;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The shift in depth or in time.
 *
 * @param variance the weighted mean of the events' variances; absent if no event takes part
 * @param parts those of the events that take part, by their numbers
 */
record ComponentFit(double shift, @Nullable Double variance, Map<Integer, Calibration.Part> parts) {
    static ComponentFit of(Component component, List<Pair> pairs, Choices choices) {
        boolean corrected = choices.rules() == Choices.Rules.CORRECTED;
        Map<Integer, Calibration.Part> own = new LinkedHashMap<>();
        double weights = 0;
        double shifts = 0;
        double variances = 0;
        for (Pair pair : pairs) {
            Double shift = component.shift(pair);
            if (shift == null
                    || (corrected && !component.isClaimedBy(pair.truth().kind()))) {
                continue;
            }
            Double relative = component.of(pair.relative());
            double variance = requireNonNullElse(relative, 0.0)
                    + requireNonNull(component.of(pair.truth().variances()));
            double weight =
                    choices.mode() == Choices.Mode.WEIGHTED && (relative != null || corrected) ? 1 / variance : 1;
            if (weight > Calibrator.HEAVIEST) {
                throw new InputException(pair.truth().place() + ": the " + component.label()
                        + " error is 0 both here and at " + pair.member().place()
                        + ", so the weight would divide by zero; expected an error above 0");
            }
            own.put(pair.number(), new Calibration.Part(weight, variance, shift));
            weights += weight;
            shifts += weight * shift;
            variances += weight * variance;
        }
        if (own.isEmpty()) {
            return new ComponentFit(0, null, Map.of());
        }
        double mean = shifts / weights;
        own.replaceAll((number, part) -> new Calibration.Part(part.weight(), part.variance(), mean - part.residual()));
        return new ComponentFit(mean, variances / weights, own);
    }

    Calibration.@Nullable Scatter scatter() {
        double[] residuals =
                parts.values().stream().mapToDouble(Calibration.Part::residual).toArray();
        return parts.isEmpty() ? null : new Calibration.Scatter(Spread.robust(residuals), Spread.rms(residuals));
    }
}
