package io.hypoloc.inversion.internal;

import static java.util.Objects.requireNonNullElse;

import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers the sites that picks come from. A site is what one delay serves: as a rule a station with all its sensors. */
final class Network {
    private final Set<String> stationsWithSensorDelays;
    private final Map<Station, Sensor> sensors = new HashMap<>();
    private final Map<StationDelays.Codes, Integer> numbers = new HashMap<>();
    private final List<Site> sites = new ArrayList<>();

    /** Where picks were made. The depth is negative above sea level. */
    record Sensor(int site, SpherePoint point, double depthKm) {}

    /** With the first of its sensors that had a pick. */
    record Site(StationDelays.Codes codes, Station station) {}

    /** The sensors of a station stay apart if the {@code start} has a delay for one of them alone. */
    Network(StationDelays start) {
        stationsWithSensorDelays = start.entries().stream()
                .filter(entry -> entry.codes().location() != null)
                .map(entry -> entry.codes().station().toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    Sensor sensor(Station station) {
        return sensors.computeIfAbsent(
                station,
                key -> new Sensor(
                        number(station),
                        SpherePoint.of(station.latitudeDeg(), station.longitudeDeg()),
                        -station.elevationM() / 1000));
    }

    List<Site> sites() {
        return sites;
    }

    /** The sites' numbers in the order of their codes. */
    int[] inCodeOrder() {
        return IntStream.range(0, sites.size())
                .boxed()
                .sorted(Comparator.comparing(
                        site -> sites.get(site).codes(),
                        Comparator.comparing(StationDelays.Codes::network)
                                .thenComparing(StationDelays.Codes::station)
                                .thenComparing(codes -> requireNonNullElse(codes.location(), ""))))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private int number(Station station) {
        SensorId id = station.id();
        boolean apart = stationsWithSensorDelays.contains(id.station().toUpperCase(Locale.ROOT));
        return numbers.computeIfAbsent(
                new StationDelays.Codes(id.network(), id.station(), apart ? id.location() : null), codes -> {
                    sites.add(new Site(codes, station));
                    return sites.size() - 1;
                });
    }
}
