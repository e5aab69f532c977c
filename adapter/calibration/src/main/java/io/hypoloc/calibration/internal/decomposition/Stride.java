package io.hypoloc.calibration.internal.decomposition;

/**
 * How far an event may move in a round, in depth or across. Where travel times have a kink, as at a layer's top, full
 * steps would jump to and fro for ever; so the stride is halved at each reversal. It grows again on a straight way, but ever more reluctantly, or events at kinks would keep stirring each other up.
 */
final class Stride {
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
