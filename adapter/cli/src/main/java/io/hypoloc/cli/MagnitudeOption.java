package io.hypoloc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** {@code --magnitudes}. */
final class MagnitudeOption {
    @Option(
            names = "--magnitudes",
            paramLabel = "ML,Md",
            order = 7,
            description =
                    "Compute ML from amplitudes, Md from coda durations, or both; the first is the preferred one.")
    private List<String> lists = new ArrayList<>();

    List<String> types() {
        return lists.stream().flatMap(list -> Stream.of(list.split(",", -1))).toList();
    }
}
