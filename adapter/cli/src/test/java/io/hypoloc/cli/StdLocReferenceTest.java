package io.hypoloc.cli;

import io.hypoloc.testkit.TestData;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What StdLoc of SeisComP 7.3.1 found, apart from its faults. */
class StdLocReferenceTest {
    /** No tighter than the positions that they depend on. */
    private static final double EXACT_KM = 0.002;

    static List<String> own() throws IOException {
        return TestData.cases("stdloc");
    }

    static List<String> others() throws IOException {
        return LocatorCase.others("stdloc");
    }

    @ParameterizedTest
    @MethodSource("own")
    void findsWhatSeisCompFinds(String name) throws IOException {
        check(new LocatorCase(TestData.reference("stdloc/" + name), Map.of()));
    }

    @Tag(TestData.EXTERNAL)
    @ParameterizedTest
    @MethodSource("others")
    void findsWhatSeisCompFindsInAllOtherCases(String name) throws IOException {
        check(LocatorCase.external("stdloc/" + name));
    }

    private static void check(LocatorCase run) throws IOException {
        for (Map<String, String> row : run.table(run.key("compare")).values()) {
            String id = row.get("id");
            Xml origin = run.origin(id);
            if (Set.of("three-picks", "missing-pick", "no-depth").contains(id)) {
                run.require(
                        origin == null && run.messages().contains(id + " not located"),
                        id + " should fail, and say so");
            } else if (origin == null) {
                run.require(false, id + " is not located: " + run.messages());
            } else if (run.key("compare").equals("truth.csv")) {
                position(run, row, origin, "tolerance");
                run.require(
                        origin.text("quality/usedPhaseCount").equals(origin.text("quality/associatedPhaseCount")),
                        id + " lost picks");
            } else if (id.equals("no-elevation")) {
                // The station is not at sea level in truth, so the position is not right either.
                run.require(run.messages().contains("XX.NOEL has no elevation"), id + " should warn");
                run.require(
                        origin.text("quality/usedPhaseCount").equals(origin.text("quality/associatedPhaseCount")),
                        id + " lost picks");
            } else if (run.name().equals("gridls-outside") && id.equals("ev04")) {
                unfinished(run, row, origin);
            } else if (row.get("status").equals("error") || id.equals("time-unused-flag")) {
                recovered(run, run.table("truth.csv").get(id), origin);
            } else {
                same(run, row, origin);
            }
        }
        run.assertHeld();
    }

    /** SeisComP loses these, or follows a blunder. */
    private static void recovered(LocatorCase run, Map<String, String> truth, Xml origin) {
        if (run.key("lost_time_s") != null) {
            position(run, truth, origin, "lost");
        } else {
            // The picks of the edge cases have errors of some 30 ms.
            run.within(truth.get("id") + " epicentre", distanceKm(truth, origin), 1);
            run.within(truth.get("id") + " RMS", origin.number("quality/standardError"), 0.1);
        }
    }

    /** SeisComP stops at -1.56 km when a step leaves the model, though the misfit falls all the way to the top at -4 km. */
    private static void unfinished(LocatorCase run, Map<String, String> row, Xml origin) {
        run.within("epicentre", distanceKm(row, origin), run.limit("tolerance_epicentre_km"));
        run.within("time", LocatorCase.secondsAfter(row, origin), run.limit("tolerance_time_s"));
        run.require(
                origin.number("quality/standardError") < Double.parseDouble(row.get("rms_s")),
                "the fit should be better");
        run.require(
                origin.number("depth/value") == -4 && run.messages().contains("depth stopped at a limit"),
                "the depth should be at the top, with a warning");
    }

