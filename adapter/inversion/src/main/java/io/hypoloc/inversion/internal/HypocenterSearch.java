package io.hypoloc.inversion.internal;

import static io.hypoloc.inversion.internal.HypocenterEquations.DOWN;
import static io.hypoloc.inversion.internal.HypocenterEquations.EAST;
import static io.hypoloc.inversion.internal.HypocenterEquations.NORTH;
import static io.hypoloc.inversion.internal.HypocenterEquations.TIME;
import static io.hypoloc.inversion.internal.HypocenterEquations.UNKNOWNS;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Prior;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Locates one event by reweighted least squares. Every step is checked against the misfit, since layer tops are kinks. */
final class HypocenterSearch {
    private static final int MOST_STEPS = 25;

    /** A step that promises less is within a tenth of the hypocentre's standard error. */
    private static final double LEAST_FALL = 0.004;

    private static final double ROUGH_FALL = 0.1;
    private static final double[] STEP_SHARES = {1, 0.3, 0.08};
    private static final double LONGEST_STEP_KM = 50;

    /** Trial sources lie on rings of these radii and at these depths, as shares of the event's reach. */
    private static final double[] RINGS = {0, 0.4, 1, 2};

    private static final double[] DEPTHS = {0.15, 0.6};
    private static final int NODES_PER_RING = 7;

    /** The travel time across an eighth of the reach, which is about the distance to the nearest trial source. */
    private static final double SLACK_S_KM = 0.02;

    /** The distance that a second between P and S stands for. */
    private static final double KM_PER_LAG_S = 8;

    private final EventPicks event;
    private final Earth earth;
    private final double[] step = new double[UNKNOWNS];
    private HypocenterEquations here;
    private HypocenterEquations trial;
    private SpherePoint epicentre = new SpherePoint();
    private double depthKm;
    private double timeS;
    private double misfit;
    private boolean depthHeld;

    private HypocenterSearch(EventPicks event, Earth earth, ErrorModel errors, double slackS) {
        this.event = event;
        this.earth = earth;
        here = new HypocenterEquations(event, earth, errors, slackS);
        trial = new HypocenterEquations(event, earth, errors, slackS);
    }

    /** The nearest minimum to an earlier fit. */
    static EventFit refine(EventPicks event, EventFit from, Earth earth, ErrorModel errors) {
        HypocenterSearch search = new HypocenterSearch(event, earth, errors, 0);
        search.moveTo(from.epicentre(), from.depthKm(), from.timeS());
        return search.descend(LEAST_FALL);
    }

    /** The best of the minima found from trial sources around the stations, from the catalogue's origin and from an earlier fit. */
    static EventFit search(EventPicks event, Earth earth, ErrorModel errors, @Nullable EventFit earlier) {
        SpherePoint centre = centre(event);
        double reachKm = reachKm(event, centre);
        HypocenterSearch rough = new HypocenterSearch(event, earth, errors, SLACK_S_KM * reachKm);
        List<EventFit> starts = new ArrayList<>();
        if (earlier != null) {
            starts.add(earlier);
        }
        for (double share : DEPTHS) {
            rough.moveToBestNode(centre, reachKm, share * reachKm);
            starts.add(rough.descend(ROUGH_FALL));
        }
        Prior prior = event.prior();
        if (prior != null && prior.latitudeDeg() != null && prior.longitudeDeg() != null) {
            rough.moveTo(
                    SpherePoint.of(prior.latitudeDeg(), prior.longitudeDeg()),
                    requireNonNullElse(prior.depthKm(), DEPTHS[0] * reachKm));
            starts.add(rough.descend(ROUGH_FALL));
        }
        EventFit best = best(starts.stream().map(start -> refine(event, start, earth, errors)), errors);
        return atOtherDepths(best, earth, errors);
    }

    /** Tries again from the layers above and below, since a top between them can hide a better minimum. */
    static EventFit atOtherDepths(EventFit fit, Earth earth, ErrorModel errors) {
        if (fit.event().fixedDepthKm() != null) {
            return fit;
        }
        double nearestKm = IntStream.range(0, fit.event().size())
                .mapToDouble(fit::distanceKm)
                .min()
                .orElseThrow();
        double jumpKm = 0.25 * Math.hypot(nearestKm, fit.depthKm());
        HypocenterSearch search = new HypocenterSearch(fit.event(), earth, errors, 0);
        List<EventFit> fits = new ArrayList<>(List.of(fit));
        for (double startKm : new double[] {fit.depthKm() - jumpKm, Math.abs(fit.depthKm()) + jumpKm}) {
            search.moveTo(fit.epicentre(), startKm);
            fits.add(search.descend(LEAST_FALL));
        }
        return best(fits.stream(), errors);
    }

    private static EventFit best(Stream<EventFit> fits, ErrorModel errors) {
        return fits.min(Comparator.comparingDouble(fit -> fit.misfit(errors))).orElseThrow();
    }

