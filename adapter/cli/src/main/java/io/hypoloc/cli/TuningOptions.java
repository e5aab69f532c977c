package io.hypoloc.cli;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.calibration.internal.decomposition.Tuning;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code cluster} weighs its picks and iterates. */
final class TuningOptions {
    private static final int MOST_ROUNDS = 10_000;

    @Option(
            names = "--pick-errors",
            paramLabel = "P,S",
            order = 30,
            description = "Standard errors in seconds, for picks that state none (default: 0.05,0.1).")
    private @Nullable String pickErrors;

    @Option(
            names = "--blunder-limit",
            paramLabel = "SECONDS",
            order = 31,
            description = "Drop at the start picks this far from what their event and station predict (default: 0.5).")
    private @Nullable String blunderLimit;

    @Option(
            names = "--outlier-limit",
            paramLabel = "SIGMAS",
            order = 32,
            description = "Remove picks whose residual ends above this many standard errors (default: 4).")
    private @Nullable String outlierLimit;

    @Option(
            names = "--drop-weak",
            order = 33,
            description = "Leave out events that share too few picks with the cluster, where otherwise it is refused.")
    private boolean dropWeak;

    @Option(
            names = "--hypocentroid",
            paramLabel = "free|epicentre|fixed",
            order = 34,
            description = "What of the cluster's mean position is solved for (default: free).")
    private Tuning.Freedom freedom = Tuning.DEFAULT.hypocentroid().freedom();

    @Option(
            names = "--hypocentroid-phases",
            paramLabel = "LIST",
            split = ",",
            order = 35,
            description = "The phases that locate it (default: all).")
    private List<String> phases = new ArrayList<>();

    @Option(
            names = "--hypocentroid-range",
            paramLabel = "MIN,MAX",
            order = 36,
            description = "Their distances in degrees (default: all; MLOC takes P at 30,90).")
    private @Nullable String range;

    @Option(
            names = "--model-error",
            paramLabel = "SECONDS",
            order = 37,
            description = "The expected error of a travel time, which weighs those phases (default: 0.1).")
    private @Nullable String modelError;

    @Option(
            names = "--tolerance",
            paramLabel = "KM",
            order = 38,
            description = "Stop when no event moves this far, or a tenth as many seconds (default: 0.001).")
    private @Nullable String tolerance;

    @Option(
            names = "--max-rounds",
            paramLabel = "N",
            order = 39,
            description = "Give up a solution after so many rounds (default: 100).")
    private int rounds = Tuning.DEFAULT.mostRounds();

    Tuning tuning() {
        Tuning usual = Tuning.DEFAULT;
        NumberOption.within("--max-rounds", rounds, MOST_ROUNDS);
        List<Double> errorsS = pair(
                        "--pick-errors",
                        pickErrors,
                        seconds -> seconds > 0,
                        "seconds above 0 for P and for S, such as 0.05,0.1")
                .orElse(List.of(usual.pErrorS(), usual.sErrorS()));
        List<Double> rangeDeg = pair(
                        "--hypocentroid-range",
                        range,
                        degrees -> degrees >= 0 && degrees <= 180,
                        "two distances from 0 to 180 degrees, such as 30,90")
                .orElse(List.of(
                        usual.hypocentroid().nearestDeg(), usual.hypocentroid().farthestDeg()));
        return new Tuning(
                errorsS.get(0),
                errorsS.get(1),
                requireNonNullElse(
                        NumberOption.read("--blunder-limit", blunderLimit, seconds -> seconds > 0, "seconds above 0"),
                        usual.blunderS()),
                requireNonNullElse(
                        NumberOption.read("--outlier-limit", outlierLimit, sigmas -> sigmas >= 2, "2 or more"),
                        usual.outlierSigmas()),
                requireNonNullElse(
                        NumberOption.read(
                                "--tolerance", tolerance, km -> km >= 1e-5 && km <= 10, "km from 0.00001 to 10"),
                        usual.toleranceKm()),
                rounds,
                dropWeak,
                new Tuning.Hypocentroid(
                        freedom,
                        requireNonNullElse(
                                NumberOption.read(
                                        "--model-error",
                                        modelError,
                                        seconds -> seconds >= 0 && seconds <= 100,
                                        "seconds from 0 to 100"),
                                usual.hypocentroid().modelErrorS()),
                        phases.stream().map(String::strip).collect(Collectors.toSet()),
                        Collections.min(rangeDeg),
                        Collections.max(rangeDeg)));
    }

    private static Optional<List<Double>> pair(
            String option, @Nullable String text, DoublePredicate allowed, String expected) {
        if (text == null) {
            return Optional.empty();
        }
        List<Double> values = Stream.of(text.split(",", -1))
                .map(item -> requireNonNullElse(Numbers.parse(item.strip()), Double.NaN))
                .toList();
        if (values.size() != 2 || !values.stream().allMatch(allowed::test)) {
            throw new InputException(option + " is " + Text.quote(text) + "; expected " + expected);
        }
        return Optional.of(values);
    }
}
