package io.hypoloc.traveltime.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.testkit.TestData;
import io.hypoloc.traveltime.Ray;
import io.hypoloc.traveltime.TravelTimes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The answers of SeisComP 7.3.1's back ends. */
class ProbesTest {
    private static final Map<String, String> HOMOGENEOUS = Map.of(
            "ttt.homogeneous.probe.origin",
            "0,0",
            "ttt.homogeneous.probe.radius",
            "100",
            "ttt.homogeneous.probe.minDepth",
            "-3",
            "ttt.homogeneous.probe.maxDepth",
            "40",
            "ttt.homogeneous.probe.P-velocity",
            "5.8",
            "ttt.homogeneous.probe.S-velocity",
            "3.36");
    private static final Map<String, TravelTimes> MODELS = new HashMap<>();

    private record Limits(double timeS, double slownessSDeg, double perDepthSKm, double takeOffDeg) {}

    private record Probe(Map<String, String> cells) {
        double number(String column) {
            return Double.parseDouble(cells.getOrDefault(column, "0"));
        }

        boolean isOf(String backEnd) {
            return cells.get("backend").equals(backEnd);
        }

        boolean exists() {
            return cells.get("status").equals("ok");
        }

        Ray ray(double fartherDeg, boolean ellipticity) {
            TravelTimes model = MODELS.computeIfAbsent(
                    cells.get("backend") + cells.get("model"),
                    key -> BackEnds.open(
                            cells.get("backend"),
                            cells.get("model"),
                            isOf("LOCSAT")
                                    ? Surroundings.withTables(TestData.external("public/locsat-tables"))
                                    : Surroundings.of(HOMOGENEOUS)));
            Station station = Surroundings.station(
                    number("station_lat"),
                    number("station_lon") + number("distance_deg") + fartherDeg,
                    number("elevation_m"));
            return model.ray(
                            cells.get("phase"),
                            number("source_lat"),
                            number("source_lon"),
                            number("depth_km"),
                            station,
                            ellipticity)
                    .orElse(null);
        }

        Ray ray() {
            return ray(0, cells.containsKey("source_lat"));
        }

        Limits limits() {
            if (!isOf("libtau")) {
                return isOf("LOCSAT")
                        ? new Limits(0.0005, 0.002, 0.0001, 0.01)
                        : new Limits(0.00002, 0.001, 0.00001, 0.01);
            }
            return isNear() ? new Limits(0.12, 0.6, 0.013, 2.5) : new Limits(0.06, 0.15, 0.008, 1.5);
        }

        boolean isNear() {
            return isOf("libtau")
                    && Geodesy.course(
                                            number("source_lat"),
                                            number("source_lon"),
                                            number("station_lat"),
                                            number("station_lon") + number("distance_deg"))
                                    .distanceKm()
                            < Geodesy.KM_PER_DEG;
        }

        /** {@link RayIntegralTest} shows that SeisComP's time is wrong here. */
        boolean isLate() {
            return isOf("libtau") && cells.get("phase").equals("PKKP");
        }

        /** The same for its slopes. */
        boolean isAskew() {
            return String.join(",", cells.values()).startsWith("libtau,ak135,Pb,2.4,33,");
        }

        boolean sameBranch(Ray ray) {
            return ray == null ? !exists() : exists() && ray.phase().equals(cells.get("phase_returned"));
        }

        boolean sameSlopes(Ray ray) {
            return ray != null
                    && Math.abs(ray.slownessSDeg() - number("slowness_s_per_deg")) <= limits().slownessSDeg()
                    && Math.abs(ray.perDepthSKm() - number("dtdz_s_per_km")) <= limits().perDepthSKm()
                    && Math.abs(ray.takeOffDeg() - number("takeoff_deg")) <= limits().takeOffDeg();
        }

