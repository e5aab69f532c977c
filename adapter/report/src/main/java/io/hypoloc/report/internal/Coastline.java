package io.hypoloc.report.internal;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import io.hypoloc.model.internal.Geodesy;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts the land around a report out of world-atlas's TopoJSON. */
final class Coastline {
    /** Points closer than this share of the box's height are left out. */
    private static final double DETAIL = 1 / 20_000.0;
    /** The box's edges are curved on the map, so they keep points too. */
    private static final double EDGE_DETAIL = 1 / 50.0;

    private final Extent.Box box;
    private final List<List<@Nullable Number>> rings = new ArrayList<>();

    /** Arcs are steps on a grid, which the transform takes to degrees. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Topology(Map<String, Layer> objects, int[][][] arcs, Transform transform) {}

    private record Layer(List<Polygons> geometries) {}

    /** Polygons of rings of arcs; the complement of an arc's number runs it backward. */
    private record Polygons(List<List<List<Integer>>> arcs) {}

    private record Transform(List<Double> scale, List<Double> translate) {}

    private Coastline(Extent.Box box) {
        this.box = box;
    }

    /** The box around a map, and the land in it; null if there is no such file, or it cannot be read. */
    static @Nullable List<Object> around(Extent extent, Path file, Log log) {
        Extent.Box box = extent.surroundings();
        try {
            return box == null || !Files.exists(file)
                    ? null
                    : List.of(List.of(box.west(), box.south(), box.east(), box.north()), within(box, file));
        } catch (IOException e) {
            log.warn("coastlines", file + ": cannot read: " + Text.cause(e) + "; the map has no coastlines");
            return null;
        }
    }

    /** Rings of longitude, latitude, longitude and so on. What lies outside the box is pressed onto its edges. */
    static List<List<@Nullable Number>> within(Extent.Box box, Path file) throws IOException {
        Topology topology;
        try (Reader in = Files.newBufferedReader(file)) {
            topology = new Gson().fromJson(in, Topology.class);
        } catch (JsonParseException e) {
            throw new IOException("it is not TopoJSON", e);
        }
        Layer land = topology == null || topology.objects() == null
                ? null
                : topology.objects().get("land");
        if (land == null) {
            throw new IOException("it has no object named land");
        }
        Coastline coast = new Coastline(box);
        land.geometries().stream()
                .flatMap(polygons -> polygons.arcs().stream())
                .flatMap(List::stream)
                .forEach(arcs -> coast.add(points(topology, arcs)));
        return coast.rings;
    }

    /** Longitudes run on across the date line, and a ring around the pole is closed over it. */
    private static List<double[]> points(Topology topology, List<Integer> arcs) {
        List<Double> scale = topology.transform().scale();
        List<Double> corner = topology.transform().translate();
        List<double[]> ring = new ArrayList<>();
        for (int arc : arcs) {
            int first = ring.size();
            int x = 0;
            int y = 0;
            for (int[] step : topology.arcs()[arc < 0 ? ~arc : arc]) {
                x += step[0];
                y += step[1];
                ring.add(new double[] {corner.get(0) + x * scale.get(0), corner.get(1) + y * scale.get(1)});
            }
            if (arc < 0) {
                Collections.reverse(ring.subList(first, ring.size()));
            }
        }
        for (int i = 1; i < ring.size(); i++) {
            ring.get(i)[0] = ring.get(i - 1)[0] + Geodesy.wrapDeg(ring.get(i)[0] - ring.get(i - 1)[0]);
        }
        double[] start = ring.get(0);
        double[] end = ring.get(ring.size() - 1);
        if (Math.abs(end[0] - start[0]) > 180) {
            ring.add(new double[] {end[0], Math.copySign(90, end[1])});
            ring.add(new double[] {start[0], Math.copySign(90, end[1])});
        }
        return ring;
    }

    private void add(List<double[]> ring) {
        DoubleSummaryStatistics x = ring.stream().mapToDouble(point -> point[0]).summaryStatistics();
        DoubleSummaryStatistics y = ring.stream().mapToDouble(point -> point[1]).summaryStatistics();
        for (int turnDeg = -720; turnDeg <= 720; turnDeg += 360) {
            if (x.getMin() + turnDeg < box.east()
                    && x.getMax() + turnDeg > box.west()
                    && y.getMin() < box.north()
                    && y.getMax() > box.south()) {
                rings.add(pressed(ring, turnDeg));
            }
        }
    }

    private List<@Nullable Number> pressed(List<double[]> ring, double turnDeg) {
        List<@Nullable Number> kept = new ArrayList<>();
        double lastX = Double.MAX_VALUE;
        double lastY = 0;
        for (double[] point : ring) {
            double x = Math.max(box.west(), Math.min(point[0] + turnDeg, box.east()));
            double y = Math.max(box.south(), Math.min(point[1], box.north()));
            boolean alongEdge = (x == lastX && x != point[0] + turnDeg) || (y == lastY && y != point[1]);
            if (Math.hypot(x - lastX, y - lastY) > (box.north() - box.south()) * (alongEdge ? EDGE_DETAIL : DETAIL)) {
                kept.add(Json.rounded(x, 4));
                kept.add(Json.rounded(y, 4));
                lastX = x;
                lastY = y;
            }
        }
        return kept;
    }
}
