package io.hypoloc.hypo71.internal.profile;

import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.locator.Finding;
import java.util.List;

/**
 * A profile with its provenance.
 *
 * @param candidate of use only if no finding is an error; see {@link #require}
 */
public record LoadedProfile(String name, String source, List<Value> values, List<Finding> findings, Profile candidate) {

    /** The profile, after its warnings are logged. Its first error is thrown. */
    public Profile require(Log log) {
        Finding.raise(findings, log);
        return candidate;
    }
}
