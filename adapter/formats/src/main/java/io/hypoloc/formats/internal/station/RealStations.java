package io.hypoloc.formats.internal.station;

import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.HeaderLine;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The station list of the phase associator REAL: longitude, latitude, network, station, channel and elevation in km.
 * It has no header, so only a list whose every line has exactly this form is taken for one, and the reading is announced.
 */
public final class RealStations {
    private static final Pattern NETWORK = Pattern.compile("[A-Za-z0-9]{1,2}");
    private static final Pattern CHANNEL = Pattern.compile("[A-Za-z]{2}[A-Za-z0-9?]?");
    private static final Pattern LATITUDE_FIRST = Pattern.compile("(?i).*(?<![a-z])(lat|stla)(?<!lon.{0,200}).*");
    private static final Pattern METRES = Pattern.compile("(?i).*(?<![a-z])(m|met(er|re)s?|ft|feet)(?![a-z]).*");
    private static final double HIGHEST_KM = 9;
    private static final String COLUMNS = "longitude, latitude, network, station, channel and elevation in km";

    private RealStations() {}

    public static boolean recognises(FileStart start) {
        long lines = start.countLines(line -> !isRemark(line));
        return lines > 0
                && start.countLines(line -> !isRemark(line) && isStation(new Words(line))) == lines
                && !start.hasLine(line -> isRemark(line)
                        && (LATITUDE_FIRST.matcher(line).matches()
                                || METRES.matcher(line).matches()));
    }

    private static boolean isRemark(String line) {
        Words words = new Words(line);
        return HeaderLine.isComment(line.strip()) || !(words.isNumber(0) || words.isNumber(1));
    }

    private static boolean isStation(Words words) {
        return words.size() == 6
                && words.isNumber(0)
                && words.isNumber(1)
                && Math.abs(words.number(1, "")) <= 90
                && NETWORK.matcher(words.get(2)).matches()
                && CHANNEL.matcher(words.get(4)).matches()
                && words.isNumber(5)
                && Math.abs(words.number(5, "")) < HIGHEST_KM;
    }

    public static void read(TextFile file, StationList stations, Log log) {
        Map<SensorId, Station> seen = new HashMap<>();
        for (TextFile.Line line : file.lines()) {
            Words words = new Words(line.text());
            if (isRemark(line.text())) {
                continue;
            }
            try {
                if (!isStation(words)) {
                    throw new IllegalArgumentException(
                            "found " + Text.quote(line.text().strip()) + "; expected " + COLUMNS);
                }
                Station position = stations.position(
                        line.place(),
                        new SensorId(words.get(2), words.get(3), ""),
                        words.number(1, "the latitude"),
                        words.number(0, "the longitude"),
                        Math.rint(words.number(5, "the elevation") * 1e6) / 1000);
                if (!position.equals(seen.put(position.id(), position))) {
                    stations.addSite(position, StationList.Period.ALWAYS);
                }
            } catch (IllegalArgumentException e) {
                stations.leaveOut(line.place(), Text.quote(words.get(3)), e);
            }
        }
        // Only a first column beyond 90 proves that it is the longitude.
        if (seen.values().stream().allMatch(station -> Math.abs(station.longitudeDeg()) <= 90)) {
            log.warn(
                    "station files",
                    file.name() + ": read as REAL's list, with " + COLUMNS
                            + "; if the columns are others, name them in a header");
        }
    }
}
