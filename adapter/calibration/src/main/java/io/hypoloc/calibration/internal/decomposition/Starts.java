package io.hypoloc.calibration.internal.decomposition;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.LocationRequest;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Prior;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Statistics;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Where events start: at their input origins, or else at the median position of the others. */
final class Starts {
    private static final double DEPTH_KM = 10;
    private static final int FIRST_PICKS = 3;

    private final Hypocenter common;

    Starts(List<LocationRequest> requests) {
        List<Prior> priors = requests.stream()
                .map(LocationRequest::prior)
                .filter(Objects::nonNull)
                .toList();
        List<double[]> places = priors.stream()
                .filter(Starts::hasEpicentre)
                .map(prior -> new double[] {requireNonNull(prior.latitudeDeg()), requireNonNull(prior.longitudeDeg())})
                .toList();
        if (places.isEmpty()) {
            places = requests.stream()
                    .flatMap(Starts::firstStations)
                    .map(station -> new double[] {station.latitudeDeg(), station.longitudeDeg()})
                    .toList();
        }
        double[] depthsKm = priors.stream()
                .map(Prior::depthKm)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        common = amid(places, depthsKm.length == 0 ? DEPTH_KM : Statistics.median(Arrays.stream(depthsKm)));
    }

    Hypocenter of(LocationRequest request) {
        Prior prior = request.prior();
        if (prior == null) {
            return common;
        }
        return new Hypocenter(
                common.time(),
                hasEpicentre(prior) ? requireNonNull(prior.latitudeDeg()) : common.latitudeDeg(),
                hasEpicentre(prior) ? requireNonNull(prior.longitudeDeg()) : common.longitudeDeg(),
                requireNonNullElse(prior.depthKm(), common.depthKm()));
    }

    /** The median of the events' present positions. */
    static Hypocenter amid(List<Source> sources) {
        return amid(
                sources.stream()
                        .map(source -> new double[] {
                            source.at().latitudeDeg(), source.at().longitudeDeg()
                        })
                        .toList(),
                Statistics.median(
                        sources.stream().mapToDouble(source -> source.at().depthKm())));
    }

    /** The median of latitudes and longitudes, also across the date line. */
    private static Hypocenter amid(List<double[]> places, double depthKm) {
        if (places.isEmpty()) {
            return new Hypocenter(Instant.EPOCH, 0, 0, depthKm);
        }
        double meridianDeg = places.get(0)[1];
        return new Hypocenter(
                Instant.EPOCH,
                Statistics.median(places.stream().mapToDouble(place -> place[0])),
                Geodesy.wrapDeg(meridianDeg
                        + Statistics.median(
                                places.stream().mapToDouble(place -> Geodesy.wrapDeg(place[1] - meridianDeg)))),
                depthKm);
    }

    /** 0°, 0° is what programs write when they have no epicentre. */
    private static boolean hasEpicentre(Prior prior) {
        Double latitudeDeg = prior.latitudeDeg();
        Double longitudeDeg = prior.longitudeDeg();
        return latitudeDeg != null && longitudeDeg != null && (latitudeDeg != 0 || longitudeDeg != 0);
    }

    private static Stream<Station> firstStations(LocationRequest request) {
        return request.observations().stream()
                .filter(Observation::used)
                .sorted(Comparator.comparing(
                        observation -> requireNonNull(observation.pick()).time()))
                .map(observation -> requireNonNull(observation.station()))
                .distinct()
                .limit(FIRST_PICKS);
    }
}
