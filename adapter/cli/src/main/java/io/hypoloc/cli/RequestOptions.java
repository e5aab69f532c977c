package io.hypoloc.cli;

import io.hypoloc.catalog.internal.Requests;
import io.hypoloc.hypo71.internal.card.Start;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Text;
import java.util.List;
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

    /** Reads the stations. */
    Requests requests(Inputs inputs) {
        Requests.Policy policy = policy(inputs.keepsUsedFlags(), inputs.unusedStreams(), inputs.adoptsFixedDepths());
        return new Requests(inputs.inventory(), policy, inputs.session().console());
    }

    boolean limitsDistance() {
        return maxDistance != null;
    }

    Requests.Policy policy(boolean keepUsedFlags, List<String> unusedStreams, boolean adoptFixedDepth) {
        Requests.FixedDepth source = adoptFixedDepth ? Requests.FixedDepth.ADOPTED : Requests.FixedDepth.NONE;
        Double depthKm = null;
        if (fixedDepth != null) {
            source = fixedDepth.equalsIgnoreCase("input") ? Requests.FixedDepth.INPUT : Requests.FixedDepth.GIVEN;
            depthKm = Numbers.parse(fixedDepth);
            if (source == Requests.FixedDepth.GIVEN
                    && (depthKm == null || depthKm < Start.SHALLOWEST_KM || depthKm > Start.DEEPEST_KM)) {
                throw new InputException("--fixed-depth is " + Text.quote(fixedDepth) + "; expected km from "
                        + Start.SHALLOWEST_KM + " to " + Start.DEEPEST_KM + ", or input");
            }
        }
        Double distanceKm = maxDistance == null ? null : Numbers.parse(maxDistance);
        if (maxDistance != null && (distanceKm == null || distanceKm <= 0)) {
            throw new InputException("--max-dist is " + Text.quote(maxDistance) + "; expected km above 0");
        }
        return new Requests.Policy(keepUsedFlags, unusedStreams, source, depthKm, distanceKm, ignoreInitialLocation);
    }
}
