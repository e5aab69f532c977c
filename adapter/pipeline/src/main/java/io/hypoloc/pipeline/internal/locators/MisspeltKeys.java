package io.hypoloc.pipeline.internal.locators;

import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.Settings;
import io.hypoloc.model.internal.locator.Finding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Finds keys that are nearly hypoloc's. Other unknown keys are those of other programs, which share the files. */
public final class MisspeltKeys {
    private static final List<String> KEYS =
            List.of(("reloc.locator reloc.profile reloc.useWeight reloc.adoptFixedDepth"
                            + " reloc.storeSourceOriginID reloc.ignoreRejectedOrigins reloc.originIDSuffix picks.streamsSetUnused"
                            + " hypoloc.engineTimeout hypo71.profiles hypo71.defaultProfile hypo71.defaultControlFile StdLoc.profiles"
                            + " FixedHypocenter.profiles publicIDPattern agencyID author logging.level")
                    .split(" "));
    /** A slip in a shorter key may well be another program's key, so there only the case counts. */
    private static final int LONG_KEY = 13;

    private static final int MOST_SLIPS = 2;

    private MisspeltKeys() {}

    public static List<Finding> find(Settings settings) {
        List<Finding> findings = new ArrayList<>();
        for (Setting setting : settings.all()) {
            String key = setting.key().toLowerCase(Locale.ROOT);
            // Hypo71 judges its own keys.
            if (KEYS.contains(setting.key()) || key.startsWith("hypo71.")) {
                continue;
            }
            KEYS.stream()
                    .filter(known ->
                            isNear(key, known.toLowerCase(Locale.ROOT), known.length() < LONG_KEY ? 0 : MOST_SLIPS))
                    .findFirst()
                    .ifPresent(known -> findings.add(Finding.warning(
                            setting.place(),
                            "unknown key " + setting.key() + " is ignored; did you mean " + known + "?")));
        }
        return findings;
    }

    /** Whether so many letters, added, dropped or changed, turn one text into the other. */
    private static boolean isNear(String one, String other, int slips) {
        int same = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        if (same < 0 || slips == 0 || Math.abs(one.length() - other.length()) > slips) {
            return same < 0;
        }
        String oneRest = one.substring(Math.min(same + 1, one.length()));
        String otherRest = other.substring(Math.min(same + 1, other.length()));
        return isNear(oneRest, otherRest, slips - 1)
                || isNear(one.substring(same), otherRest, slips - 1)
                || isNear(oneRest, other.substring(same), slips - 1);
    }
}
