package io.hypoloc.cli;

import static io.hypoloc.cli.ClusterRun.across;
import static io.hypoloc.cli.ClusterRun.lessTheirMean;
import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.formats.internal.config.Configuration;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Durations;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.locator.LocatorOptions;
import io.hypoloc.model.internal.locator.LocatorOptions.EngineChoice;
import io.hypoloc.pipeline.internal.locators.LocatorSetup;
import io.hypoloc.testkit.SyntheticCluster;
import io.hypoloc.traveltime.TravelTimes;
import io.hypoloc.traveltime.internal.curve.SpherePoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code cluster} far from the usual: at teleseismic distances, and at the surface. The picks are made with the model in use. */
class ClusterRangeTest {
    private static final Instant FIRST = Instant.parse("2001-01-01T00:00:00Z");

    private final Random random = new Random(3);

    @TempDir
    Path folder;

    /**
     * A kind of cluster.
     *
     * @param sizeKm the standard deviation of the epicentres, and of the errors of their starts
     * @param noiseS of the picks, which do not state it; path errors are twice as large
     */
    private record Kind(
            String model,
            List<String> phases,
            double nearestKm,
            double farthestKm,
            double sizeKm,
            double topKm,
            double bottomKm,
            double noiseS) {}

    private SpherePoint near(SpherePoint from, double km) {
        return new SpherePoint().setOffset(from, km * random.nextGaussian(), km * random.nextGaussian());
    }

    /** Returns the relative errors of 30 events, each seen by half of 60 stations. */
    private List<double[]> errors(Kind kind, Object... more) throws IOException {
        TravelTimes model = new LocatorSetup(
                        new LocatorOptions(null, null, null, null, Map.of(), false, EngineChoice.of(folder)),
                        new Configuration(Map.of()),
                        Map.of(),
                        Log.SILENT)
                .travelTimes(kind.model());
        SpherePoint centre = SpherePoint.of(41.6, 88.7);
        List<Station> stations = new ArrayList<>();
        StringBuilder sites = new StringBuilder("station,latitude,longitude,elevation_m\n");
        for (int i = 0; i < 60; i++) {
            double km = random.nextDouble(kind.nearestKm(), kind.farthestKm());
            SpherePoint site = new SpherePoint().setOffset(centre, km * Math.sin(i), km * Math.cos(i));
            stations.add(new Station(new SensorId("", "S" + i, ""), site.latitudeDeg(), site.longitudeDeg(), 0));
            sites.append("S" + i + "," + site.latitudeDeg() + "," + site.longitudeDeg() + ",0\n");
        }
        Map<String, Double> pathErrorsS = new HashMap<>();
        List<SyntheticCluster.Point> truths = new ArrayList<>();
        StringBuilder picks =
                new StringBuilder("event_id,origin_time,latitude,longitude,depth_km,station,phase,pick_time\n");
        for (int n = 0; n < 30; n++) {
            SpherePoint at = near(centre, kind.sizeKm());
            SpherePoint start = near(at, kind.sizeKm());
            SyntheticCluster.Point truth = new SyntheticCluster.Point(
                    at.latitudeDeg(), at.longitudeDeg(), random.nextDouble(kind.topKm(), kind.bottomKm()));
            truths.add(truth);
            Instant time = FIRST.plusSeconds(86_400L * n);
            for (Station station :
                    stations.stream().filter(station -> random.nextBoolean()).toList()) {
                for (String phase : kind.phases()) {
                    double errorS = kind.noiseS()
                            * (random.nextGaussian()
                                    + 2
                                            * pathErrorsS.computeIfAbsent(
                                                    station.id() + phase, key -> random.nextGaussian()));
                    model.ray(phase, truth.latitudeDeg(), truth.longitudeDeg(), truth.depthKm(), station, true)
                            .ifPresent(ray -> picks.append(time.getEpochSecond() + "," + time + ","
                                    + start.latitudeDeg() + "," + start.longitudeDeg() + ",10,"
                                    + station.id().station() + "," + phase + ","
                                    + Durations.plusSeconds(time, ray.timeS() + errorS) + "\n"));
                }
            }
        }
        Path result = folder.resolve("cluster.csv");
        Cli cli = Cli.run(
                "cluster",
                "--events",
                Files.writeString(folder.resolve("picks.csv"), picks),
                "--stations",
                Files.writeString(folder.resolve("stations.csv"), sites),
                "--travel-times",
                kind.model(),
                "-o",
                result,
                more);
        cli.succeeded();
        List<Map<String, String>> rows = ClusterRun.rows(result);
        assertThat(rows.stream()
                        .mapToDouble(row -> ClusterRun.number(row, "removed_picks"))
                        .sum())
                .as("good picks removed")
                .isLessThan(10);
        List<double[]> errors = lessTheirMean(IntStream.range(0, rows.size())
                .mapToObj(i -> ClusterRun.offset(truths.get(i), ClusterRun.point(rows.get(i))))
                .toList());
        return errors;
    }

    /** 30 P of 0.3 s and 0.06 s/km fix each coordinate to 0.3 / 0.06 / √15 = 1.3 km. */
    @Test
    void aTeleseismicClusterIsLocatedWithDepthPhasesOrWithFixedDepths() throws IOException {
        assertThat(across(errors(new Kind("libtau/ak135", List.of("P", "pP"), 3400, 9500, 12, 10, 40, 0.3)))
                        .average()
                        .orElseThrow())
                .isLessThan(2);
        assertThat(across(errors(
                                new Kind("libtau/ak135", List.of("P"), 3400, 9500, 12, 0, 1, 0.3),
                                "--fixed-depth",
                                "0.5"))
                        .average()
                        .orElseThrow())
                .isLessThan(2);
    }

    @Test
    void depthsThatThePicksHardlySeeDoNotSpoilTheEpicentres() throws IOException {
        assertThat(across(errors(new Kind("libtau/ak135", List.of("P"), 3400, 9500, 12, 10, 40, 0.3)))
                        .average()
                        .orElseThrow())
                .isLessThan(2);
        Path crust = Files.writeString(folder.resolve("model.txt"), "0 4.5 2.6\n2 5.8 3.35\n20 6.6 3.8\n35 8 4.6\n");
        assertThat(across(errors(new Kind("layered/" + crust, List.of("P", "S"), 5, 120, 1, 0, 0.3, 0.04)))
                        .average()
                        .orElseThrow())
                .isLessThan(0.1);
        Files.writeString(crust, "0 6 3.5\n");
        assertThat(across(errors(new Kind("layered/" + crust, List.of("P", "S"), 5, 120, 1, 0, 0.3, 0.04)))
                        .average()
                        .orElseThrow())
                .isLessThan(0.1);
    }
}
