package io.hypoloc.cli;

import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.model.internal.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What is asked of each event: its depth, its start and the reach of its stations. */
final class RequestOptions {
    @Option(
            names = "--fixed-depth",
            paramLabel = "KM|input",
            order = 14,
            description = "Fix every depth at this value, or at the input origin's.")
    private @Nullable String fixedDepth;

    @Option(
            names = "--max-dist",
            paramLabel = "KM",
            order = 15,
            description = "Give no weight to stations beyond this distance; replaces Hypo71's XFAR.")
    private @Nullable String maxDistance;

    @Option(
            names = "--ignore-initial-location",
            order = 16,
            description = "Locate from the picks alone, as Hypo71 always does.")
    private boolean ignoreInitialLocation;

    Requests.Constraints constraints() {
        boolean keepsInputDepth = "input".equalsIgnoreCase(fixedDepth);
        Double depthKm = NumberOption.read(
                "--fixed-depth",
                keepsInputDepth ? null : fixedDepth,
                km -> km >= Limits.SHALLOWEST_KM && km <= Limits.DEEPEST_KM,
                "km from " + Limits.SHALLOWEST_KM + " to " + Limits.DEEPEST_KM + ", or input");
        return new Requests.Constraints(
                depthKm,
                keepsInputDepth,
                NumberOption.read("--max-dist", maxDistance, km -> km > 0, "km above 0"),
                ignoreInitialLocation);
    }
}
