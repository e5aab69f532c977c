package io.hypoloc.calibration.internal.shift;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Log;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the shift that moves a cluster onto its ground truth, and how well it is known. */
public final class Calibrator {
    /** The tests take a time that grows with the square of their number. */
    public static final int MOST_CALIBRATION_EVENTS = 5000;

    /** A weight above this comes of an error that is zero, or as good as. */
    static final double HEAVIEST = 1e30;

    /** MLOC's degree, on a sphere of 6371 km. */
    static final double KM_PER_DEG = Math.toRadians(6371);

    /** Gives weights of about 1 for teleseismic ellipses; it cancels. */
    private static final double WEIGHT_SCALE_KM2 = 10;

    private final List<Pair> pairs;
    private final Choices choices;
    private final double[] weights;
    private final double totalWeight;

    private Calibrator(List<Pair> pairs, Choices choices) {
        this.pairs = pairs;
        this.choices = choices;
        weights = pairs.stream().mapToDouble(this::weight).toArray();
        totalWeight = Arrays.stream(weights).sum();
    }

    /** {@code truths} must not be empty. What a user should know of the result goes to the log. */
    public static Calibration calibrate(Cluster cluster, List<GroundTruth> truths, Choices choices, Log log) {
        if (truths.size() > MOST_CALIBRATION_EVENTS) {
            throw new InputException(truths.get(MOST_CALIBRATION_EVENTS).place() + ": over the limit of "
                    + MOST_CALIBRATION_EVENTS + " calibration events");
        }
        Calibration result = new Calibrator(Pair.match(cluster, truths), choices).run(cluster, log);
        Cautions.raise(result, log);
        return result;
    }

    private Calibration run(Cluster cluster, Log log) {
        double latitudeDeg = mean(Calibrator::latitudeShiftDeg);
        double longitudeDeg = mean(Calibrator::longitudeShiftDeg);
        Covariance averaged = new Covariance(
                mean(pair -> pair.combined().nn()),
                mean(pair -> pair.combined().ne()),
                mean(pair -> pair.combined().ee()));
        ComponentFit depth = ComponentFit.of(Component.DEPTH, pairs, choices);
        ComponentFit time = ComponentFit.of(Component.TIME, pairs, choices);
        List<Calibration.Control> controls = new ArrayList<>();
        for (Pair pair : pairs) {
            Offset residual = new Offset(
                    KM_PER_DEG * (latitudeDeg - latitudeShiftDeg(pair)),
                    KM_PER_DEG
                            * Math.cos(Math.toRadians(pair.member().hypocenter().latitudeDeg()))
                            * (longitudeDeg - longitudeShiftDeg(pair)));
            controls.add(new Calibration.Control(
                    pair,
                    weights[controls.size()],
                    residual,
                    pair.combined().plus(averaged).coverage(residual),
                    depth.parts().get(pair.number()),
                    time.parts().get(pair.number())));
        }
        List<Offset> residuals =
                controls.stream().map(Calibration.Control::residual).toList();
        RadiusOfDoubt doubt = pairs.size() < 2
                ? null
                : new RadiusOfDoubtSearch(pairs, residuals, choices.doubtStepKm())
                        .run(cluster.fit(), choices.rules(), averaged);
        Calibration.Scatter epicenter = new Calibration.Scatter(
                doubt == null ? 0 : doubt.radiusKm(),
                Spread.rms(residuals.stream().mapToDouble(Offset::lengthKm).toArray()));
        Calibration.Scatter ofDepth = depth.scatter();
        Calibration.Scatter ofTime = time.scatter();
        Calibration.Shift shift = new Calibration.Shift(
                latitudeDeg,
                longitudeDeg,
                depth.shift(),
                time.shift(),
                new Variances(averaged, depth.variance(), time.variance()),
                new Variances(
                        averaged.widened(epicenter.added()),
                        enlarged(depth.variance(), ofDepth),
                        enlarged(time.variance(), ofTime)),
                epicenter,
                ofDepth,
                ofTime);
        return new Calibration(
                choices, shift, doubt, controls, new Placement(shift, controls, choices, log).events(cluster));
    }

    static @Nullable Double enlarged(@Nullable Double variance, Calibration.@Nullable Scatter scatter) {
        return variance == null || scatter == null ? null : variance + scatter.added() * scatter.added();
    }

    private double weight(Pair pair) {
        if (choices.mode() == Choices.Mode.AVERAGE) {
            return 1;
        }
        double weight = WEIGHT_SCALE_KM2
                / (pair.relative().ellipse().areaKm2()
                        + pair.truth().variances().ellipse().areaKm2());
        if (weight > HEAVIEST) {
            throw new InputException(pair.truth().place() + ": the ellipses here and at "
                    + pair.member().place() + " have no area, so the weight would divide by zero");
        }
        return weight;
    }

    private double mean(ToDoubleFunction<Pair> quantity) {
        return IntStream.range(0, pairs.size())
                .mapToDouble(i -> weights[i] / totalWeight * quantity.applyAsDouble(pairs.get(i)))
                .sum();
    }

    private static double latitudeShiftDeg(Pair pair) {
        return pair.truth().latitudeDeg() - pair.member().hypocenter().latitudeDeg();
    }

    private static double longitudeShiftDeg(Pair pair) {
        return Placement.reducedDeg(
                pair.truth().longitudeDeg() - pair.member().hypocenter().longitudeDeg());
    }
}
