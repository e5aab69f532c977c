package io.hypoloc.report.internal;

import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Crust;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Wave;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page of an inversion: speeds against depth, rays per layer, delays on the map, and residuals before and after. */
public final class InversionReport {

    /** More would only darken the figure. */
    private static final int MOST_RESIDUALS = 6000;

    private final String title;
    private final List<String> facts;
    private final List<String> warnings;
    private final Map<String, @Nullable Object> data = new LinkedHashMap<>();
    private final List<Object> layers = new ArrayList<>();
    private final List<Object> stations = new ArrayList<>();
    private final List<Object> events = new ArrayList<>();
    private final Extent extent = new Extent();

    /** A held-out pick in the start and in the result. */
    public record Residual(Wave wave, double distanceKm, double beforeS, double afterS) {}

    public InversionReport(String title, List<String> facts, List<String> warnings) {
        this.title = title;
        this.facts = List.copyOf(facts);
        this.warnings = List.copyOf(warnings);
    }

    /** All have the same tops. {@code others} are the solutions from all starts. */
    public void setCrusts(Crust start, Crust result, Crust hypo71, List<Crust> others) {
        data.put("tops", start.topsKm());
        data.put("start", speeds(start));
        data.put("result", speeds(result));
        data.put("hypo71", speeds(hypo71));
        data.put("others", others.stream().map(InversionReport::speeds).toList());
    }

    /** From the top down. */
    public void addLayer(int pRays, int sRays, boolean unresolved, String remark) {
        layers.add(Json.row(pRays, sRays, unresolved, remark));
    }

    public void addStation(String name, Station station, double pDelayS, double sDelayS) {
        extent.add(station.latitudeDeg(), station.longitudeDeg());
        stations.add(Json.row(
                name,
                Json.rounded(station.longitudeDeg(), 5),
                Json.rounded(station.latitudeDeg(), 5),
                Json.rounded(pDelayS, 3),
                Json.rounded(sDelayS, 3)));
    }

    public void addEvent(double latitudeDeg, double longitudeDeg, double depthKm) {
        extent.add(latitudeDeg, longitudeDeg);
        events.add(Json.row(Json.rounded(longitudeDeg, 4), Json.rounded(latitudeDeg, 4), Json.rounded(depthKm, 2)));
    }

    /** Of the held-out events: the RMS of each in the start, in the result and in Hypo71's form, and all their picks. */
    public void setFit(List<Double> beforeS, List<Double> afterS, List<Double> hypo71S, List<Residual> residuals) {
        data.put(
                "rms",
                Stream.of(beforeS, afterS, hypo71S)
                        .map(all -> all.stream().map(s -> Json.rounded(s, 6)).toList())
                        .toList());
        int shown = Math.min(residuals.size(), MOST_RESIDUALS);
        data.put("picks", residuals.size());
        data.put(
                "residuals",
                IntStream.range(0, shown)
                        .mapToObj(i -> residuals.get((int) ((long) i * residuals.size() / shown)))
                        .map(pick -> Json.row(
                                pick.wave == Wave.P ? 0 : 1,
                                Json.rounded(pick.distanceKm, 2),
                                Json.rounded(pick.beforeS, 3),
                                Json.rounded(pick.afterS, 3)))
                        .toList());
    }

    /** {@code coastlines} is world-atlas's file of land, which need not exist. */
    public void writeTo(Writer out, String version, Path coastlines, Log log) throws IOException {
        data.put("layers", layers);
        data.put("stations", stations);
        data.put("events", events);
        data.put("land", Coastline.around(extent, coastlines, log));
        Page.write(
                "inversion",
                Map.of("title", title, "version", version, "facts", facts, "warnings", warnings, "data", Json.of(data)),
                out);
    }

    private static List<List<@Nullable Object>> speeds(Crust crust) {
        return crust.layers().stream()
                .map(layer -> Json.row(Json.rounded(layer.vpKmS(), 4), Json.rounded(layer.vsKmS(), 4)))
                .toList();
    }
}