    private static void same(LocatorCase run, Map<String, String> row, Xml origin) throws IOException {
        run.require(
                origin.text("evaluationStatus").equals(row.get("status").replace("ok", "")),
                row.get("id") + " should be " + row.get("status"));
        position(run, row, origin, "tolerance");
        run.near(row, "rms_s", origin, "quality/standardError", run.limit("tolerance_rms_s"), 0);
        run.counts(row, origin);
        uncertainties(run, row, origin);
        if (run.limit("tolerance_epicentre_km") > EXACT_KM) {
            return;
        }
        run.coverage(row, origin, 0.1, 0.00002);
        List<Map<String, String>> arrivals =
                run.key("compare").equals("expected.csv") ? run.arrivals(row.get("id")) : List.of();
        for (int i = 0; i < arrivals.size(); i++) {
            Xml arrival = origin.all("arrival").get(i);
            run.near(arrivals.get(i), "distance_deg", arrival, "distance", 0.00002, 0);
            run.near(arrivals.get(i), "weight", arrival, "weight", 0, 0);
            run.require(
                    arrival.text("timeUsed").equals(arrivals.get(i).get("time_used")),
                    arrivals.get(i) + " has the other flag");
            if (arrival.text("timeUsed").equals("true")) {
                run.near(arrivals.get(i), "residual_s", arrival, "timeResidual", 0.001, 0);
            }
        }
    }

    private static void position(LocatorCase run, Map<String, String> row, Xml origin, String limits) {
        run.within(row.get("id") + " epicentre", distanceKm(row, origin), run.limit(limits + "_epicentre_km"));
        run.near(row, "depth_km", origin, "depth/value", run.limit(limits + "_depth_km"), 0);
        run.within(row.get("id") + " time", LocatorCase.secondsAfter(row, origin), run.limit(limits + "_time_s"));
    }

    private static double distanceKm(Map<String, String> row, Xml origin) {
        return origin.distanceKm(Double.parseDouble(row.get("latitude")), Double.parseDouble(row.get("longitude")));
    }

    private static void uncertainties(LocatorCase run, Map<String, String> row, Xml origin) {
        double share = run.limit("tolerance_uncertainty_relative");
        String axes = "uncertainty/confidenceEllipsoid/";
        Map.of(
                        "time_uncertainty_s",
                        "time/uncertainty",
                        "latitude_uncertainty_km",
                        "latitude/uncertainty",
                        "longitude_uncertainty_km",
                        "longitude/uncertainty",
                        "depth_uncertainty_km",
                        "depth/uncertainty",
                        "horizontal_uncertainty_km",
                        "uncertainty/horizontalUncertainty",
                        "min_horizontal_uncertainty_km",
                        "uncertainty/minHorizontalUncertainty",
                        "max_horizontal_uncertainty_km",
                        "uncertainty/maxHorizontalUncertainty",
                        "semi_major_m",
                        axes + "semiMajorAxisLength",
                        "semi_intermediate_m",
                        axes + "semiIntermediateAxisLength",
                        "semi_minor_m",
                        axes + "semiMinorAxisLength")
                .forEach((column, path) -> run.near(row, column, origin, path, 0, share));
        run.near(row, "confidence_pct", origin, "time/confidenceLevel", 0, 0);
        if (row.get("semi_major_m").isEmpty()
                || origin.text(axes + "majorAxisAzimuth").isEmpty()) {
            return;
        }
        // SeisComP's angles depend on the sign of an eigenvector. Their limit in degrees is that of the lengths in
        // percent.
        Map.of(
                        "azimuth_max_horizontal_deg",
                        "uncertainty/azimuthMaxHorizontalUncertainty",
                        "major_azimuth_deg",
                        axes + "majorAxisAzimuth")
                .forEach((column, path) -> run.within(
                        row.get("id") + " " + column,
                        Math.IEEEremainder(origin.number(path) - Double.parseDouble(row.get(column)), 180),
                        100 * share));
        // SeisComP's rotation is the plunge of the short axis, which follows from QuakeML's two angles. At a fixed
        // depth
        // that axis is vertical and of no length, and SeisComP writes 0.
        double plungeDeg = origin.number(axes + "majorAxisPlunge");
        double shortPlungeDeg =
                Math.toDegrees(Math.asin(Math.sin(Math.toRadians(origin.number(axes + "majorAxisRotation")))
                        * Math.cos(Math.toRadians(plungeDeg))));
        Map.of(
                        "major_plunge_deg",
                        plungeDeg,
                        "major_rotation_deg",
                        origin.number(axes + "semiMinorAxisLength") == 0 ? 90 - shortPlungeDeg : shortPlungeDeg)
                .forEach((column, degrees) -> run.within(
                        row.get("id") + " " + column,
                        degrees - Math.abs(Math.IEEEremainder(Double.parseDouble(row.get(column)), 180)),
                        100 * share));
    }
}
