package io.hypoloc.pipeline.internal.seiscomp;

import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.locator.Finding;
import java.util.List;
import java.util.Optional;

/** The methods by which scevent ranks an event's origins. The plugin always writes Hypo71, and hypoloc a profile's methodID. */
record PreferredMethods(Settings scevent) {
    static final String PLUGINS_METHOD = "Hypo71";
    private static final String KEY = "eventAssociation.methods";

    /** A warning if the plugin's origins of a profile had a rank that hypoloc's would lack. */
    Optional<Finding> judge(String profile, String methodId) {
        List<String> methods = scevent.list(KEY);
        if (!methods.contains(PLUGINS_METHOD) || methods.contains(methodId)) {
            return Optional.empty();
        }
        return Optional.of(Finding.warning(
                scevent.find(KEY).map(Setting::place).orElse(""),
                KEY + " has " + PLUGINS_METHOD + " but not " + methodId
                        + ", the methodID that hypoloc gives the origins of " + profile
                        + ", so scevent may prefer other origins; add " + methodId + " there, or remove the methodID"));
    }
}
