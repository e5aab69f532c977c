package io.hypoloc.robust.internal;

import io.hypoloc.model.Station;
import io.hypoloc.traveltime.internal.curve.StationPhase;
import java.time.Instant;

/**
 * A pick that takes part in a location.
 *
 * @param observation its position in the request
 * @param statedS its uncertainty; 0 if it states none
 * @param suspicion see {@link ErrorModel#suspicion}; 0 if it has no probability
 */
record UsedPick(int observation, StationPhase at, Instant time, boolean isS, double statedS, double suspicion) {
    Station station() {
        return at.station();
    }
}
