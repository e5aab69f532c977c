package io.hypoloc.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.Uncertainty;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

class CovarianceTest {
    /** Turns the first of two axes toward the second. */
    private static RealMatrix turn(int from, int toward, double degrees) {
        RealMatrix turn = MatrixUtils.createRealIdentityMatrix(3);
        turn.setEntry(from, from, Math.cos(Math.toRadians(degrees)));
        turn.setEntry(toward, toward, Math.cos(Math.toRadians(degrees)));
        turn.setEntry(toward, from, Math.sin(Math.toRadians(degrees)));
        turn.setEntry(from, toward, -Math.sin(Math.toRadians(degrees)));
        return turn;
    }

    /** Of an ellipsoid whose long axis starts north and whose short axis starts east, turned by Tait-Bryan angles. */
    private static double[][] covariance(double azimuthDeg, double plungeDeg, double rotationDeg) {
        RealMatrix turned =
                turn(1, 0, azimuthDeg).multiply(turn(1, 2, plungeDeg)).multiply(turn(0, 2, rotationDeg));
        return turned.multiply(MatrixUtils.createRealDiagonalMatrix(new double[] {1, 25, 4}))
                .multiplyTransposed(turned)
                .getData();
    }

    @Property(seed = "1", tries = 200)
    void theThreeAnglesGiveTheEllipsoidBack(
            @ForAll @IntRange(min = 1, max = 359) int azimuthDeg,
            @ForAll @IntRange(min = 1, max = 89) int plungeDeg,
            @ForAll @IntRange(min = 1, max = 179) int rotationDeg) {
        assertThat(Covariance.ellipsoid(covariance(azimuthDeg, plungeDeg, rotationDeg), 2))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
                .isEqualTo(new Uncertainty.Ellipsoid(10, 4, 2, azimuthDeg, plungeDeg, rotationDeg));
        double[][] covariance = covariance(azimuthDeg, plungeDeg, rotationDeg);
        assertThat(Covariance.halfHeightKm(Covariance.ellipsoid(covariance, 2)))
                .isCloseTo(2 * Math.sqrt(covariance[2][2]), within(1e-9));
    }

    @Property(seed = "2", tries = 100)
    void theEllipseOfALevelEllipsoidIsItsOutline(@ForAll @IntRange(min = 1, max = 179) int azimuthDeg) {
        Covariance.Ellipse ellipse = Covariance.ellipse(covariance(azimuthDeg, 0, 0), 3);

        assertThat(new double[] {ellipse.majorKm(), ellipse.minorKm(), ellipse.azimuthDeg()})
                .containsExactly(new double[] {15, 3, azimuthDeg}, within(1e-9));
    }
}
