package io.hypoloc.report.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Statistics;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The stations that have arrivals: where they are, and how their residuals are spread. */
final class Stations {
    private static final int MOST_GUESSES = 101;
    private static final Pattern ARRIVES_AS_S = Pattern.compile(".*S[^P]*|s|L.*");
    private static final double[] QUANTILES = {0.05, 0.25, 0.5, 0.75, 0.95};

    private final Map<SensorId, Site> sites = new LinkedHashMap<>();
    private final Sample<List<@Nullable Object>> residuals = new Sample<>();

    private static final class Site {
        private final List<DoubleStream.Builder> residualsS = List.of(DoubleStream.builder(), DoubleStream.builder());
        /** Where arrivals' distances and azimuths put it, for a result that comes without its inventory. */
        private final List<Station> guesses = new ArrayList<>();

        private @Nullable Station station;
        private boolean hasDelay;
    }

    /** The sensors of one station are one symbol on a map. */
    static SensorId siteOf(Pick pick) {
        return new SensorId(pick.sensor().network(), pick.sensor().station(), "");
    }

    static String nameOf(SensorId sensor) {
        return sensor.toString().startsWith(".") && !sensor.location().isEmpty()
                ? sensor.toString().substring(1)
                : sensor.toString();
    }

    void add(Origin origin) {
        for (Arrival arrival : origin.arrivals()) {
            Pick pick = arrival.observation().pick();
            if (pick != null) {
                Site site = sites.computeIfAbsent(siteOf(pick), id -> new Site());
                place(site, pick.sensor(), arrival, origin.hypocenter());
                addResidual(site, arrival);
                site.hasDelay |= requireNonNullElse(arrival.delayS(), 0.0) != 0;
            }
        }
    }

    private static void place(Site site, SensorId id, Arrival arrival, Hypocenter from) {
        Double distanceDeg = arrival.distanceDeg();
        Double azimuthDeg = arrival.azimuthDeg();
        site.station = site.station == null ? arrival.observation().station() : site.station;
        if (site.station == null && site.guesses.size() < MOST_GUESSES && distanceDeg != null && azimuthDeg != null) {
            site.guesses.add(
                    Geodesy.stationFrom(from, id, new Geodesy.Course(Geodesy.KM_PER_DEG * distanceDeg, azimuthDeg)));
        }
    }

    private void addResidual(Site site, Arrival arrival) {
        Double residualS = arrival.residualS();
        Double distanceDeg = arrival.distanceDeg();
        if (residualS == null || !arrival.used()) {
            return;
        }
        int wave = ARRIVES_AS_S.matcher(arrival.observation().phase()).matches() ? 1 : 0;
        site.residualsS.get(wave).add(residualS);
        if (distanceDeg != null) {
            boolean weighed = requireNonNullElse(arrival.solverWeight(), 1.0) > 0;
            residuals.offer(() -> Json.row(
                    Json.rounded(distanceDeg * Geodesy.KM_PER_DEG, 3), Json.rounded(residualS, 4), wave, weighed));
        }
    }

    /** How many stations have an arrival whose computed time includes a delay. */
    long withDelays() {
        return sites.values().stream().filter(site -> site.hasDelay).count();
    }

    /** Distance in km, residual in s, 0 for P or 1 for S, and whether the solver gave it weight. */
    Map<String, Object> residuals() {
        return residuals.data();
    }

    /** Name, latitude, longitude, elevation in m unless the position is a guess, and the spreads of P and S. To be called once. */
    List<List<@Nullable Object>> rows(Extent extent) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        sites.forEach((id, site) -> {
            Station station = site.station != null || site.guesses.isEmpty() ? site.station : guess(id, site.guesses);
            if (station != null) {
                extent.add(station.latitudeDeg(), station.longitudeDeg());
            }
            rows.add(Json.row(
                    nameOf(id),
                    station == null ? null : station.latitudeDeg(),
                    station == null ? null : station.longitudeDeg(),
                    site.station == null ? null : site.station.elevationM(),
                    spread(site.residualsS.get(0)),
                    spread(site.residualsS.get(1))));
        });
        return rows;
    }

    private static Station guess(SensorId id, List<Station> guesses) {
        double nearDeg = guesses.get(0).longitudeDeg();
        return new Station(
                id,
                Statistics.median(guesses.stream().mapToDouble(Station::latitudeDeg)),
                nearDeg
                        + Statistics.median(
                                guesses.stream().mapToDouble(end -> Geodesy.wrapDeg(end.longitudeDeg() - nearDeg))),
                0);
    }

    /** The count, then the quantiles. */
    private static @Nullable List<@Nullable Object> spread(DoubleStream.Builder residualsS) {
        double[] sorted = residualsS.build().sorted().toArray();
        if (sorted.length == 0) {
            return null;
        }
        List<@Nullable Object> spread = new ArrayList<>(List.of(sorted.length));
        for (double fraction : QUANTILES) {
            spread.add(Json.rounded(Statistics.quantile(sorted, fraction), 4));
        }
        return spread;
    }
}
