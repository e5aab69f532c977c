package io.hypoloc.formats.internal.nonlinloc;

import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.LineWriter;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.formats.internal.station.StationList;
import io.hypoloc.model.InputException;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The GTSRCE and LOCSRCE lines of NonLinLoc's control file. */
public final class NllocStations {
    private static final Pattern SOURCE = Pattern.compile("(?i)\\s*(GT|LOC)SRCE\\s.*");

    private static final Pattern INCLUDE = Pattern.compile("\\s*INCLUDE\\s+\"?([^\\s\"\\x00]+)\"?\\s*(#.*)?");
    private static final int MOST_INCLUDED = 200;

    private NllocStations() {}

    public static boolean recognises(String line) {
        return SOURCE.matcher(line).matches() || INCLUDE.matcher(line).matches();
    }

    public static void read(TextFile file, StationList stations) {
        for (TextFile.Line line : file.lines()) {
            Matcher include = INCLUDE.matcher(line.text());
            if (include.matches()) {
                include(line, Path.of(include.group(1)), stations);
            }
            if (!SOURCE.matcher(line.text()).matches()) {
                continue;
            }
            Words words = new Words(line.text());
            if (!words.get(2).equalsIgnoreCase("LATLON")) {
                throw new InputException(line.place() + ": "
                        + words.refusal(2, "the coordinate type", "LATLON, in decimal degrees")
                                .getMessage());
            }
            try {
                double heightKm = words.number(6, "the elevation") - words.number(5, "the depth");
                if (Math.abs(heightKm) > 20) {
                    throw new IllegalArgumentException(
                            "the elevation less the depth is " + Numbers.format(heightKm) + "; expected km");
                }
                stations.addLabelled(
                        line.place(),
                        words.get(1),
                        words.number(3, "the latitude"),
                        words.number(4, "the longitude"),
                        Math.rint(heightKm * 1e6) / 1000);
            } catch (IllegalArgumentException e) {
                stations.leaveOut(line.place(), words.get(1), e);
            }
        }
    }

    /** NonLinLoc takes the path from the working folder. If nothing is there, the including file's folder is tried. */
    private static void include(TextFile.Line line, Path named, StationList stations) {
        Path file = Files.exists(named) ? named : Path.of(line.fileName()).resolveSibling(named);
        Path identity = file.toAbsolutePath().normalize();
        if (!Files.isRegularFile(file) || stations.included().size() == MOST_INCLUDED) {
            stations.leaveOut(
                    line.place(),
                    "INCLUDE " + named,
                    new IllegalArgumentException(
                            Files.isRegularFile(file)
                                    ? "over the limit of " + MOST_INCLUDED + " files"
                                    : "no such file"));
        } else if (!stations.included().contains(identity)) {
            stations.included().add(identity);
            try (InputFile input = InputFile.open(file);
                    TextFile text = new TextFile(input)) {
                read(text, stations);
            }
        }
    }

    public static void write(List<Station> stations, OutputStream stream) throws IOException {
        LineWriter out = new LineWriter(stream);
        for (Station station : stations) {
            out.left("GTSRCE", 0)
                    .left(Labels.full(station.id()), 12)
                    .left("LATLON", 0)
                    .decimal(station.latitudeDeg(), 6, 10)
                    .decimal(station.longitudeDeg(), 6, 11)
                    .left("0.0", 0)
                    .decimal(station.elevationM() / 1000, 3, 7)
                    .endLine();
        }
        out.flush();
    }
}
