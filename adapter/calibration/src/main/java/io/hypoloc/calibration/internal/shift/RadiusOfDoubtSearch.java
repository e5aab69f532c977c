package io.hypoloc.calibration.internal.shift;

import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.BinomialDistribution;

/** Runs the tests of {@link RadiusOfDoubt} on two or more calibration events. */
final class RadiusOfDoubtSearch {
    /** The report has a line per event and radius. This many are far more than any sound ground truth needs. */
    private static final int MOST_LINES = 1_000_000;

    private final List<Pair> pairs;
    private final List<Offset> residuals;
    private final double stepKm;
    private final int worst;

    /** An axis of an event's ellipse, and the squared length of the event's centred residual along it. */
    private record Axis(int event, double varianceKm2, double residualKm2) {}

    RadiusOfDoubtSearch(List<Pair> pairs, List<Offset> residuals, double stepKm) {
        this.pairs = pairs;
        this.residuals = residuals;
        this.stepKm = stepKm;
        worst = IntStream.range(0, pairs.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> residuals.get(i).lengthKm()))
                .orElseThrow();
    }

    RadiusOfDoubt run(Cluster.Fit fit, Choices.Rules rules, Covariance ofShift) {
        int degrees = degrees();
        if (fit.degreesOfFreedom() - degrees < 1) {
            throw new InputException(fit.degreesPlace() + ": the degrees of freedom (dof) are "
                    + Numbers.format(fit.degreesOfFreedom()) + "; " + pairs.size()
                    + " calibration events need at least " + (degrees + 1));
        }
        List<RadiusOfDoubt.CoverageTrial> test2 = search(step -> coverage(step * stepKm, ofShift), longestKm());
        if (rules == Choices.Rules.CORRECTED) {
            double critical = Confidence90.chiSquare(degrees);
            return new RadiusOfDoubt(
                    critical,
                    search(step -> corrected(step * stepKm, critical), Double.POSITIVE_INFINITY),
                    test2,
                    longestKm());
        }
        double critical = degrees * fit.varianceFactor() * Confidence90.f(degrees, fit.degreesOfFreedom() - degrees);
        List<Axis> axes = keptAxes();
        return new RadiusOfDoubt(critical, search(step -> mloc(step, axes, critical), longestKm()), test2, longestKm());
    }

    /** The result of the corrected test 1 alone. Its sum falls as the radius grows, so halving finds it. */
    double correctedRadiusKm() {
        double critical = Confidence90.chiSquare(degrees());
        long failing = -1;
        long passing = 0;
        while (!corrected(passing * stepKm, critical).passed()) {
            failing = passing;
            passing = 2 * passing + 1;
        }
        while (passing - failing > 1) {
            long middle = (failing + passing) / 2;
            if (corrected(middle * stepKm, critical).passed()) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return passing * stepKm;
    }

    private int degrees() {
        return 2 * (pairs.size() - 1);
    }

    private double longestKm() {
        return residuals.get(worst).lengthKm();
    }

    private <T extends RadiusOfDoubt.Trial> List<T> search(IntFunction<T> trialAt, double giveUpBeyondKm) {
        List<T> trials = new ArrayList<>();
        int mostSteps = MOST_LINES / (pairs.size() + 10);
        for (int step = 0; step < mostSteps; step++) {
            T trial = trialAt.apply(step);
            trials.add(trial);
            if (trial.passed() || trial.radiusKm() > giveUpBeyondKm) {
                return trials;
            }
        }
        throw new InputException(pairs.get(worst).truth().place() + ": this ground truth lies "
                + Numbers.fixed(longestKm(), 1) + " km from its shifted event, and the radius of doubt would take over "
                + mostSteps + " steps; check it, or raise --doubt-step");
    }

    /** MLOC drops the two shortest axes, as though the matrix were singular. */
    private List<Axis> keptAxes() {
        Offset mean = residuals.stream().reduce(Offset.ZERO, Offset::plus).times(1.0 / pairs.size());
        List<Axis> axes = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            Ellipse ellipse = pairs.get(i).combined().ellipse();
            Offset centred = residuals.get(i).minus(mean);
            axes.add(new Axis(
                    i, Math.pow(ellipse.semiMinorKm(), 2), Math.pow(centred.alongKm(ellipse.minorAzimuthDeg()), 2)));
            axes.add(new Axis(
                    i,
                    Math.pow(ellipse.semiMajorKm(), 2),
                    Math.pow(centred.alongKm(ellipse.minorAzimuthDeg() + 90), 2)));
        }
        // In single precision, axes that differ by rounding alone are tied, and keep their order.
        axes.sort(Comparator.comparingDouble(axis -> (float) axis.varianceKm2()));
        return axes.subList(2, axes.size());
    }

    /** MLOC never takes a tried radius away again, so their squares pile up. */
    private RadiusOfDoubt.ZeroTrial mloc(int step, List<Axis> axes, double critical) {
        double addedKm2 = stepKm * stepKm * step * (step + 1.0) * (2.0 * step + 1) / 6;
        double[] contributions = new double[pairs.size()];
        axes.forEach(axis -> contributions[axis.event()] += axis.residualKm2() / (axis.varianceKm2() + addedKm2));
        return trial(step * stepKm, contributions, critical);
    }

    private RadiusOfDoubt.ZeroTrial corrected(double radiusKm, double critical) {
        Covariance weights = Covariance.ZERO;
        Offset weighted = Offset.ZERO;
        for (int i = 0; i < pairs.size(); i++) {
            Covariance weight = pairs.get(i).combined().widened(radiusKm).inverse();
            weights = weights.plus(weight);
            weighted = weighted.plus(weight.times(residuals.get(i)));
        }
        Offset best = weights.inverse().times(weighted);
        double[] contributions = new double[pairs.size()];
        Arrays.setAll(
                contributions,
                i -> Confidence90.PLANE
                        * pairs.get(i)
                                .combined()
                                .widened(radiusKm)
                                .coverage(residuals.get(i).minus(best)));
        return trial(radiusKm, contributions, critical);
    }

    private static RadiusOfDoubt.ZeroTrial trial(double radiusKm, double[] contributions, double critical) {
        double observed = Arrays.stream(contributions).sum();
        return new RadiusOfDoubt.ZeroTrial(
                radiusKm, Arrays.stream(contributions).boxed().toList(), observed, observed <= critical);
    }

    private RadiusOfDoubt.CoverageTrial coverage(double radiusKm, Covariance ofShift) {
        int count = pairs.size();
        int covered = (int) IntStream.range(0, count)
                .filter(i ->
                        pairs.get(i).combined().plus(ofShift).widened(radiusKm).coverage(residuals.get(i)) <= 1)
                .count();
        return new RadiusOfDoubt.CoverageTrial(
                radiusKm,
                covered,
                count - covered,
                new BinomialDistribution(count, Confidence90.PERCENT / 100).cumulativeProbability(covered));
    }
}
