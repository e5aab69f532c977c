package io.hypoloc.formats.internal.nonlinloc;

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
import java.util.List;
import java.util.regex.Pattern;

/** The GTSRCE and LOCSRCE lines of NonLinLoc's control file. */
public final class NllocStations {
    private static final Pattern SOURCE = Pattern.compile("(?i)\\s*(GT|LOC)SRCE\\s.*");

    private NllocStations() {}

    public static boolean recognises(String line) {
        return SOURCE.matcher(line).matches();
    }

    public static void read(TextFile file, StationList stations) {
        for (TextFile.Line line : file.lines()) {
            if (!recognises(line.text())) {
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
