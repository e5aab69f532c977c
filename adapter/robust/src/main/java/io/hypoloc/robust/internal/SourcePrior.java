package io.hypoloc.robust.internal;

/**
 * What is believed of a source before its picks are seen. It is weak: it decides only what the picks leave open, and keeps the
 * posterior finite where they leave the distance or the depth free.
 *
 * @param reachKm within about this distance of the first stations, all epicentres are equally likely
 * @param groundKm the depth of the highest station, or sea level if that is higher
 */
record SourcePrior(DepthRange depths, double reachKm, double usualDepthKm, double groundKm) {
    /** Stations on a plane cannot tell a source from its mirror image in the air. But a summit may be above all stations. */
    private static final double ABOVE_GROUND_ODDS = 0.05;

    private static final double DEEP_ODDS = 0.05;

    static SourcePrior of(EventPicks picks, DepthRange depths, ErrorModel errors) {
        return new SourcePrior(
                depths, 4 * picks.apertureKm, errors.usualDepthKm(), Math.min(picks.highestStationDepthKm, 0));
    }

    /** Per unit of the map, up to a constant; 0 beyond the depth range. */
    double density(double eastKm, double northKm, double depthKm) {
        double squaredKm = eastKm * eastKm + northKm * northKm;
        double scale = 1 / (1 + squaredKm * LocalMap.PER_DIAMETER_SQUARED);
        double nearness = 1 / (1 + squaredKm * scale / (reachKm * reachKm));
        return scale * scale * nearness * Math.sqrt(nearness) * depthDensity(depthKm);
    }

    /** A fixed depth stays among the unknowns, as a standard normal variable that no travel time depends on. */
    private double depthDensity(double depthKm) {
        if (depths.isFixed()) {
            return Math.exp(-0.5 * (depthKm - depths.topKm()) * (depthKm - depths.topKm()));
        }
        if (depthKm < depths.topKm() || depthKm > depths.bottomKm()) {
            return 0;
        }
        return depthKm < groundKm ? ABOVE_GROUND_ODDS : belowGround(depthKm / usualDepthKm);
    }

    /** Seismicity ends rather sharply with depth, but a long tail leaves room for the rare deep event. */
    private static double belowGround(double ratio) {
        double squared = ratio * ratio;
        return 1 / (1 + squared * squared * squared) + DEEP_ODDS / (1 + squared);
    }

    /** Adds the slope of the log density, and a curvature that keeps a step within the prior's width. */
    void addTo(double[] solution, double[] gradient, double[][] curvature) {
        double eastKm = solution[Trials.EAST];
        double northKm = solution[Trials.NORTH];
        double pull = 3 / (reachKm * reachKm + eastKm * eastKm + northKm * northKm);
        gradient[Trials.EAST] -= pull * eastKm;
        gradient[Trials.NORTH] -= pull * northKm;
        curvature[Trials.EAST][Trials.EAST] += pull;
        curvature[Trials.NORTH][Trials.NORTH] += pull;
        if (depths.isFixed()) {
            curvature[Trials.DEPTH][Trials.DEPTH] += 1;
            return;
        }
        double depthKm = solution[Trials.DEPTH];
        double ratio = depthKm / usualDepthKm;
        double widthKm = Math.min(Math.max(usualDepthKm, depthKm), depths.bottomKm() - depths.topKm());
        gradient[Trials.DEPTH] -= (1 - belowGround(ratio + 1e-4) / belowGround(ratio)) / (1e-4 * usualDepthKm);
        curvature[Trials.DEPTH][Trials.DEPTH] += 3 / (widthKm * widthKm);
    }
}
