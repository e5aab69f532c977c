package io.hypoloc.robust.internal;

import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Statistics;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import io.hypoloc.traveltime.internal.curve.StationPhase;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;

/** The used picks of one event as arrays, in order of time, with their stations on a map of the event's own. */
final class EventPicks {
    /** Among so many of the earliest stations, most are near the source even if some picks are wrong. */
    private static final int EARLIEST_STATIONS = 5;

    final int count;
    final List<UsedPick> picks;
    /** From the reference time, which is that of the middle pick. */
    final double[] timeS;

    final boolean[] isS;
    final double[] eastKm;
    final double[] northKm;
    final double[] shrink;
    final LocalMap map;
    /** The median distance from the map's centre to the other stations, which sets the size of the search. */
    final double apertureKm;

    final double highestStationDepthKm;
    final double lowestStationDepthKm;
    private final Instant reference;

    /** The picks must be in order of time, and from two places or more. */
    EventPicks(List<UsedPick> picks) {
        this.picks = picks;
        count = picks.size();
        reference = picks.get(count / 2).time();
        timeS = new double[count];
        isS = new boolean[count];
        eastKm = new double[count];
        northKm = new double[count];
        shrink = new double[count];
        map = new LocalMap(centre(picks));
        double highestM = Double.NEGATIVE_INFINITY;
        double lowestM = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            Station station = picks.get(i).station();
            double[] position = map.project(pointOf(station));
            timeS[i] = Durations.secondsBetween(reference, picks.get(i).time());
            isS[i] = picks.get(i).isS();
            eastKm[i] = position[0];
            northKm[i] = position[1];
            shrink[i] = LocalMap.shrink(eastKm[i], northKm[i]);
            highestM = Math.max(highestM, station.elevationM());
            lowestM = Math.min(lowestM, station.elevationM());
        }
        highestStationDepthKm = -highestM / 1000;
        lowestStationDepthKm = -lowestM / 1000;
        double acrossKm = Statistics.median(IntStream.range(0, count)
                .mapToDouble(i -> Math.sqrt(eastKm[i] * eastKm[i] + northKm[i] * northKm[i]) * shrink[i])
                .filter(km -> km > 0));
        // The sensors of one borehole have only a height.
        double heightKm = Math.max(lowestStationDepthKm - highestStationDepthKm, 1e-3);
        apertureKm = acrossKm > heightKm ? acrossKm : heightKm;
    }

    static SpherePoint pointOf(Station station) {
        return SpherePoint.of(station.latitudeDeg(), station.longitudeDeg());
    }

    /** That one of the earliest stations which is nearest to the others. */
    private static SpherePoint centre(List<UsedPick> picks) {
        List<SpherePoint> earliest = picks.stream()
                .map(UsedPick::station)
                .distinct()
                .limit(EARLIEST_STATIONS)
                .map(EventPicks::pointOf)
                .toList();
        SpherePoint centre = earliest.get(0);
        double leastDeg = Double.POSITIVE_INFINITY;
        for (SpherePoint candidate : earliest) {
            double sumDeg = 0;
            for (SpherePoint other : earliest) {
                sumDeg += candidate.distanceDeg(other);
            }
            if (sumDeg < leastDeg) {
                leastDeg = sumDeg;
                centre = candidate;
            }
        }
        return centre;
    }

    List<StationPhase> phases() {
        return picks.stream().map(UsedPick::at).toList();
    }

    Instant instantOf(double seconds) {
        return Durations.plusSeconds(reference, seconds);
    }

    double secondsOf(Instant time) {
        return Durations.secondsBetween(reference, time);
    }
}
