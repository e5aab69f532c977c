package io.hypoloc.cli;

import io.hypoloc.testkit.SyntheticCluster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** {@code cluster} run on a synthetic cluster, and its errors against the truth. */
record ClusterRun(Path folder, SyntheticCluster truth, Cli cli) {
    static ClusterRun of(SyntheticCluster truth, Path folder, Object... more) throws IOException {
        return new ClusterRun(
                folder, truth, Cli.run(arguments(truth.write(folder)), "-o", folder.resolve("cluster.csv"), more));
    }

    static Object[] arguments(Path folder) {
        return new Object[] {
            "cluster",
            "--config-file",
            folder.resolve("hypoloc.cfg"),
            new Cli.UsualEvents(folder.resolve("events.xml")),
            "--stations",
            folder.resolve("inventory.xml"),
            "--travel-times",
            "homogeneous/uniform"
        };
    }

    static List<Map<String, String>> rows(Path file) throws IOException {
        return Cli.rows(Files.readString(file).replaceAll("(?m)^#.*\n", ""));
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    static SyntheticCluster.Point point(Map<String, String> row) {
        return new SyntheticCluster.Point(number(row, "latitude"), number(row, "longitude"), number(row, "depth_km"));
    }

    /** North, east and down, in km. */
    static double[] offset(SyntheticCluster.Point from, SyntheticCluster.Point to) {
        double[] across = from.northEastKm(to);
        return new double[] {across[0], across[1], to.depthKm() - from.depthKm()};
    }

    static double[] mean(List<double[]> vectors) {
        return IntStream.range(0, 3)
                .mapToDouble(j -> vectors.stream()
                        .mapToDouble(vector -> vector[j])
                        .average()
                        .orElseThrow())
                .toArray();
    }

    static List<double[]> lessTheirMean(List<double[]> vectors) {
        double[] mean = mean(vectors);
        return vectors.stream()
                .map(vector -> IntStream.range(0, 3)
                        .mapToDouble(j -> vector[j] - mean[j])
                        .toArray())
                .toList();
    }

    static DoubleStream across(List<double[]> errors) {
        return errors.stream().mapToDouble(error -> Math.hypot(error[0], error[1]));
    }

    static double largest(List<double[]> errors) {
        return errors.stream()
                .mapToDouble(error -> Math.hypot(Math.hypot(error[0], error[1]), error[2]))
                .max()
                .orElseThrow();
    }

    List<Map<String, String>> rows() throws IOException {
        cli.succeeded();
        return rows(folder.resolve("cluster.csv"));
    }

    double figure(String name) throws IOException {
        return Files.readAllLines(folder.resolve("cluster.csv")).stream()
                .filter(line -> line.startsWith("# " + name + " = "))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf('=') + 1)))
                .findFirst()
                .orElseThrow();
    }

    /** Of the located events. */
    List<double[]> errors() throws IOException {
        return errors(rows());
    }

    List<double[]> errors(List<Map<String, String>> rows) {
        return IntStream.range(0, rows.size())
                .filter(i -> !rows.get(i).get("latitude").isEmpty())
                .mapToObj(i -> offset(truth.events().get(i).truth(), point(rows.get(i))))
                .toList();
    }

    /** The errors after calibration on the first three events. */
    List<double[]> calibratedErrors() throws IOException {
        cli.succeeded();
        Cli.run(
                        "calibrate",
                        "--cluster",
                        folder.resolve("cluster.csv"),
                        "--ground-truth",
                        folder.resolve("ground-truth.csv"),
                        "-o",
                        folder.resolve("out"))
                .succeeded();
        return errors(rows(folder.resolve("out/events.csv")));
    }
}
