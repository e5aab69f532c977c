package io.hypoloc.calibration.internal.shift;

import java.util.List;

/**
 * The two searches for the radius of doubt: the circular uncertainty that explains the calibration events' residuals.
 *
 * @param critical what test 1 allows its sum to be
 * @param test1 a trial per radius, up to the one that ended the search
 * @param test2 likewise
 * @param longestResidualKm where a search gives up; that of the corrected test 1 never does
 */
public record RadiusOfDoubt(
        double critical, List<ZeroTrial> test1, List<CoverageTrial> test2, double longestResidualKm) {
    /** Test 2 passes from this probability on. */
    public static final double LEAST_PROBABILITY = 0.1;

    /** With fewer calibration events, counting them says too little. */
    private static final int EVENTS_FOR_TEST_2 = 10;

    /** A test at one radius. */
    public interface Trial {
        double radiusKm();

        boolean passed();
    }

    /**
     * Could all residuals be zero?
     *
     * @param contributions to {@code observed}, by calibration event
     */
    public record ZeroTrial(double radiusKm, List<Double> contributions, double observed, boolean passed)
            implements Trial {}

    /**
     * Are too many residuals outside their ellipses?
     *
     * @param probability of so many or more by chance
     */
    public record CoverageTrial(double radiusKm, int covered, int uncovered, double probability) implements Trial {
        @Override
        public boolean passed() {

            return probability >= LEAST_PROBABILITY;
        }
    }

    public RadiusOfDoubt {
        test1 = List.copyOf(test1);
        test2 = List.copyOf(test2);
    }

    public ZeroTrial lastOfTest1() {
        return test1.get(test1.size() - 1);
    }

    public CoverageTrial lastOfTest2() {
        return test2.get(test2.size() - 1);
    }

    public double radiusKm() {
        double first = lastOfTest1().radiusKm();
        return lastOfTest1().contributions().size() < EVENTS_FOR_TEST_2
                ? first
                : Math.max(first, lastOfTest2().radiusKm());
    }
}
