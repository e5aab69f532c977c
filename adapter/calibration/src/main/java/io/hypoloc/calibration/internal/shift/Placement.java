package io.hypoloc.calibration.internal.shift;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies the shift to each event, and gives it its final uncertainty and code. */
final class Placement {
    /** MLOC's codes of a fixed depth that rests on evidence. */
    private static final Set<String> CONSTRAINED_DEPTHS = Set.of("d", "e", "f", "l", "m", "n", "r", "w");

    private static final int HIGHEST_LEVEL = 99;

    private final Calibration.Shift shift;
    private final Map<Integer, Calibration.Control> controls = new HashMap<>();
    private final Choices choices;
    private final boolean timeIsCalibrated;
    private final Log log;

    Placement(Calibration.Shift shift, List<Calibration.Control> controls, Choices choices, Log log) {
        this.shift = shift;
        this.choices = choices;
        this.log = log;
        controls.forEach(control -> this.controls.put(control.pair().number(), control));
        timeIsCalibrated =
                controls.stream().anyMatch(control -> control.pair().truth().kind() == GroundTruth.Kind.H);
    }

    /** From -180 up to, but not including, 180. */
    static double reducedDeg(double longitudeDeg) {
        double wrapped = Geodesy.wrapDeg(longitudeDeg);
        return wrapped == 180 ? -180 : wrapped;
    }

    List<Calibration.Event> events(Cluster cluster) {
        List<Calibration.Event> events = new ArrayList<>();
        for (int number = 1; number <= cluster.rows().size(); number++) {
            if (!(cluster.rows().get(number - 1) instanceof Member member)) {
                log.warn(
                        "events without a location",
                        cluster.rows().get(number - 1).place() + ": "
                                + cluster.rows().get(number - 1).id() + " has no location, so it is not calibrated");
                continue;
            }
            Calibration.Control control = controls.get(number);
            Variances relative = member.variances();
            events.add(new Calibration.Event(
                    number,
                    member,
                    control == null ? null : control.pair().truth(),
                    moved(member),
                    relative == null ? null : quality(member, relative, control)));
        }
        return events;
    }

    private Hypocenter moved(Member member) {
        Hypocenter from = member.hypocenter();
        double latitudeDeg = from.latitudeDeg() + shift.latitudeDeg();
        if (Math.abs(latitudeDeg) > 90) {
            throw new InputException(
                    member.place() + ": the shift of " + Numbers.fixed(shift.latitudeDeg(), 3)
                            + " degrees would carry this event over the pole; a shift in degrees does not suit a cluster there");
        }
        double depthKm = from.depthKm() + shift.depthKm();
        if (depthKm < 0 && choices.rules() == Choices.Rules.MLOC) {
            // A depth of 0 may come out as -1e-17, which is worth no warning.
            if (depthKm < -1e-9) {
                log.warn(
                        "depths above sea level",
                        "the depth of " + member.id() + " comes to " + Numbers.fixed(depthKm, 3)
                                + " km and is set to 0, as in MLOC; --rules corrected keeps it");
            }
            depthKm = 0;
        }
        return new Hypocenter(
                Durations.plusSeconds(from.time(), shift.timeS()),
                latitudeDeg,
                reducedDeg(from.longitudeDeg() + shift.longitudeDeg()),
                depthKm);
    }

    private Calibration.Quality quality(Member member, Variances relative, Calibration.@Nullable Control control) {
        Variances common = shift.augmented();
        Variances systematic = new Variances(
                common.horizontal().plus(relative.horizontal()),
                sum(common.depthKm2(), relative.depthKm2()),
                sum(common.timeS2(), relative.timeS2()));
        if (control == null) {
            return new Calibration.Quality(systematic, 0, null, code(member, relative, null, systematic));
        }
        GroundTruth truth = control.pair().truth();
        Variances traditional = new Variances(
                truth.variances().horizontal().widened(shift.epicenter().added()),
                control.depth() == null
                        ? systematic.depthKm2()
                        : Calibrator.enlarged(truth.variances().depthKm2(), shift.depth()),
                control.time() == null
                        ? systematic.timeS2()
                        : Calibrator.enlarged(truth.variances().timeS2(), shift.time()));
        Choices.Type applied = choices.type();
        if (applied == Choices.Type.OPTIMAL) {
            applied =
                    traditional.ellipse().semiMajorKm() <= systematic.ellipse().semiMajorKm()
                            ? Choices.Type.TRADITIONAL
                            : Choices.Type.SYSTEMATIC;
        }
        Variances chosen = applied == Choices.Type.TRADITIONAL ? traditional : systematic;
        return new Calibration.Quality(
                chosen,
                chosen.horizontal().coverage(control.residual()),
                applied,
                code(member, relative, truth.kind(), chosen));
    }

    private static @Nullable Double sum(@Nullable Double ofShift, @Nullable Double relative) {
        return ofShift == null ? null : ofShift + requireNonNullElse(relative, 0.0);
    }

    private String code(Member member, Variances relative, GroundTruth.@Nullable Kind own, Variances result) {
        boolean depthIsCalibrated = (own != null && Component.DEPTH.isClaimedBy(own))
                || (relative.depthKm2() != null
                        ? shift.depth() != null
                        : CONSTRAINED_DEPTHS.contains(member.depthCode()));
        String letter = depthIsCalibrated
                ? (timeIsCalibrated ? "H" : "F")
                : timeIsCalibrated || own == GroundTruth.Kind.T ? "T" : "E";
        return String.format(
                Locale.ROOT, "C%s%02d", letter, Math.min(Calibration.Quality.levelOf(result), HIGHEST_LEVEL));
    }
}
