package io.hypoloc.benchmark;

import static java.util.Objects.requireNonNull;

import io.hypoloc.fixedhypocenter.internal.FixedHypocenter;
import io.hypoloc.fixedhypocenter.internal.FixedSettings;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Locator;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Log;
import io.hypoloc.stdloc.internal.StdLoc;
import io.hypoloc.stdloc.internal.StdLocSettings;
import io.hypoloc.traveltime.TravelTimes;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;

/** Prints how often the 90 % ellipses of StdLoc and the 90 % interval of FixedHypocenter hold the truth. */
public final class RegionCoverage {
    private static final int EVENTS = 1000;
    private static final TravelTimes MODEL = Models.open("homogeneous/uniform");
    private static final String BOX =
            " enableConfidenceEllipsoid=true GridSearch.center=auto,auto,11 GridSearch.size=40,40,24 GridSearch.numPoints=";
    private static final List<String> STDLOC = List.of(
            "method=LeastSquares" + BOX + "1,1,1",
            "method=LeastSquares usePickUncertainties=true" + BOX + "1,1,1",
            "method=GridSearch+LeastSquares" + BOX + "3,3,2",
            "method=OctTree+LeastSquares OctTree.minCellSize=1" + BOX + "11,11,7",
            "method=GridSearch" + BOX + "41,41,13",
            "method=GridSearch GridSearch.misfitType=L2" + BOX + "41,41,13",
            "method=OctTree" + BOX + "11,11,7",
            "method=OctTree GridSearch.misfitType=L2" + BOX + "11,11,7",
            "method=OctTree GridSearch.misfitType=L2 GridSearch.travelTimeError=0.009 OctTree.minCellSize=0.02" + BOX
                    + "11,11,7");

    /** The share of regions that hold the truth, and the median of their half lengths, in km or s. */
    record Share(double heldPct, double size) {}

    private record Verdict(boolean holds, double size) {}

    private RegionCoverage() {}

    public static void main(String[] args) {
        System.out.println("held %  half length  of the 90 % regions of " + EVENTS + " events");
        for (String keys : STDLOC) {
            Share share = ofEllipse(keys);
            System.out.printf(
                    Locale.ROOT,
                    "%6.1f %9.2f km  %s%n",
                    share.heldPct(),
                    share.size(),
                    keys.substring(0, keys.indexOf(BOX)));
        }
        for (String keys : List.of(
                "degreesOfFreedom=0 usePickUncertainties=true",
                "degreesOfFreedom=0",
                "degreesOfFreedom=8 usePickUncertainties=true",
                "degreesOfFreedom=8")) {
            Share share = ofInterval(keys, 1);
            System.out.printf(Locale.ROOT, "%6.1f %9.3f s   FixedHypocenter %s%n", share.heldPct(), share.size(), keys);
        }
    }

    static Share ofEllipse(String keys) {
        return measure(new StdLoc(StdLocSettings.of("", Models.settings(keys)), MODEL), 1, (truth, origin) -> {
            Uncertainty.Region region = requireNonNull(origin.uncertainty().region());
            return new Verdict(ellipseHolds(origin, truth), requireNonNull(region.majorKm()));
        });
    }

    /** False if the origin states no ellipse. */
    static boolean ellipseHolds(Origin origin, Hypocenter truth) {
        Uncertainty.Region region = origin.uncertainty().region();
        if (region == null
                || region.majorKm() == null
                || region.minorKm() == null
                || region.majorAzimuthDeg() == null) {
            return false;
        }
        Hypocenter found = origin.hypocenter();
        Geodesy.Course miss =
                Geodesy.course(found.latitudeDeg(), found.longitudeDeg(), truth.latitudeDeg(), truth.longitudeDeg());
        double angle = Math.toRadians(miss.azimuthDeg() - region.majorAzimuthDeg());
        return miss.distanceKm() * Math.hypot(Math.cos(angle) / region.majorKm(), Math.sin(angle) / region.minorKm())
                <= 1;
    }

    static Share ofInterval(String keys, long seed) {
        return measure(
                new FixedHypocenter(
                        FixedSettings.of(Models.settings(keys), Instant::parse), MODEL, "uniform", Log.SILENT),
                seed,
                (truth, origin) -> {
                    double halfWidthS = requireNonNull(origin.uncertainty().timeS());
                    return new Verdict(
                            Math.abs(Durations.secondsBetween(
                                            truth.time(), origin.hypocenter().time()))
                                    <= halfWidthS,
                            halfWidthS);
                });
    }

    private static Share measure(Locator locator, long seed, BiFunction<Hypocenter, Origin, Verdict> judge) {
        List<Verdict> verdicts = new Simulation(MODEL, Simulation.Network.LOCAL, seed)
                .events(EVENTS).parallelStream()
                        .map(event -> judge.apply(
                                event.truth(), ((Outcome.Located) locator.locate(event.request())).origin()))
                        .toList();
        return new Share(
                100.0 * verdicts.stream().filter(Verdict::holds).count() / EVENTS,
                verdicts.stream().mapToDouble(Verdict::size).sorted().toArray()[EVENTS / 2]);
    }
}
