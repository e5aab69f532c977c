package io.hypoloc.robust.internal;

import io.hypoloc.model.internal.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An error model as the closing summary states it. */
final class ErrorModelWords {
    /** From this stretch on, the crust is worth correcting. */
    private static final double NOTABLE_STRETCH = 0.02;

    private ErrorModelWords() {}

    /** {@code fit} is null if the model is that of the settings. */
    static String of(RobustSettings settings, ErrorModelFit.@Nullable Result fit) {
        ErrorModel model = fit == null ? settings.errors : fit.model();
        List<String> scatter = new ArrayList<>();
        if (fit == null || fit.anyUnstated()) {
            scatter.add(digits(model.pErrorS()) + " s for P and " + digits(model.sErrorS()) + " s for S");
        }
        if (fit == null || fit.anyStated()) {
            scatter.add(digits(model.uncertaintyFactor()) + " times their stated uncertainty"
                    + (model.stationErrorS() < 0.01 ? "" : " plus " + digits(model.stationErrorS()) + " s"));
        }
        return "Error model, " + source(settings, fit) + ":\n  Good picks scatter by " + String.join(", or ", scatter)
                + ", plus " + percent(model.pathError()) + " of their travel time.\n  " + percent(model.outlierShare())
                + (fit != null && fit.anyProbability()
                        ? " of the picks with a probability of " + Numbers.format(ErrorModel.USUAL_PROBABILITY)
                        : " of the picks")
                + " are outliers." + stretch(model);
    }

    private static String source(RobustSettings settings, ErrorModelFit.@Nullable Result fit) {
        if (fit != null) {
            return "fitted to " + fit.events() + " events";
        }
        return settings.fitsAnything()
                ? "not fitted, since that needs " + ErrorModelFit.LEAST_EVENTS + " events of "
                        + ErrorModelFit.LEAST_PICKS + " picks or more"
                : "from the settings";
    }

    private static String stretch(ErrorModel model) {
        double ofP = model.stretchOfP(0);
        double ofS = model.stretchOfS(0, 0);
        if (ofP == 0 && ofS == 0) {
            return "";
        }
        return "\n  P travel times are " + longer(ofP) + " the crust predicts, and S times " + longer(ofS)
                + " it predicts."
                + (Math.max(Math.abs(ofP), Math.abs(ofS)) < NOTABLE_STRETCH
                        ? ""
                        : "\n  So the crust is off, and the stated errors may be too small; hypoloc invert finds a better one.");
    }

    private static String longer(double stretch) {
        return stretch == 0
                ? "as long as"
                : percent(Math.abs(stretch)) + (stretch > 0 ? " longer than" : " shorter than");
    }

    private static String percent(double share) {
        return digits(100 * share) + " %";
    }

    private static String digits(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
    }
}
