package io.hypoloc.traveltime.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.testkit.TestData;
import io.hypoloc.traveltime.Ray;
import io.hypoloc.traveltime.internal.tau.TauTimes;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where SeisComP's libtau and ours disagree most, the ray integrals through the published models decide. */
@Tag(TestData.EXTERNAL)
class RayIntegralTest {
    private static final double RADIUS_KM = 6371;
    private static final double CORE_KM = 2880;

    @ParameterizedTest
    @CsvSource({
        "iasp91,108.5,10",
        "iasp91,108.5,120",
        "iasp91,108.5,550",
        "iasp91,125.5,10",
        "iasp91,125.5,120",
        "iasp91,125.5,550",
        "ak135,108.5,10",
        "ak135,108.5,120",
        "ak135,108.5,550",
        "ak135,125.5,10",
        "ak135,125.5,120",
        "ak135,125.5,550"
    })
    void pkkpTakesTheTimeOfItsIntegral(String name, double distanceDeg, double depthKm) throws IOException {
        List<double[]> model = model(name);
        Ray ray = ray(name, "PKKP", distanceDeg, depthKm);
        double slowness = -Math.toDegrees(ray.slownessSDeg());
        double coreKm = model.stream()
                .filter(row -> row[0] > CORE_KM && row[1] < 9)
                .findFirst()
                .orElseThrow()[0];
        double delayS = delayS(model, slowness, 0, coreKm)
                + delayS(model, slowness, depthKm, coreKm)
                + 4 * delayS(model, slowness, coreKm, RADIUS_KM - 1);
        // SeisComP is 0.06 to 0.08 s later.
        assertThat(ray.timeS()).isCloseTo(delayS + slowness * Math.toRadians(360 - distanceDeg), within(0.02));
    }

    @Test
    void aGrazingPbReachesItsStation() throws IOException {
        List<double[]> model = model("ak135");
        assertThat(reachDeg(model, ray("ak135", "Pb", 2.4, 33).slownessSDeg())).isCloseTo(2.4, within(0.02));
        // SeisComP's slowness is that of a ray that comes up far sooner.
        assertThat(reachDeg(model, 16.96888)).isLessThan(2);
    }

    private static double reachDeg(List<double[]> model, double slownessSDeg) {
        double slowness = Math.toDegrees(slownessSDeg);
        return Math.toDegrees(
                (delayS(model, slowness - 0.001, 0, 33) - delayS(model, slowness + 0.001, 0, 33)) / 0.002);
    }

    private static Ray ray(String model, String phase, double distanceDeg, double depthKm) {
        return TauTimes.open(model)
                .ray(phase, 0, 0, depthKm, Surroundings.station(0, distanceDeg, 0), false)
                .orElseThrow();
    }

    /** The delay time of a P wave between two depths, or down to where it turns. The slowness is in s per radian. */
    private static double delayS(List<double[]> model, double slowness, double fromKm, double toKm) {
        double sum = 0;
        for (int i = 1; i < model.size(); i++) {
            double[] above = model.get(i - 1);
            double[] below = model.get(i);
            double topKm = Math.max(above[0], fromKm);
            double stepKm = (Math.min(below[0], toKm) - topKm) / 2000;
            for (int step = 0; stepKm > 0 && step < 2000; step++) {
                double km = topKm + (step + 0.5) * stepKm;
                double speed = above[1] + (below[1] - above[1]) * (km - above[0]) / (below[0] - above[0]);
                double square = 1 / (speed * speed) - Math.pow(slowness / (RADIUS_KM - km), 2);
                if (square < 0) {
                    return sum;
                }
                sum += stepKm * Math.sqrt(square);
            }
        }
        return sum;
    }

    private static List<double[]> model(String name) throws IOException {
        return Files.readAllLines(TestData.external("reference/travel-times/velocity-model-" + name + ".csv")).stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
