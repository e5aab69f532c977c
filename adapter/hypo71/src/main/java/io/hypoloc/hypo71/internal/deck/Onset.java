package io.hypoloc.hypo71.internal.deck;

import io.hypoloc.model.Pick;
import io.hypoloc.model.Station;

/**
 * A pick chosen for a phase card.
 *
 * @param observation its position in the request
 * @param weightCode from 0 (full weight) to 4 (none)
 */
public record Onset(int observation, Pick pick, Station station, int weightCode, boolean used) {
    static final int NO_WEIGHT = 4;

    /** What the engine makes of the code. */
    public double weight() {
        return 1 - (double) weightCode / NO_WEIGHT;
    }
}
