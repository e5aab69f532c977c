package io.hypoloc.formats.internal.hypodd;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.LineWriter;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.formats.internal.station.StationList;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** hypoDD's station file: label, latitude, longitude and perhaps an elevation in metres. */
public final class HypoDdStations {
    private HypoDdStations() {}

    public static boolean recognises(String line) {
        Words words = new Words(line);
        return words.size() >= 3
                && words.size() <= 4
                && !isComment(words)
                && words.isNumber(1)
                && words.isNumber(2)
                && (words.size() == 3 || words.isNumber(3));
    }

    /** A velocity model has three numbers to a line too, but no station's label has a decimal point. */
    public static boolean isLayer(String line) {
        Words words = new Words(line);
        return recognises(line) && words.isNumber(0) && words.get(0).contains(".");
    }

    public static void read(TextFile file, StationList stations) {
        for (TextFile.Line line : file.lines()) {
            Words words = new Words(line.text().replaceFirst("\\s#.*", ""));
            if (words.size() == 0 || isComment(words)) {
                continue;
            }
            try {
                if (words.size() > 4) {
                    throw new IllegalArgumentException(
                            "found " + words.size() + " fields; expected label, latitude, longitude and elevation");
                }
                stations.addLabelled(
                        line.place(),
                        words.get(0),
                        words.number(1, "the latitude"),
                        words.number(2, "the longitude"),
                        words.size() > 3 ? words.number(3, "the elevation") : null);
            } catch (IllegalArgumentException e) {
                stations.leaveOut(line.place(), words.get(0), e);
            }
        }
        stations.requireMetres("hypoDD's are metres; in CSV a column can be named elevation_km or elevation_m");
    }

    private static boolean isComment(Words words) {
        return words.get(0).startsWith("#") || words.get(0).startsWith("*");
    }

    public static void write(List<Station> stations, OutputStream stream, Losses losses) throws IOException {
        LineWriter out = new LineWriter(stream);
        Map<SensorId, String> labels =
                Labels.shortest(stations.stream().map(Station::id).collect(Collectors.toSet()));
        for (Station station : stations) {
            String label = requireNonNull(labels.get(station.id()));
            losses.dropIf(!Labels.parse(label).sensor().equals(station.id()), "network and location codes");
            out.left(label, 7)
                    .decimal(station.latitudeDeg(), 6, 10)
                    .decimal(station.longitudeDeg(), 6, 11)
                    .decimal(station.elevationM(), 1, 7)
                    .endLine();
        }
        out.flush();
    }
}
