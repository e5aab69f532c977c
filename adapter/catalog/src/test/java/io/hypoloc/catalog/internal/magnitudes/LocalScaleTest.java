package io.hypoloc.catalog.internal.magnitudes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Parameters;
import io.hypoloc.model.internal.event.Amplitude;
import io.hypoloc.model.internal.event.StationMagnitude;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class LocalScaleTest {
    private final LocalScale scale = new LocalScale(new Parameters("hypoloc", MagnitudeSettings.NAMES, List.of()));

    @Test
    void richtersMillimetreAtAHundredKilometresIsMagnitudeThree() {
        Station station = new Station(new SensorId("XX", "A", ""), 0, 0, 0);

        // IASPEI's constant is rounded to 0.01.
        assertThat(scale.magnitude(new Amplitude("ML", "mm", 1.0, null), new Scale.Distances(station, 100, 100)))
                .isCloseTo(3, within(0.005));
    }

    @Test
    void theRayRunsFromTheDepthToTheSensorsElevation() {
        Hypocenter source = new Hypocenter(Instant.EPOCH, 10, 20, 3);

        assertThat(Scale.Distances.of(source, new Station(new SensorId("XX", "A", ""), 10, 20, 2000))
                        .hypocentralKm())
                .isEqualTo(5);
    }

    @Property(seed = "1", tries = 200)
    void aStationWeighsOneOrNothingAndMostStationsCount(
            @ForAll @Size(min = 1, max = 30) List<@DoubleRange(min = -3, max = 8) Double> values) {
        List<StationMagnitude> readings = IntStream.range(0, values.size())
                .mapToObj(i -> new StationMagnitude(
                        new SensorId("XX", "S" + i % 7, "0" + i % 2), "", "", "", values.get(i), 1))
                .toList();

        Collection<Double> weights = scale.weighted(readings).stream()
                .collect(Collectors.groupingBy(
                        StationMagnitude::station, Collectors.summingDouble(StationMagnitude::weight)))
                .values();

        assertThat(weights).allMatch(weight -> weight == 0 || Math.abs(weight - 1) < 1e-12);
        assertThat(2 * weights.stream().filter(weight -> weight > 0).count()).isGreaterThanOrEqualTo(weights.size());
    }
}
