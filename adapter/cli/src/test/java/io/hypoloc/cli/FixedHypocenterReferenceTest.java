package io.hypoloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What FixedHypocenter of SeisComP 7.3.1 found, with the time and the interval of its documented formulas. */
class FixedHypocenterReferenceTest {
    private static final Set<String> FAILING =
            Set.of("all-unused", "only-unknown-phase", "above-sea-level", "no-depth", "missing-pick");

    static List<String> own() throws IOException {
        return TestData.cases("fixed-hypocenter");
    }

    static List<String> others() throws IOException {
        return LocatorCase.others("fixed-hypocenter");
    }

    @ParameterizedTest
    @MethodSource("own")
    void findsTheDocumentedTime(String name) throws IOException {
        check(new LocatorCase(TestData.reference("fixed-hypocenter/" + name), Map.of()));
    }

    @Tag(TestData.EXTERNAL)
    @ParameterizedTest
    @MethodSource("others")
    void findsTheDocumentedTimeInAllOtherCases(String name) throws IOException {
        check(LocatorCase.external("fixed-hypocenter/" + name));
    }

    @Test
    void namesTheDepthWhenTheModelDoesNotReachIt() throws IOException {
        assertThat(new LocatorCase(TestData.reference("fixed-hypocenter/edge-inputs"), Map.of()).messages())
                .containsPattern("above-sea-level not located: .*depth.* 0 to 800 km");
    }

    private static void check(LocatorCase run) throws IOException {
        for (Map<String, String> row : run.table("expected.csv").values()) {
            String id = row.get("id");
            Xml origin = run.origin(id);
            run.require((origin == null) == FAILING.contains(id), id + " has the wrong status: " + run.messages());
            Map<String, String> corrected = run.table(run.key("compare")).get(id);
            if (origin != null && corrected != null) {
                estimate(run, corrected, origin);
            }
            if (origin != null && row.get("status").equals("ok")) {
                unchanged(run, row, origin);
            }
        }
        run.assertHeld();
    }

    /** The first comment names the source origin. */
    private static String ownComment(Xml origin) {
        return origin.all("comment").stream()
                .skip(1)
                .map(comment -> comment.text("text"))
                .findFirst()
                .orElse("");
    }

    private static void estimate(LocatorCase run, Map<String, String> row, Xml origin) {
        double share = run.limit("tolerance_uncertainty_relative");
        run.within(row.get("id") + " time", LocatorCase.secondsAfter(row, origin), run.limit("tolerance_time_s"));
        run.near(row, "rms_s", origin, "quality/standardError", run.limit("tolerance_rms_s"), 0);
        run.near(row, "used_phases", origin, "quality/usedPhaseCount", 0, 0);
        run.near(row, "time_uncertainty_s", origin, "time/uncertainty", 0, share);
        if (row.containsKey("kappa")) {
            String[] printed = ownComment(origin).split(" = |, \\$n");
            double kappa = Double.parseDouble(row.get("kappa"));
            run.within(row.get("id") + " kappa", Double.parseDouble(printed[1]) - kappa, 0.05 + share * kappa);
            run.within(
                    row.get("id") + " n_eff",
                    Double.parseDouble(printed[3]) - Double.parseDouble(row.get("n_eff")),
                    0.0505);
        }
    }

    private static void unchanged(LocatorCase run, Map<String, String> row, Xml origin) throws IOException {
        String id = row.get("id");
        Map.of(
                        "latitude",
                        "latitude/value",
                        "longitude",
                        "longitude/value",
                        "depth_km",
                        "depth/value",
                        "latitude_uncertainty_km",
                        "latitude/uncertainty",
                        "longitude_uncertainty_km",
                        "longitude/uncertainty",
                        "depth_uncertainty_km",
                        "depth/uncertainty",
                        "confidence_pct",
                        "time/confidenceLevel",
                        "depth_phases",
                        "quality/depthPhaseCount")
                .forEach((column, path) -> run.near(row, column, origin, path, 0, 0));
        run.require(origin.text("timeFixed").equals(row.get("time_fixed")), id + " timeFixed");
        run.require(ownComment(origin).startsWith(row.get("comment").split("kappa")[0]), id + " comment");
        if (id.equals("time-unused-flag")) {
            return;
        }
        run.counts(row, origin);
        boolean stale = id.equals("stale-distances") || id.equals("unknown-phase");
        if (!stale) {
            run.coverage(row, origin, 0.01, 0.00001);
        }
        double residualS = run.key("profile").startsWith("homogeneous")
                ? 0.00003
                : run.key("profile").startsWith("LOCSAT") ? 0.001 : 0.12;
        List<Map<String, String>> arrivals = run.arrivals(id);
        for (int i = 0; i < arrivals.size(); i++) {
            Map<String, String> expected = arrivals.get(i);
            Xml arrival = origin.all("arrival").get(i);
            run.near(expected, "weight", arrival, "weight", 0, 1e-5);
            run.require(
                    arrival.text("timeUsed").equals(expected.get("time_used")) && arrival.number("distance") > 0,
                    expected + " has the other flag, or no distance");
            run.require(
                    arrival.text("timeResidual").isEmpty()
                            == expected.get("residual_s").isEmpty(),
                    expected + " residual");
            if (!expected.get("residual_s").isEmpty()) {
                run.within(
                        expected.get("pick") + " residual",
                        arrival.number("timeResidual")
                                + LocatorCase.secondsAfter(row, origin)
                                - Double.parseDouble(expected.get("residual_s")),
                        residualS);
            }
            // SeisComP writes no true distance for an arrival without a travel time.
            if (!stale && !expected.get("residual_s").isEmpty()) {
                run.near(expected, "distance_deg", arrival, "distance", 0.00001, 0);
                run.near(expected, "azimuth_deg", arrival, "azimuth", 0.01, 0);
            }
        }
    }
}
