package io.hypoloc.robust.internal;

import static java.util.Objects.requireNonNull;

import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Covariance;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * Intervals, an ellipse and an ellipsoid around a solution. Each is as large as it must be to hold the stated share of the
 * posterior, whatever shape that has.
 */
final class Regions {
    /** The draws that give a region its shape. The farthest would otherwise decide it. */
    private static final double SHAPING_SHARE = 0.95;
    /** A square millimetre keeps a covariance definite. */
    private static final double LEAST_VARIANCE = 1e-12;

    private final Samples samples;
    private final double[] solution;
    private final double probability;
    // Turn offsets on the map into km east and north at the epicentre.
    private final double cosine;
    private final double sine;
    private final double[] perDraw;

    Regions(Samples samples, double[] solution, LocalMap map, double probability) {
        this.samples = samples;
        this.solution = solution;
        this.probability = probability;
        double turn = map.northAzimuth(solution[Trials.EAST], solution[Trials.NORTH]);
        double scale = Math.pow(LocalMap.shrink(solution[Trials.EAST], solution[Trials.NORTH]), 2);
        cosine = scale * Math.cos(turn);
        sine = scale * Math.sin(turn);
        perDraw = new double[samples.count];
    }

    Uncertainty uncertainty(boolean depthFixed) {
        double percent = BigDecimal.valueOf(probability).movePointRight(2).doubleValue();
        double[][] horizontal = region(2);
        Covariance.Ellipse ellipse = Covariance.ellipse(horizontal, 1);
        Uncertainty.Region region = new Uncertainty.Region(
                radiusKm(),
                ellipse.minorKm(),
                ellipse.majorKm(),
                ellipse.azimuthDeg(),
                Covariance.ellipsoid(depthFixed ? horizontal : region(3), 1),
                depthFixed ? "uncertainty ellipse" : "confidence ellipsoid");
        return new Uncertainty(
                halfWidth(Trials.TIME, 1, Trials.TIME, 0),
                halfWidth(Trials.NORTH, cosine, Trials.EAST, -sine),
                halfWidth(Trials.EAST, cosine, Trials.NORTH, sine),
                depthFixed ? 0 : halfWidth(Trials.DEPTH, 1, Trials.DEPTH, 0),
                percent,
                percent,
                region);
    }

    private double offset(int unknown, int draw) {
        return samples.values[unknown][draw] - solution[unknown];
    }

    /** Of a sum of multiples of two unknowns. */
    private double halfWidth(int first, double firstFactor, int second, double secondFactor) {
        for (int draw = 0; draw < samples.count; draw++) {
            perDraw[draw] = Math.abs(firstFactor * offset(first, draw) + secondFactor * offset(second, draw));
        }
        return samples.quantile(perDraw, probability);
    }

    private double radiusKm() {
        squaredDistances(new double[][] {{1, 0}, {0, 1}});
        return Math.sqrt(samples.quantile(perDraw, probability) * (cosine * cosine + sine * sine));
    }

    /** The matrix, of east, north and down, whose unit ellipsoid is the region of the first two or three unknowns. */
    private double[][] region(int axes) {
        double[] centre = Arrays.copyOf(solution, axes);
        squaredDistances(samples.covariance(centre));
        double limit = samples.quantile(perDraw, Math.max(SHAPING_SHARE, probability));
        for (int draw = 0; draw < samples.count; draw++) {
            perDraw[draw] = perDraw[draw] <= limit ? samples.weight[draw] : 0;
        }
        double[][] shape = samples.covariance(centre, perDraw);
        squaredDistances(shape);
        double size = samples.quantile(perDraw, probability);
        double[][] turn = {{cosine, sine, 0}, {-sine, cosine, 0}, {0, 0, 1}};
        double[][] region = new double[3][3];
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j <= i; j++) {
                for (int cell = 0; cell < axes * axes; cell++) {
                    region[i][j] +=
                            size * turn[i][cell / axes] * shape[cell / axes][cell % axes] * turn[j][cell % axes];
                }
                region[j][i] = region[i][j];
            }
        }
        return region;
    }

    /** Leaves each draw's squared Mahalanobis distance in {@link #perDraw}. */
    private void squaredDistances(double[][] covariance) {
        for (int i = 0; i < covariance.length; i++) {
            covariance[i][i] += LEAST_VARIANCE + 1e-9 * covariance[i][i];
        }
        double[][] inverse = requireNonNull(Cholesky.of(covariance)).inverse();
        Arrays.fill(perDraw, 0);
        for (int i = 0; i < inverse.length; i++) {
            for (int j = 0; j <= i; j++) {
                addProducts(i, j, i == j ? inverse[i][j] : 2 * inverse[i][j]);
            }
        }
    }

    private void addProducts(int first, int second, double factor) {
        double[] firsts = samples.values[first];
        double[] seconds = samples.values[second];
        double firstCentre = solution[first];
        double secondCentre = solution[second];
        for (int draw = 0; draw < perDraw.length; draw++) {
            perDraw[draw] += factor * (firsts[draw] - firstCentre) * (seconds[draw] - secondCentre);
        }
    }
}
