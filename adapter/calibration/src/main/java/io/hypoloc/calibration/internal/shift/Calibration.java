package io.hypoloc.calibration.internal.shift;

import io.hypoloc.model.Hypocenter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cluster moved onto ground truth. All uncertainties are at 90 %.
 *
 * @param events every located event, in the cluster's order
 * @param controls the calibration events, in that order too
 * @param doubt absent for a single calibration event
 */
public record Calibration(
        Choices choices, Shift shift, @Nullable RadiusOfDoubt doubt, List<Control> controls, List<Event> events) {
    /** The level up to which MLOC counts an event as well located. */
    public static final int GOOD_LEVEL = 5;

    /**
     * What is added to every event.
     *
     * @param averaged the weighted mean of the calibration events' variances: MLOC's gcv
     * @param augmented the same, enlarged for their inconsistency: MLOC's agcv, the uncertainty of the shift
     * @param epicenter the radius of doubt and the RMS residual, km
     * @param depth absent if no ground truth takes part in it; km
     * @param time likewise; s
     */
    public record Shift(
            double latitudeDeg,
            double longitudeDeg,
            double depthKm,
            double timeS,
            Variances averaged,
            Variances augmented,
            Scatter epicenter,
            @Nullable Scatter depth,
            @Nullable Scatter time) {}

    /**
     * How the calibration events disagree in one component.
     *
     * @param added the uncertainty that is added for it
     */
    public record Scatter(double added, double rms) {}

    /**
     * A calibration event's part in the shift. Residuals are calibrated minus true.
     *
     * @param weight of its epicentre, not normalised
     * @param coverage of its residual by its own and the shift's ellipse together; at most 1 if it is covered
     * @param depth absent if it takes no part in that
     */
    public record Control(
            Pair pair,
            double weight,
            Offset residual,
            double coverage,
            @Nullable Part depth,
            @Nullable Part time) {
        /** The uncertainty of its own estimate of the shift: MLOC's scv. */
        public Variances combined() {
            return new Variances(
                    pair.combined(), depth == null ? null : depth.variance(), time == null ? null : time.variance());
        }
    }

    /** The same for depth or time. */
    public record Part(double weight, double variance, double residual) {}

    /**
     * An event before and after.
     *
     * @param number from 1
     * @param member its relative location and uncertainty
     * @param truth absent unless it is a calibration event
     * @param hypocenter the calibrated one
     * @param quality absent if the input states no horizontal uncertainty
     */
    public record Event(
            int number,
            Member member,
            @Nullable GroundTruth truth,
            Hypocenter hypocenter,
            @Nullable Quality quality) {}

    /**
     * How well a calibrated event is known.
     *
     * @param coverage of its ground truth by its ellipse; 0 if it has none
     * @param applied traditional or systematic; absent unless it is a calibration event
     * @param code such as CH02
     */
    public record Quality(Variances variances, double coverage, Choices.@Nullable Type applied, String code) {
        /** The semi-major axis in whole km. */
        public long level() {
            return levelOf(variances);
        }

        static long levelOf(Variances variances) {
            // Halves go up, also where rounding has left 2.5 a hair below itself.
            return Math.round(variances.ellipse().semiMajorKm() + 1e-9);
        }
    }

    public Calibration {
        controls = List.copyOf(controls);
        events = List.copyOf(events);
    }

    public long covered() {
        return controls.stream().filter(control -> control.coverage() <= 1).count();
    }

    /** The calibration events whose final ellipse holds their ground truth. */
    public long coveredFinally() {
        return qualities()
                .filter(quality -> quality.applied() != null && quality.coverage() <= 1)
                .count();
    }

    public long goodEvents() {
        return qualities().filter(quality -> quality.level() <= GOOD_LEVEL).count();
    }

    public Stream<Quality> qualities() {
        return events.stream().map(Event::quality).filter(Objects::nonNull);
    }
}
