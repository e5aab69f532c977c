package io.hypoloc.hypo71.internal.profile;

import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.locator.Finding;
import java.util.List;

/**
 * A profile with its provenance.
 *
 * @param source its file
 * @param defaults the file that gives what it omits
 * @param durationTests TEST(07) to (09), which no location needs; later ones override earlier ones
 * @param candidate of use only if no finding is an error; see {@link #require}
 */
public record LoadedProfile(
        String name,
        String source,
        String defaults,
        List<Value> values,
        List<Finding> findings,
        Profile candidate,
        List<Setting> durationTests) {

    /** The file, or the option, that gave the speeds. */
    public String crustSource() {
        return values.stream()
                .filter(value -> value.key() == Key.CRUSTAL_VELOCITY_MODEL)
                .map(value -> value.place().replaceFirst(":\\d+$", ""))
                .findFirst()
                .orElse(source);
    }

    public boolean hasBundledDefaultCrust() {
        return crustSource().equals(ProfileFile.bundledName("default"));
    }

    /** The profile, after its warnings are logged. Its first error is thrown. */
    public Profile require(Log log) {
        Finding.raise(findings, log);
        return candidate;
    }
}
