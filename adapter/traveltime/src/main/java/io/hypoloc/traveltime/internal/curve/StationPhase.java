package io.hypoloc.traveltime.internal.curve;

import io.hypoloc.model.Station;

/** A phase at a station. */
public record StationPhase(String phase, Station station) {}
