package io.hypoloc.hypo71.internal.profile;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import java.util.List;

/**
 * A profile with its provenance.
 *
 * @param candidate of use only if no finding is an error; see {@link #require}
 */
public record LoadedProfile(String name, String source, List<Value> values, List<Finding> findings, Profile candidate) {

    /** The profile, after its warnings are logged. Its first error is thrown. */
    public Profile require(Log log) {
        for (Finding finding : findings) {
            if (finding.severity() == Finding.Severity.ERROR) {
                throw new InputException(finding.toString());
            }
        }
        for (Finding finding : findings) {
            if (finding.severity() == Finding.Severity.WARNING) {
                log.warn("doubtful profile values (hypoloc check lists them)", finding.toString());
            }
        }
        return candidate;
    }
}
