package io.hypoloc.model.internal.locator;

import io.hypoloc.model.internal.LayerTable;
import io.hypoloc.model.internal.StationDelays;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a file brings for a locator beside its stations or events: a crust, station delays or settings. A Hypo71 deck and
 * SEISAN's STATION0.HYP have all three, and the station files of HYPOINVERSE and VELEST have delays.
 *
 * @param profile values under the keys of a Hypo71 profile
 * @param layers absent if the crust is among those values, or if there is none
 * @param delays they belong to the file's crust, or to any if it has none
 * @param remarks sentences on what else the user should know of the file when its crust is used
 */
public record NetworkSetup(
        Path file,
        Map<String, String> profile,
        @Nullable LayerTable layers,
        StationDelays delays,
        List<String> remarks) {
    private static final Set<String> CRUST_KEYS = Set.of("CRUSTAL_VELOCITY_MODEL", "CRUSTAL_DEPTH_MODEL", "POS");

    public static NetworkSetup ofDeck(Path file, Map<String, String> profile, StationDelays delays) {
        return new NetworkSetup(file, profile, null, delays, List.of());
    }

    public static NetworkSetup ofDelays(Path file, StationDelays delays) {
        return new NetworkSetup(file, Map.of(), null, delays, List.of());
    }

    public boolean hasCrust() {
        return layers != null || profile.keySet().containsAll(CRUST_KEYS);
    }

    /** The crust and its delays, to be laid over another profile. */
    public NetworkSetup withoutSettings() {
        Map<String, String> ofCrust = new LinkedHashMap<>(profile);
        ofCrust.keySet().retainAll(CRUST_KEYS);
        return new NetworkSetup(file, ofCrust, layers, delays, remarks);
    }
}
