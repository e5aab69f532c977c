package io.hypoloc.traveltime;

/**
 * A phase's path from a source to a station.
 *
 * @param phase the name of the branch, which may be more exact than the one asked for
 * @param perDepthSKm the derivative of the time by the source's depth; positive for a ray that leaves upward
 * @param takeOffDeg from the downward vertical
 */
public record Ray(String phase, double timeS, double slownessSDeg, double perDepthSKm, double takeOffDeg) {}
