package io.hypoloc.cli;

import io.hypoloc.catalog.internal.selection.Selection;
import io.hypoloc.catalog.internal.selection.TimeSpan;
import io.hypoloc.model.internal.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The limits that cut a catalogue to its good events. */
final class SelectionOptions {
    @Option(
            names = "--max-gap",
            paramLabel = "DEGREES",
            order = 16,
            description = "Keep events whose azimuthal gap is at most this.")
    private @Nullable String maxGap;

    @Option(
            names = "--max-rms",
            paramLabel = "SECONDS",
            order = 16,
            description = "Keep events whose RMS residual is at most this.")
    private @Nullable String maxRms;

    @Option(
            names = "--min-phases",
            paramLabel = "N",
            order = 16,
            description = "Keep events with at least so many used phases.")
    private @Nullable Integer minPhases;

    @Option(
            names = "--max-error",
            paramLabel = "KM",
            order = 16,
            description = "Keep events whose errors of epicentre and depth are both at most this.")
    private @Nullable String maxError;

    @Option(names = "--drop-doubtful", order = 16, description = "Keep events without doubts.")
    private boolean dropDoubtful;

    Selection selection() {
        return new Selection(
                TimeSpan.ALWAYS,
                NumberOption.read(
                        "--max-gap", maxGap, degrees -> degrees > 0 && degrees <= 360, "degrees above 0, up to 360"),
                NumberOption.read("--max-rms", maxRms, seconds -> seconds >= 0, "seconds, 0 or more"),
                minPhases == null ? null : NumberOption.within("--min-phases", minPhases, Limits.ARRIVALS_PER_ORIGIN),
                NumberOption.read("--max-error", maxError, km -> km > 0, "km above 0"),
                dropDoubtful);
    }
}
