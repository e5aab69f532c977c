package io.hypoloc.formats.internal.hypodd;

import static java.util.Objects.requireNonNull;

import io.hypoloc.formats.internal.io.Labels;
import io.hypoloc.formats.internal.io.LineWriter;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.formats.internal.station.StationComments;
import io.hypoloc.formats.internal.station.StationLabels;
import io.hypoloc.formats.internal.station.StationList;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** hypoDD's station file: label, latitude, longitude and perhaps an elevation in metres. */
public final class HypoDdStations {
    /** Lines of NonLinLoc's control file that have a word and a few numbers too. */
    private static final Pattern CONTROL_KEYWORD =
            Pattern.compile("CONTROL|GT_PLFD|LOC(GAU2?|QUAL2ERR|PHSTAT|DELAY|ELEVCORR)|EQVPVS");

    private HypoDdStations() {}

    public static boolean recognises(String line) {
        Words words = new Words(line);
        return words.size() >= 3
                && (words.size() <= 4 || hasModelNumber(words))
                && !isComment(words)
                && !CONTROL_KEYWORD.matcher(words.get(0)).matches()
                && words.isNumber(1)
                && words.isNumber(2)
                && (words.size() == 3 || words.isNumber(3));
    }

    /** hypoDD 2 may have a fifth field. Degrees and minutes make five too, but their degrees are whole. */
    private static boolean hasModelNumber(Words words) {
        return words.size() == 5
                && words.get(4).matches("\\d{1,2}")
                && words.get(1).contains(".")
                && words.get(2).contains(".");
    }

    /** A velocity model has three numbers to a line too, but no station's label has a decimal point. */
    public static boolean isLayer(String line) {
        Words words = new Words(line);
        return recognises(line) && words.isNumber(0) && words.get(0).contains(".");
    }

    public static void read(TextFile file, StationList stations) {
        StationComments.check(file, 0);
        for (TextFile.Line line : file.lines()) {
            Words words = new Words(line.text().replaceFirst("\\s#.*", ""));
            if (words.size() == 0 || isComment(words)) {
                continue;
            }
            try {
                if (words.size() > 4 && !hasModelNumber(words)) {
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
        Map<SensorId, String> labels = StationLabels.HYPODD.ofStations(stations, losses);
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
