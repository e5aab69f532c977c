package io.hypoloc.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.Arrival;
import io.hypoloc.model.Hypocenter;
import io.hypoloc.model.Observation;
import io.hypoloc.model.Origin;
import io.hypoloc.model.Pick;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.Uncertainty;
import io.hypoloc.model.internal.Durations;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WadatiTest {
    private static Origin event(Random random, double vpVs, double errorS, double blunders) {
        Instant time = Instant.EPOCH;
        List<Arrival> arrivals = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            double travelS = random.nextDouble(2, 12);
            Station station = new Station(new SensorId("XX", "S" + i, ""), 0, 0, 0);
            for (String phase : List.of("P", "Sg")) {
                double onsetS = (travelS + errorS * random.nextGaussian()) * (phase.equals("P") ? 1 : vpVs)
                        + (random.nextDouble() < blunders ? 3 : 0);
                Pick pick = new Pick(
                        station.id(),
                        "Z",
                        Durations.plusSeconds(time, onsetS),
                        Pick.TimeUncertainty.NONE,
                        Pick.Polarity.UNKNOWN);
                arrivals.add(new Arrival(
                        new Observation("p", phase, pick, station, null), null, 1, null, null, null, null, null));
            }
        }
        // The located origin time is wrong, as it is with a wrong ratio.
        return new Origin(
                new Hypocenter(Durations.plusSeconds(time, random.nextDouble(-2, 0)), 0, 0, 5),
                Uncertainty.NONE,
                Set.of(),
                new Origin.Method("", ""),
                new Origin.Quality(null, null, null, null, 8, 8, 0, null),
                Origin.Remarks.NONE,
                arrivals);
    }

    @Property(seed = "9", tries = 40)
    void findsTheRatioDespiteNoiseBlundersAndWrongOriginTimes(@ForAll long seed) {
        Random random = new Random(seed);
        double vpVs = random.nextDouble(1.5, 2.2);
        Wadati wadati = new Wadati();
        IntStream.range(0, 200).forEach(i -> wadati.add(event(random, vpVs, 0.1, 0.02)));
        Wadati.Fit fit = wadati.fit();
        assertThat(fit.pairs()).isGreaterThan(1500);
        assertThat(fit.vpVs()).isCloseTo(vpVs, within(4 * fit.error()));
        assertThat(fit.error()).isLessThan(0.004);
    }

    @Test
    void picksWithoutAnSLagSuggestNothing() {
        Wadati wadati = new Wadati();
        wadati.add(event(new Random(1), 1, 0, 0));
        assertThat(wadati.fit()).isNull();
    }
}
