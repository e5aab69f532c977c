package io.hypoloc.catalog.internal.doubts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.LinearFit;
import io.hypoloc.model.internal.Wave;
import java.util.ArrayList;
import java.util.List;

/**
 * A pick that the locator was asked to use, and that no setting switched off.
 *
 * @param distanceKm from the hypocentre to the station
 */
record JudgedPick(Arrival arrival, Pick pick, Station station, double distanceKm) {
    /** An origin does not tell the speeds at its source. These are near enough to compare picks and to estimate errors. */
    private static final double VP_KM_S = 6;

    private static final double VP_VS = 1.73;

    static List<JudgedPick> of(Origin origin) {
        List<JudgedPick> picks = new ArrayList<>(origin.arrivals().size());
        for (Arrival arrival : origin.arrivals()) {
            if (arrival.observation().used() && arrival.zeroWeightReason() == null) {
                Station station = requireNonNull(arrival.observation().station());
                Double distanceDeg = arrival.distanceDeg();
                double acrossKm = distanceDeg != null
                        ? distanceDeg * Geodesy.KM_PER_DEG
                        : Geodesy.course(origin.hypocenter(), station).distanceKm();
                double downKm = origin.hypocenter().depthKm() + station.elevationM() / 1000;
                picks.add(new JudgedPick(
                        arrival,
                        requireNonNull(arrival.observation().pick()),
                        station,
                        Math.sqrt(acrossKm * acrossKm + downKm * downKm)));
            }
        }
        return picks;
    }

    /** The pick's own uncertainty; 0 if it states none. */
    double statedS() {
        return statedS(arrival);
    }

    static double statedS(Arrival arrival) {
        Pick pick = arrival.observation().pick();
        return pick == null ? 0 : requireNonNullElse(pick.uncertainty().eitherSideS(), 0.0);
    }

    boolean isFirst(Wave wave) {
        return Wave.firstArrivalOf(arrival.observation().phase()) == wave;
    }

    /** Such as "CX.PB01 S". */
    String name() {
        SensorId id = station.id();
        return (id.network().isEmpty() ? "" : id.network() + ".") + id.station() + " "
                + arrival.observation().phase();
    }

    /** Its equation at the origin, from the direction in which its ray leaves. It must have a residual. */
    LinearFit.Row row(Origin origin, double weight) {
        String phase = arrival.observation().phase();
        double vpOverV = phase.startsWith("S") || phase.startsWith("s") || phase.startsWith("L") ? VP_VS : 1;
        double takeOff = Math.toRadians(requireNonNullElse(arrival.takeOffDeg(), 90.0));
        double azimuth = Math.toRadians(requireNonNullElse(arrival.azimuthDeg(), 0.0));
        double across = origin.fixed().contains(Origin.Fixed.EPICENTER) ? 0 : -vpOverV / VP_KM_S * Math.sin(takeOff);
        double down = origin.fixed().contains(Origin.Fixed.DEPTH) ? 0 : -vpOverV / VP_KM_S * Math.cos(takeOff);
        return new LinearFit.Row(arrival, weight, requireNonNull(arrival.residualS()), new double[] {
            across * Math.sin(azimuth), across * Math.cos(azimuth), down, 1
        });
    }

    /** The parts of the hypocentre that the picks had to give, with the origin time. */
    static int unknowns(Origin origin) {
        return 1
                + (origin.fixed().contains(Origin.Fixed.EPICENTER) ? 0 : 2)
                + (origin.fixed().contains(Origin.Fixed.DEPTH) ? 0 : 1);
    }
}
