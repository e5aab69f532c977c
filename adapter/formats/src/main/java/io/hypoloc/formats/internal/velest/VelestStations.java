package io.hypoloc.formats.internal.velest;

import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.station.StationList;
import io.hypoloc.model.InputException;
import io.hypoloc.model.SensorId;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.Wave;
import io.hypoloc.model.internal.card.Field;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** VELEST's file of stations, whose first line is the Fortran format of the others. */
public final class VelestStations {
    private static final Pattern FORMAT = Pattern.compile("(?i)\\s*\\(\\s*(\\d*x\\s*,\\s*)?a\\d+\\s*,.*f\\d.*\\).*");

    private static final List<String> NAMES = List.of(
            "station",
            "latitude",
            "hemisphere",
            "longitude",
            "hemisphere",
            "elevation",
            "model index",
            "correction index",
            "P correction",
            "S correction");

    private static final int CODE = 0;
    private static final int LATITUDE = 1;
    private static final int LONGITUDE = 3;
    private static final int ELEVATION = 5;
    private static final int P_CORRECTION = 8;
    private static final int S_CORRECTION = 9;

    private final List<Field> fields = new ArrayList<>();
    private final Map<String, Listed> stations = new LinkedHashMap<>();
    private final StationList list;
    private final Log log;

    private record Listed(String place, Station position, Map<Wave, Double> correctionsS) {}

    /** Reads the stations into {@code list}. */
    public VelestStations(TextFile file, StationList list, Log log) {
        this.list = list;
        this.log = log;
        boolean hasEnded = false;
        for (TextFile.Line line : file.lines()) {
            if (fields.isEmpty()) {
                readFormat(line);
            } else if (line.text().isBlank()) {
                hasEnded = !stations.isEmpty();
            } else if (hasEnded) {
                log.warn(
                        "station files",
                        line.place()
                                + ": this line and the rest are ignored, since an empty line ends VELEST's stations");
                break;
            } else if (!line.text().startsWith("#")) {
                readStation(line);
            }
        }
    }

    /** A title may stand above the format. */
    public static boolean recognises(FileStart start) {
        return start.lines().stream()
                .filter(line -> !line.text().isBlank())
                .limit(5)
                .anyMatch(line -> FORMAT.matcher(line.text()).matches());
    }

    private void readFormat(TextFile.Line line) {
        if (!FORMAT.matcher(line.text()).matches()) {
            return;
        }
        try {
            List<FortranFormat.Item> items = FortranFormat.items(line.text(), NAMES.size());
            String kinds = items.stream().map(item -> item.isText() ? "a" : "n").collect(Collectors.joining());
            if (!kinds.matches("ananan+")) {
                throw new IllegalArgumentException(
                        "the format is " + Text.quote(line.text().strip())
                                + "; expected a station, a latitude with N or S, a longitude with E or W, and then numbers");
            }
            items.forEach(item -> fields.add(item.named(NAMES.get(fields.size()))));
        } catch (IllegalArgumentException e) {
            throw new InputException(line.place() + ": " + e.getMessage(), e);
        }
    }

    private void readStation(TextFile.Line line) {
        String text = line.text();
        String code = fields.get(CODE).cut(text);
        try {
            if (code.isEmpty()) {
                throw fields.get(CODE).refusal(text, "a code");
            }
            Map<Wave, Double> correctionsS = new EnumMap<>(Wave.class);
            number(P_CORRECTION, line).ifPresent(seconds -> correctionsS.put(Wave.P, seconds));
            number(S_CORRECTION, line).ifPresent(seconds -> correctionsS.put(Wave.S, seconds));
            Station position = list.position(
                    line.place(),
                    new SensorId("", code, ""),
                    degrees(text, fields.get(LATITUDE), fields.get(LATITUDE + 1), "NS"),
                    degrees(text, fields.get(LONGITUDE), fields.get(LONGITUDE + 1), "EW"),
                    number(ELEVATION, line).orElse(null));
            Listed first = stations.putIfAbsent(code, new Listed(line.place(), position, correctionsS));
            if (first == null) {
                list.addSite(position, StationList.Period.ALWAYS);
            } else {
                list.noteRepeat(line.place(), position, first.place, first.position);
            }
        } catch (IllegalArgumentException e) {
            list.leaveOut(line.place(), Text.quote(code), e);
        }
    }

    /** Decimal degrees with the letter of their hemisphere; {@code letters} has the positive one first. */
    static double degrees(String line, Field size, Field letter, String letters) {
        String side = letter.cut(line).toUpperCase(Locale.ROOT);
        if (side.length() != 1 || !letters.contains(side)) {
            throw letter.refusal(line, letters.charAt(0) + " or " + letters.charAt(1));
        }
        boolean isNegative = letters.endsWith(side);
        if (size.isBlank(line) || size.cut(line).contains(" ") || (isNegative && size.value(line) < 0)) {
            throw size.refusal(line, "degrees without a sign");
        }
        return isNegative ? 0 - size.value(line) : size.value(line);
    }

    /** Absent if the format or the line has none. */
    private Optional<Double> number(int index, TextFile.Line line) {
        String text = line.text();
        if (index >= fields.size() || fields.get(index).isBlank(text)) {
            return Optional.empty();
        }
        Field field = fields.get(index);
        int before = field.first() - 1;
        boolean followsGap = fields.get(index - 1).last() < before;
        if (followsGap && text.substring(before - 1, before + 1).matches("[-\\d.][\\d.]")) {
            log.warn(
                    "numbers wider than their format",
                    line.place() + ": the " + field.name() + " starts before column " + field.first()
                            + ", and is read as " + field.cut(text) + ", as the format line says");
        }
        return Optional.of(field.value(text));
    }

    /** VELEST adds its corrections to the computed times, so they are delays. */
    public StationDelays delays() {
        List<StationDelays.Entry> entries = new ArrayList<>();
        stations.forEach((code, station) -> station.correctionsS.forEach((wave, seconds) -> entries.add(
                StationDelays.Entry.stated(new StationDelays.Codes("", code, null), wave, seconds, station.place))));
        return StationDelays.unlessAllZero(entries);
    }
}
