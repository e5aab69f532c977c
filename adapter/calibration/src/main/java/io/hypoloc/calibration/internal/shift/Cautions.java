package io.hypoloc.calibration.internal.shift;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import java.util.Locale;

/** Warns of weaknesses of a calibration that its uncertainties do not show. */
final class Cautions {
    /** No relative location is this far off. More likely the ground truth is another event's, or mistyped. */
    private static final double SUSPECT_KM = 100;

    private static final double SUSPECT_S = 60;

    /** From here on a degree of longitude changes by over 1 % in 10 km. */
    private static final double POLAR_DEG = 81;

    private Cautions() {}

    static void raise(Calibration result, Log log) {
        result.controls().forEach(control -> ofGroundTruth(control.pair(), log));
        for (Calibration.Event event : result.events()) {
            Calibration.Quality quality = event.quality();
            if (quality != null && quality.coverage() > 1) {
                log.warn(
                        "uncovered ground truth",
                        "the final ellipse of " + event.member().id() + " does not cover its ground truth (covp "
                                + Numbers.fixed(quality.coverage(), 3) + ")");
            }
        }
        if (result.events().stream()
                .anyMatch(event -> Math.abs(event.hypocenter().latitudeDeg()) > POLAR_DEG)) {
            log.warn("polar clusters", "so near a pole, a shift by the same degrees of longitude distorts the cluster");
        }
        RadiusOfDoubt doubt = result.doubt();
        if (doubt != null && result.choices().rules() == Choices.Rules.MLOC) {
            compareRules(result, doubt, log);
        }
    }

    private static void ofGroundTruth(Pair pair, Log log) {
        GroundTruth truth = pair.truth();
        Hypocenter at = pair.member().hypocenter();
        double distanceKm = Geodesy.course(
                        at.latitudeDeg(), at.longitudeDeg(), truth.latitudeDeg(), truth.longitudeDeg())
                .distanceKm();
        double seconds = Math.abs(requireNonNullElse(Component.TIME.shift(pair), 0.0));
        if (distanceKm > SUSPECT_KM || seconds > SUSPECT_S) {
            log.warn(
                    "distant ground truth",
                    truth.place() + ": this ground truth is " + Numbers.fixed(distanceKm, 1) + " km and "
                            + Numbers.fixed(seconds, 1) + " s from "
                            + pair.member().id() + "; is it that event's?");
        }
        for (Component component : Component.values()) {
            if (component.isClaimedBy(truth.kind()) && component.shift(pair) == null) {
                log.warn(
                        "incomplete ground truth",
                        truth.place() + ": kind " + truth.kind().name().toLowerCase(Locale.ROOT) + " claims a "
                                + component.label()
                                + ", but none is given; the calibration codes follow the kind, so state the right one");
            }
        }
    }

    private static void compareRules(Calibration result, RadiusOfDoubt doubt, Log log) {
        double correctedKm = new RadiusOfDoubtSearch(
                        result.controls().stream()
                                .map(Calibration.Control::pair)
                                .toList(),
                        result.controls().stream()
                                .map(Calibration.Control::residual)
                                .toList(),
                        result.choices().doubtStepKm())
                .correctedRadiusKm();
        if (correctedKm > doubt.radiusKm()) {
            log.warn(
                    "the rules",
                    "the ellipses may be too small: the radius of doubt, which widens them where the ground truths disagree, is "
                            + Numbers.fixed(doubt.radiusKm(), 3) + " km by MLOC's rules, but "
                            + Numbers.fixed(correctedKm, 3) + " km with --rules corrected");
        }
    }
}
