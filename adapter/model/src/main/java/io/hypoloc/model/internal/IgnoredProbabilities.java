package io.hypoloc.model.internal;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Notice;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** How a locator says that it has no use for a picker's probabilities. */
public final class IgnoredProbabilities {
    public static final Notice NOTICE = new Notice(
            "probabilities-ignored",
            "with a picker's probabilities, which this locator ignores and Robust uses",
            false);

    private IgnoredProbabilities() {}

    /** {@code others}, and the notice if a used pick has a probability. */
    public static List<Notice> notices(Origin origin, Collection<Notice> others) {
        List<Notice> notices = new ArrayList<>(others);
        for (Arrival arrival : origin.arrivals()) {
            Pick pick = arrival.observation().pick();
            if (arrival.used() && pick != null && pick.probability() != null) {
                notices.add(NOTICE);
                break;
            }
        }
        return notices;
    }
}
