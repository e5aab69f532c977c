package io.hypoloc.inversion.internal;

import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An event at its best hypocentre in some crust.
 *
 * @param timeS of the origin, on the scale of the picks
 * @param depthHeld by the request, by the ceiling or by a layer's top, where the misfit has a kink
 * @param leverages for each pick, the share of its error that the hypocentre absorbs
 */
@SuppressWarnings("ArrayRecordComponent") // Read in inner loops, and never compared.
record EventFit(
        EventPicks event,
        SpherePoint epicentre,
        double depthKm,
        double timeS,
        boolean depthHeld,
        double[] residualsS,
        double[] leverages) {

    double misfit(ErrorModel errors) {
        double sum = 0;
        for (int i = 0; i < residualsS.length; i++) {
            sum += ErrorModel.misfit(residualsS[i], errors.scaleS(event.onsets().get(i)));
        }
        return sum;
    }

    /** Unweighted, of all picks. */
    double rmsS() {
        return Math.sqrt(Arrays.stream(residualsS).map(s -> s * s).sum() / residualsS.length);
    }

    double distanceKm(int pick) {
        return epicentre.ellipsoidKm(event.onsets().get(pick).sensor().point());
    }

    /** Whether a pick is more likely right than a blunder. */
    boolean isRight(int pick, ErrorModel errors) {
        return ErrorModel.chanceOfRight(
                        residualsS[pick], errors.scaleS(event.onsets().get(pick)))
                > 0.5;
    }

    double gapDeg() {
        return Geodesy.gapDeg(event.onsets().stream()
                .mapToDouble(onset -> epicentre.azimuthDeg(onset.sensor().point()))
                .toArray());
    }

    /** False if its picks are mostly wrong, as in a false association, or if too few are right to check each other. */
    boolean isCredible(ErrorModel errors) {
        long right =
                IntStream.range(0, event.size()).filter(i -> isRight(i, errors)).count();
        return right > event.unknowns() && 2 * right > event.size();
    }

    /** Located again with the picks that a rule leaves; absent if those are too few. */
    @Nullable
    EventFit under(PickRule rule, Earth earth, ErrorModel errors) {
        EventPicks weighted = event.seenFrom(epicentre, depthKm, rule);
        return weighted.isInformative() ? HypocenterSearch.refine(weighted, this, earth, errors) : null;
    }
}
