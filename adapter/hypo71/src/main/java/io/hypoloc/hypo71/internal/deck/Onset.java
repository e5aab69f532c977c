package io.hypoloc.hypo71.internal.deck;

import io.hypoloc.model.Pick;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.card.WeightCodes;

/**
 * A pick chosen for a phase card.
 *
 * @param observation its position in the request
 * @param weightCode from 0 (full weight) to 4 (none)
 */
public record Onset(int observation, Pick pick, Station station, int weightCode, boolean used) {
    /** What the engine makes of the code. */
    public double weight() {
        return 1 - (double) weightCode / WeightCodes.UNUSED;
    }
}
