package io.hypoloc.calibration.internal.decomposition;

/**
 * How far an event may move in a round, in depth or horizontally. Full steps would oscillate around a kink in the travel
 * times, such as a layer's top, so each reversal halves the limit. It doubles again after steps in one direction; each
 * reversal makes that take one more step, so that all events come to rest.
 */
final class StepLimit {
    private static final double FIRST_KM = 1;
    private static final int STRAIGHT_STEPS = 2;

    private double limitKm = FIRST_KM;
    private double lastXKm;
    private double lastYKm;
    private int straight;
    private int reversals;

    /** The share of a wanted step that is taken. */
    double share(double xKm, double yKm) {
        double lengthKm = Math.hypot(xKm, yKm);
        if (xKm * lastXKm + yKm * lastYKm < 0) {
            limitKm = Math.hypot(lastXKm, lastYKm) / 2;
            straight = 0;
            reversals++;
        } else if (++straight > STRAIGHT_STEPS + reversals && lengthKm > limitKm) {
            limitKm *= 2;
        }
        double share = lengthKm > limitKm ? limitKm / lengthKm : 1;
        lastXKm = share * xKm;
        lastYKm = share * yKm;
        return share;
    }
}
