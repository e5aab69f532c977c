package io.hypoloc.robust.internal;

/** The travel times of an event's picks from one source, NaN where there is none, and their derivatives in s/km. */
final class Rays {
    final double[] timeS;
    final double[] perChord;
    final double[] perDepth;
    /** By a move of the source on the event's map. */
    final double[] perEast;

    final double[] perNorth;

    Rays(int picks) {
        timeS = new double[picks];
        perChord = new double[picks];
        perDepth = new double[picks];
        perEast = new double[picks];
        perNorth = new double[picks];
    }

    /** Derives {@link #perEast} and {@link #perNorth} from {@link #perChord}. */
    void resolveOnMap(EventPicks picks, double eastKm, double northKm) {
        double shrink = LocalMap.shrink(eastKm, northKm);
        double bend = shrink * shrink * LocalMap.PER_DIAMETER_SQUARED;
        for (int i = 0; i < picks.count; i++) {
            double east = eastKm - picks.eastKm[i];
            double north = northKm - picks.northKm[i];
            double squared = east * east + north * north + 1e-18;
            double scale = perChord[i] * shrink * picks.shrink[i] / Math.sqrt(squared);
            perEast[i] = scale * (east - eastKm * bend * squared);
            perNorth[i] = scale * (north - northKm * bend * squared);
        }
    }
}
