package io.hypoloc.traveltime.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Crust.Layer;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.testkit.Crust;
import io.hypoloc.traveltime.LayeredCrust;
import io.hypoloc.traveltime.Ray;
import io.hypoloc.traveltime.internal.curve.TravelTimeResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LayeredTest {
    @Property(seed = "3", tries = 2000)
    void timesAndSlopesAreThoseOfAnIndependentRayTracerInAnyCrust(@ForAll long seed) {
        Random random = new Random(seed);
        List<Double> tops = new ArrayList<>(List.of(0.0));
        List<Double> speeds = new ArrayList<>(List.of(random.nextDouble(2, 6)));
        for (int layer = random.nextInt(7); layer > 0; layer--) {
            tops.add(tops.get(tops.size() - 1) + random.nextDouble(0.2, 12));
            // A third of the layers are slower than the one above.
            speeds.add(Math.max(1.5, speeds.get(speeds.size() - 1) + random.nextDouble(-0.7, 1.4)));
        }
        Crust judge = new Crust(speeds, tops);
        Station station = Surroundings.station(
                random.nextDouble(-1, 1),
                random.nextDouble(-1, 1) * random.nextDouble(),
                random.nextDouble(-5000, 3000));
        double sourceKm = random.nextDouble(-2, 50);
        double stationKm = -station.elevationM() / 1000;
        double km = Geodesy.course(0, 0, station.latitudeDeg(), station.longitudeDeg())
                .distanceKm();
        var model = BackEnds.layered(new LayeredCrust(speeds, tops, 1.8, -3));

        Ray p = model.ray("P", 0, 0, sourceKm, station, true).orElseThrow();

        double timeS = judge.travelTimeS(km, sourceKm, stationKm);
        // Distances on the ellipsoid are good to a metre.
        assertThat(p.timeS()).isCloseTo(timeS, within(3e-4));
        assertThat(p.slownessSDeg() / Geodesy.KM_PER_DEG)
                .isCloseTo((judge.travelTimeS(km + 1e-4, sourceKm, stationKm) - timeS) / 1e-4, within(1e-3));
        assertThat(p.perDepthSKm())
                .isCloseTo((judge.travelTimeS(km, sourceKm + 1e-5, stationKm) - timeS) / 1e-5, within(1e-3));
        assertThat(model.ray("Sg", 0, 0, sourceKm, station, true).orElseThrow().timeS())
                .isCloseTo(1.8 * p.timeS(), within(1e-9));
    }

    @Property(seed = "5", tries = 500)
    void theTimeInALayerIsMinusTheDerivativeByItsLogSpeedToAMillisecond(@ForAll long seed) {
        Random random = new Random(seed);
        List<Double> topsKm = List.of(0.0, 2.0, 2.1, 9.0, 20.0);
        List<Double> speedsKmS = random.doubles(5, 3, 8).boxed().toList();
        double distanceKm = 150 * random.nextDouble() * random.nextDouble();
        double sourceKm = random.nextDouble(-2, 30);
        double stationKm = random.nextDouble(-3, 4);
        TravelTimeResult ray = new TravelTimeResult();
        double[] inLayerS = new double[5];
        new Layered(io.hypoloc.model.internal.Crust.of(topsKm, speedsKmS, 1.75, -3))
                .trace(Wave.S, distanceKm, sourceKm, stationKm, ray, inLayerS);

        assertThat(Arrays.stream(inLayerS).sum()).isCloseTo(ray.timeS, within(1e-9));
        for (int layer = 0; layer < 5; layer++) {
            List<Double> faster = new ArrayList<>(speedsKmS);
            faster.set(layer, faster.get(layer) * Math.exp(1e-6));
            double gainS = new Crust(speedsKmS, topsKm).travelTimeS(distanceKm, sourceKm, stationKm)
                    - new Crust(faster, topsKm).travelTimeS(distanceKm, sourceKm, stationKm);
            assertThat(inLayerS[layer]).isCloseTo(1.75 * gainS / 1e-6, within(1e-3));
        }
    }

    @Test
    void thereIsNoRayOfALaterPhaseNorFromAboveTheCeiling() {
        var model = BackEnds.layered(new LayeredCrust(List.of(6.0), List.of(0.0), 1.73, -1));
        Station station = Surroundings.station(0, 0, 2000);
        assertThat(model.ray("P", 0, 0, -1, station, true).orElseThrow().timeS())
                .isCloseTo(1 / 6.0, within(1e-9));
        assertThat(model.ray("P", 0, 0, -1.01, station, true)).isEmpty();
        assertThat(model.ray("PmP", 0, 0, 5, station, true)).isEmpty();
    }

    /** The rays of P are judged above, so S need only equal P in a crust of its speeds. Head waves then differ from P's. */
    @Property(seed = "2", tries = 200)
    void sTravelsThroughTheVsOfEachLayerToANanosecond(@ForAll long seed) {
        Random random = new Random(seed);
        List<Double> topsKm = List.of(0.0, 3.0, 12.0, 30.0);
        List<Double> vsKmS = random.doubles(4, 1.5, 4.5).boxed().toList();
        var layers = IntStream.range(0, 4)
                .mapToObj(i -> new Layer(topsKm.get(i), 5.0 + i, vsKmS.get(i)))
                .toList();
        Station station = new Station(new SensorId("XX", "A", ""), 2 * random.nextDouble(), 0, 500);
        double depthKm = 40 * random.nextDouble();
        Ray s = BackEnds.layered(new io.hypoloc.model.internal.Crust(layers, -2))
                .ray("S", 0, 0, depthKm, station, false)
                .orElseThrow();
        Ray p = BackEnds.layered(new LayeredCrust(vsKmS, topsKm, 1.7, -2))
                .ray("P", 0, 0, depthKm, station, false)
                .orElseThrow();
        assertThat(s.timeS()).isCloseTo(p.timeS(), within(1e-9));
    }
}