        /** Two ray calculations may put the end of a branch, or a crossing, a tenth of a degree apart. */
        boolean holdsNearby(Predicate<Ray> claim) {
            return claim.test(ray())
                    || (isOf("libtau")
                            && IntStream.rangeClosed(-10, 10).anyMatch(step -> claim.test(ray(0.01 * step, false))));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"homogeneous", "libtau-iasp91"})
    void answersAsSeisCompDoes(String name) throws IOException {
        check(read(TestData.reference("travel-times/" + name + ".csv")));
    }

    @Tag(TestData.EXTERNAL)
    @ParameterizedTest
    @ValueSource(strings = {"locsat-iasp91", "locsat-tab", "libtau-ak135", "libtau-other-phases", "geographic"})
    void answersTheOtherProbesAsSeisCompDoes(String name) throws IOException {
        check(read(TestData.external("reference/travel-times/" + name + ".csv")));
    }

    @Tag(TestData.EXTERNAL)
    @Test
    void correctsForEllipticityAsSeisCompDoes() throws IOException {
        assertThat(read(TestData.external("reference/travel-times/geographic.csv")))
                .filteredOn(Probe::exists)
                .hasSizeGreaterThan(400)
                .allSatisfy(probe -> assertThat(
                                probe.ray().timeS() - probe.ray(0, false).timeS())
                        .isCloseTo(
                                probe.number("time_s") - probe.number("time_without_ellipticity_s"), within(0.0005)));
    }

    private static void check(List<Probe> probes) {
        List<String> faults = new ArrayList<>();
        int nearAndAskew = 0;
        for (Probe probe : probes) {
            Ray ray = probe.ray();
            if (probe.isOf("libtau") && probe.number("depth_km") >= 0 && probe.number("depth_km") < 0.01) {
                // SeisComP refuses a source at the surface.
                assertThat(ray)
                        .as("%s", probe)
                        .matches(found ->
                                found != null || !probe.cells().get("phase").matches("P|S"));
            } else if (probe.isOf("libtau") && probe.cells().get("phase").matches("PKIKP|SKS")) {
                // SeisComP lacks these names of the bulletins. They stand for branches that have probes of their own.
                String branches = probe.cells().get("phase").equals("SKS") ? "SKSac|SKSdf" : "PKPdf";
                assertThat(ray)
                        .as("%s", probe)
                        .matches(found -> found == null || found.phase().matches(branches));
            } else if (!probe.holdsNearby(probe::sameBranch)) {
                faults.add("branch " + probe.cells().values() + " " + ray);
            } else if (ray != null
                    && probe.exists()
                    && !probe.isLate()
                    && Math.abs(ray.timeS() - probe.number("time_s"))
                            > probe.limits().timeS()) {
                faults.add("time " + probe.cells().values() + " " + ray);
            } else if (probe.exists() && !probe.isAskew() && !probe.holdsNearby(probe::sameSlopes)) {
                nearAndAskew += probe.isNear() ? 1 : 0;
                faults.addAll(
                        probe.isNear()
                                ? List.of()
                                : List.of("slopes " + probe.cells().values() + " " + ray));
            }
        }
        assertThat(String.join("\n", faults)).isEmpty();
        assertThat(probes).hasSizeGreaterThan(100);
        // Close above a source, SeisComP's own slopes are poor.
        assertThat(20L * nearAndAskew)
                .isLessThanOrEqualTo(probes.stream()
                        .filter(probe -> probe.isNear() && probe.exists())
                        .count());
    }

    private static List<Probe> read(Path file) throws IOException {
        List<String[]> rows = Files.readAllLines(file).stream()
                .map(line -> line.split(",", -1))
                .toList();
        return rows.stream()
                .skip(1)
                .map(row -> {
                    Map<String, String> cells = new LinkedHashMap<>();
                    IntStream.range(0, row.length).forEach(i -> cells.put(rows.get(0)[i], row[i]));
                    return new Probe(cells);
                })
                .toList();
    }
}