    /** Of the three stations reached first, the one nearest to the other two; one wrong pick cannot move it far. */
    private static SpherePoint centre(EventPicks event) {
        List<SpherePoint> first =
                event.firstSensors(3).stream().map(Network.Sensor::point).toList();
        return Collections.min(
                first,
                Comparator.comparingDouble(
                        point -> first.stream().mapToDouble(point::ellipsoidKm).sum()));
    }

    /** How far the source may be from the centre, going by the spread of the stations and by the S-P times. */
    private static double reachKm(EventPicks event, SpherePoint centre) {
        List<EventPicks.Onset> onsets = event.onsets();
        double lagS = Statistics.median(IntStream.range(1, onsets.size())
                .filter(i -> onsets.get(i).sensor().site()
                        == onsets.get(i - 1).sensor().site())
                .mapToDouble(i -> onsets.get(i).timeS() - onsets.get(i - 1).timeS()));
        double spreadKm = Statistics.median(onsets.stream()
                .mapToDouble(onset -> centre.ellipsoidKm(onset.sensor().point())));
        return Math.max(Math.max(spreadKm, 0.1), lagS > 0 ? Math.min(KM_PER_LAG_S * lagS, 1000) : 0);
    }

    private void moveToBestNode(SpherePoint centre, double reachKm, double nodeDepthKm) {
        SpherePoint best = centre;
        double least = Double.POSITIVE_INFINITY;
        for (double ring : RINGS) {
            for (int node = 0; node < (ring == 0 ? 1 : NODES_PER_RING); node++) {
                double angle = 2 * Math.PI * node / NODES_PER_RING + ring;
                double radiusKm = ring * reachKm;
                moveTo(
                        new SpherePoint().setOffset(centre, radiusKm * Math.sin(angle), radiusKm * Math.cos(angle)),
                        nodeDepthKm);
                if (misfit < least) {
                    least = misfit;
                    best = epicentre;
                }
            }
        }
        moveTo(best, nodeDepthKm);
    }

    /** With the median residual as the origin time. */
    private void moveTo(SpherePoint newEpicentre, double newDepthKm) {
        epicentre = newEpicentre;
        depthKm = allowedKm(newDepthKm);
        here.trace(epicentre, depthKm, 0, null);
        timeS = here.centreTime();
        misfit = here.misfit();
    }

    /** With the origin time given or the median residual, whichever fits better: a new crust shifts all residuals. */
    private void moveTo(SpherePoint newEpicentre, double newDepthKm, double newTimeS) {
        moveTo(newEpicentre, newDepthKm);
        here.shiftTime(newTimeS - timeS);
        double given = here.misfit();
        if (given < misfit) {
            misfit = given;
            timeS = newTimeS;
        } else {
            here.shiftTime(timeS - newTimeS);
        }
    }

    private EventFit descend(double leastFall) {
        boolean fixed = event.fixedDepthKm() != null;
        depthHeld = fixed;
        for (int count = 0; count < MOST_STEPS; count++) {
            here.factorise(depthHeld);
            boolean promising = here.step(step) > leastFall;
            double before = misfit;
            boolean moved = promising && tryStep() && before - misfit > leastFall / 4;
            if (promising && !moved && !depthHeld) {
                depthHeld = true;
            } else if (!moved) {
                break;
            }
        }
        here.factorise(depthHeld);
        double[] leverages = new double[event.size()];
        Arrays.setAll(leverages, pick -> here.basisRow(pick, step));
        return new EventFit(event, epicentre, depthKm, timeS, depthHeld, here.residualsS.clone(), leverages);
    }

    private boolean tryStep() {
        double lengthKm = Math.sqrt(step[EAST] * step[EAST] + step[NORTH] * step[NORTH] + step[DOWN] * step[DOWN]);
        double most = Math.min(1, LONGEST_STEP_KM / lengthKm);
        if (allowedKm(depthKm + most * step[DOWN]) != depthKm + most * step[DOWN]) {
            // The other unknowns' steps only suit the whole step in depth, so all stop where the depth does.
            most = (allowedKm(depthKm + most * step[DOWN]) - depthKm) / step[DOWN];
        }
        for (int attempt = 0; attempt < STEP_SHARES.length && most > 1e-9; attempt++) {
            double share = most * STEP_SHARES[attempt];
            SpherePoint point = new SpherePoint().setOffset(epicentre, share * step[EAST], share * step[NORTH]);
            double trialKm = allowedKm(depthKm + share * step[DOWN]);
            double trialS = timeS + share * step[TIME];
            trial.trace(point, trialKm, trialS, null);
            double trialMisfit = trial.misfit();
            if (trialMisfit < misfit) {
                HypocenterEquations spare = here;
                here = trial;
                trial = spare;
                epicentre = point;
                depthKm = trialKm;
                timeS = trialS;
                misfit = trialMisfit;
                return true;
            }
        }
        return false;
    }

    private double allowedKm(double wantedKm) {
        Double fixedKm = event.fixedDepthKm();
        return fixedKm != null
                ? fixedKm
                : Math.max(
                        earth.rays().minDepthKm(),
                        Math.min(wantedKm, earth.rays().maxDepthKm()));
    }
}
