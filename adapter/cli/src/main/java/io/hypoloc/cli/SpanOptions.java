package io.hypoloc.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A span of origin times. */
final class SpanOptions {
    @Option(names = "--begin", paramLabel = "TIME", order = 17, description = "Only events from this time (UTC) on.")
    @Nullable
    String begin;

    @Option(
            names = "--end",
            paramLabel = "TIME",
            order = 17,
            description =
                    "Only events up to and including this second. A date alone is its midnight, at the day's start.")
    @Nullable
    String end;
}
