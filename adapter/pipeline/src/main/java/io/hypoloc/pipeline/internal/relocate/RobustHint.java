package io.hypoloc.pipeline.internal.relocate;

import io.hypoloc.model.Doubt;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Outcome;
import io.hypoloc.robust.internal.RobustLocator;
import java.util.Optional;

/** Names the robust locator when many results of another look spoilt by wrong picks. */
final class RobustHint {
    private static final int LEAST_EVENTS = 5;
    private static final double LEAST_SHARE = 0.1;

    private int located;
    private int spoilt;

    /** Least squares spread a blunder over all residuals, so it shows as a poor fit as often as by name. */
    void add(Outcome outcome) {
        if (outcome instanceof Outcome.Located success && couldGain(success.origin())) {
            located++;
            boolean hasOutliers = success.origin().doubts().stream()
                    .map(Doubt::kind)
                    .anyMatch(kind -> kind.equals(Doubt.CONTRADICTING_PICKS) || kind.equals(Doubt.POOR_FIT));
            spoilt += hasOutliers ? 1 : 0;
        }
    }

    private static boolean couldGain(Origin origin) {
        return !origin.fixed().contains(Origin.Fixed.EPICENTER)
                && !origin.method().methodId().equals(RobustLocator.NAME);
    }

    Optional<String> line() {
        return spoilt >= LEAST_EVENTS && spoilt >= LEAST_SHARE * located
                ? Optional.of(spoilt + " of " + located
                        + " events fit poorly or have contradicting picks. If the picks are automatic, try --locator "
                        + RobustLocator.NAME + ".")
                : Optional.empty();
    }
}
