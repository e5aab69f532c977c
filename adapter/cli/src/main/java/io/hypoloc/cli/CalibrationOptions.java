package io.hypoloc.cli;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.calibration.internal.files.FitOptions;
import io.hypoloc.calibration.internal.shift.Choices;
import io.hypoloc.calibration.internal.shift.Confidence90;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code calibrate} weighs and judges its input. */
final class CalibrationOptions {
    @Option(
            names = "--type",
            paramLabel = "TYPE",
            order = 10,
            description =
                    "A calibration event's final uncertainty: traditional (its ground truth's), systematic (as for any event; the default, unless a command file has ctyp) or optimal (the smaller).")
    private Choices.@Nullable Type type;

    @Option(
            names = "--mode",
            paramLabel = "weighted|average",
            order = 11,
            description = "How the calibration events' shifts are combined (default: weighted).")
    private Choices.Mode mode = Choices.DEFAULT.mode();

    @Option(
            names = "--rules",
            paramLabel = "mloc|corrected",
            order = 12,
            description = "MLOC's numbers (default), or those with its faults mended.")
    private Choices.Rules rules = Choices.DEFAULT.rules();

    @Option(
            names = "--variance-factor",
            paramLabel = "S2",
            order = 13,
            description =
                    "The relative relocation's misfit per degree of freedom (default: the cluster file's, else 1).")
    private @Nullable String varianceFactor;

    @Option(
            names = "--dof",
            paramLabel = "N",
            order = 14,
            description = "Its readings less its station-phases (default: the cluster file's, else infinite).")
    private @Nullable String degreesOfFreedom;

    @Option(
            names = "--doubt-step",
            paramLabel = "KM",
            order = 15,
            description = "The step of the radius of doubt (default: 0.2).")
    private @Nullable String doubtStep;

    @Option(
            names = "--input-confidence",
            paramLabel = "PERCENT",
            order = 16,
            description = "The level of a catalogue's uncertainties that state none (default: 1 sigma).")
    private @Nullable String inputConfidence;

    /** {@code commanded} is the type that the ground truth's file asks for. */
    Choices choices(Optional<Choices.Type> commanded) {
        return new Choices(
                requireNonNullElse(type, commanded.orElse(Choices.DEFAULT.type())),
                mode,
                rules,
                requireNonNullElse(
                        NumberOption.read(
                                "--doubt-step", doubtStep, km -> km >= 1e-6 && km <= 1000, "km from 0.000001 to 1000"),
                        Choices.DEFAULT.doubtStepKm()));
    }

    FitOptions fit() {
        return new FitOptions(
                NumberOption.read(
                        "--variance-factor",
                        varianceFactor,
                        factor -> factor > 0 && factor < 1e100,
                        "a number above 0"),
                degreesOfFreedom != null && degreesOfFreedom.matches("(?i)inf(inite|inity)?")
                        ? Double.valueOf(Double.POSITIVE_INFINITY)
                        : NumberOption.read(
                                "--dof", degreesOfFreedom, degrees -> degrees >= 1, "1 or more, or infinite"));
    }

    @Nullable
    Double inputConfidencePct() {
        return NumberOption.read(
                "--input-confidence", inputConfidence, Confidence90::isLevel, "a percentage above 1 and below 100");
    }
}
