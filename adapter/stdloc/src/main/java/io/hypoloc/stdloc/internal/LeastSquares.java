package io.hypoloc.stdloc.internal;

import io.hypoloc.model.Notice;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.curve.EventTravelTimes;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gauss-Newton with exact steps, shortened where they would raise the misfit, lose a pick or leave the model. */
final class LeastSquares {
    private static final double CONVERGED_KM = 1e-5;
    private static final double UNFINISHED_KM = 0.01;
    private static final double LONGEST_KM = 500;
    /** A depth this near a limit is put on it. */
    private static final double AT_LIMIT_KM = 0.001;
    /** A table's derivatives are not quite those of its times, so its solution is not quite the least misfit. */
    private static final double SLACK = 1e-3;

    private final TravelTimes model;
    private final StdLocSettings settings;
    private final boolean depthIsFixed;
    private final SpherePoint target = new SpherePoint();
    private Linearisation here;
    private Linearisation there;

    LeastSquares(
            TravelTimes model, EventTravelTimes times, Picks picks, StdLocSettings settings, boolean depthIsFixed) {
        this.model = model;
        this.settings = settings;
        this.depthIsFixed = depthIsFixed;
        SpherePoint[] sites = picks.usedPhases().stream()
                .map(phase -> SpherePoint.of(phase.station()))
                .toArray(SpherePoint[]::new);
        here = new Linearisation(picks, times, sites);
        there = new Linearisation(picks, times, sites);
    }

    /** Null if the start is invalid. */
    @Nullable
    Estimate refine(SpherePoint epicentre, double startKm, double startS) {
        if (!here.moveTo(epicentre, Math.max(model.minDepthKm(), Math.min(startKm, model.maxDepthKm())))) {
            return null;
        }
        if (settings.iterations() == 0) {
            return estimate(startS, Set.of());
        }
        Estimate found = descend();
        if (!found.notices().contains(Estimate.AT_DEPTH_LIMIT)) {
            return found;
        }
        // At the surface all rays are horizontal and depth has no derivative, so a search can rest there wrongly.
        double insideKm = Math.min(5, (model.maxDepthKm() - model.minDepthKm()) / 2);
        if (!here.moveTo(
                found.epicentre(), found.depthKm() + (found.depthKm() == model.minDepthKm() ? insideKm : -insideKm))) {
            return found;
        }
        Estimate again = descend();
        there.moveTo(found.epicentre(), found.depthKm());
        return here.explained() >= there.explained() && here.misfit(there) < there.misfit(here) ? again : found;
    }

    private Estimate descend() {
        double movedKm = Double.MAX_VALUE;
        for (int iteration = 0; iteration < settings.iterations() && movedKm > CONVERGED_KM; iteration++) {
            double lastKm = movedKm;
            movedKm = advance(boundedStep(), lastKm);
            if (movedKm <= CONVERGED_KM && !depthIsFixed) {
                // A kink or the end of a phase may block the depth and leave the epicentre free.
                movedKm = advance(here.step(settings.damping(), 0.0), lastKm);
            }
        }
        Set<Notice> notices = new LinkedHashSet<>();
        // Damping shortens a step by this much at least, and must not make a long way look like none.
        if (movedKm * (1 + settings.damping() * settings.damping()) > UNFINISHED_KM) {
            notices.add(Estimate.UNFINISHED);
        }
        if (!depthIsFixed && (here.depthKm() == model.minDepthKm() || here.depthKm() == model.maxDepthKm())) {
            notices.add(Estimate.AT_DEPTH_LIMIT);
        }
        return estimate(here.originS(), notices);
    }

    /** A step that would pass a depth limit goes most of the way to it, and the other unknowns are solved for that. */
    private double[] boundedStep() {
        double[] step = here.step(settings.damping(), depthIsFixed ? 0.0 : null);
        double roomKm = (step[2] < 0 ? model.minDepthKm() : model.maxDepthKm()) - here.depthKm();
        if (Math.abs(step[2]) <= Math.abs(roomKm)) {
            return step;
        }
        return here.step(settings.damping(), Math.abs(roomKm) < AT_LIMIT_KM ? roomKm : 0.9 * roomKm);
    }

    /** Takes the step, or the longest of its halves that is an improvement. Returns how far that was. */
    private double advance(double[] step, double lastKm) {
        double lengthKm = Math.sqrt(step[0] * step[0] + step[1] * step[1] + step[2] * step[2]);
        for (double share = Math.min(1, LONGEST_KM / lengthKm);
                share == 1 || share * lengthKm > CONVERGED_KM;
                share /= 2) {
            double depthKm = here.depthKm() + share * step[2];
            depthKm = depthKm < model.minDepthKm() + 1e-12
                    ? model.minDepthKm()
                    : depthKm > model.maxDepthKm() - 1e-12 ? model.maxDepthKm() : depthKm;
            double allowed = share == 1 && lengthKm < lastKm / 2 ? 1 + SLACK : 1;
            if (there.moveTo(target.setOffset(here.epicentre(), share * step[0], share * step[1]), depthKm)
                    && there.explained() >= here.explained()
                    && there.misfit(here) <= allowed * here.misfit(there)) {
                Linearisation left = here;
                here = there;
                there = left;
                return share * lengthKm;
            }
        }
        return 0;
    }

    private Estimate estimate(double originS, Set<Notice> notices) {
        SpherePoint epicentre = new SpherePoint().set(here.epicentre());
        double depthKm = here.depthKm();
        return new Estimate(
                epicentre,
                depthKm,
                originS,
                notices,
                () -> there.moveTo(epicentre, depthKm)
                        ? there.covariance(originS, depthIsFixed ? 3 : 4)
                        : Optional.empty());
    }
}
