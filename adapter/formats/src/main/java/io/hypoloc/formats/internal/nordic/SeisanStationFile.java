package io.hypoloc.formats.internal.nordic;

import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.station.StationList;
import io.hypoloc.model.Station;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Numbers;
import io.hypoloc.model.internal.Setting;
import io.hypoloc.model.internal.StationDelays;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.locator.NetworkSetup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** SEISAN's STATION0.HYP: TEST values, stations, layers, and a control line with an agency. */
public final class SeisanStationFile {
    private static final Pattern USUAL_NAME = Pattern.compile("(?i)(.*/)?STATION\\w\\.HYP(\\.gz)?");
    private static final Pattern COMMENT = Pattern.compile("\\s*[#!].*");

    private final String fileName;
    private final SeisanTests tests = new SeisanTests();
    private final Map<String, SeisanStation> stations = new LinkedHashMap<>();
    private final List<TextFile.Line> modelLines;

    /** The lines of a file, by their kind. The first of {@code model} is not empty. */
    private record Blocks(List<TextFile.Line> above, List<TextFile.Line> stations, List<TextFile.Line> model) {
        /** Hand-edited files have more or fewer empty lines than SEISAN's one, so the lines' shapes count too. */
        static Blocks of(List<TextFile.Line> lines) {
            int first = 0;
            while (first < lines.size()
                    && !SeisanStation.recognises(lines.get(first).text())) {
                first++;
            }
            int model = first;
            int afterGap = -1;
            for (; model < lines.size(); model++) {
                String line = lines.get(model).text();
                if (SeisanStation.recognises(line)) {
                    afterGap = -1;
                } else if (SeisanModel.isLayer(line)) {
                    break;
                } else if (afterGap < 0
                        && !isSkipped(line)
                        && lines.get(model - 1).text().isBlank()) {
                    afterGap = model;
                }
            }
            model = afterGap < 0 ? model : afterGap;
            // A damaged first station must not pass for a title.
            while (first > 0 && lines.get(first - 1).text().matches("(?i)(?!\\s*(RESET|[#!])).{6}(.*\\d){6}.*")) {
                first--;
            }
            return new Blocks(lines.subList(0, first), lines.subList(first, model), lines.subList(model, lines.size()));
        }
    }

    /** Reads the stations into {@code list}. The crust is read only if it is asked for, so a fault in it costs no station. */
    public SeisanStationFile(TextFile file, StationList list, Log log) {
        fileName = file.name();
        List<TextFile.Line> lines = new ArrayList<>();
        file.lines().forEach(lines::add);
        Blocks blocks = Blocks.of(lines);
        blocks.above.stream()
                .filter(line -> SeisanTests.recognises(line.text()))
                .forEach(line -> tests.read(line, log));
        for (TextFile.Line line : blocks.stations) {
            try {
                if (!isSkipped(line.text())) {
                    add(SeisanStation.read(line, list), list);
                }
            } catch (IllegalArgumentException e) {
                list.leaveOut(line.place(), Text.quote(SeisanStation.code(line.text())), e);
            }
        }
        modelLines = blocks.model;
    }

    /** A Hypo71 deck has the same blocks, so this takes a sign that no deck has, and no events. */
    public static boolean recognises(List<TextFile.Line> lines) {
        if (lines.stream().limit(500).noneMatch(line -> SeisanStation.recognises(line.text()))) {
            return false;
        }
        Blocks blocks = Blocks.of(lines);
        List<String> stations = blocks.stations.stream()
                .map(TextFile.Line::text)
                .filter(SeisanStation::recognises)
                .toList();
        long others =
                blocks.stations.stream().filter(line -> !isSkipped(line.text())).count() - stations.size();
        if (others > stations.size()
                || SeisanModel.hasEvents(blocks.model)
                || blocks.above.stream().anyMatch(line -> line.text().startsWith("HEAD"))) {
            return false;
        }
        return USUAL_NAME.matcher(lines.get(0).fileName()).matches()
                || blocks.above.stream().anyMatch(line -> SeisanTests.isBeyondHypo71(line.text()))
                || stations.stream().anyMatch(SeisanStation::differsFromCard)
                || SeisanModel.differsFromDeck(blocks.model);
    }

    private static boolean isSkipped(String line) {
        return line.isBlank() || COMMENT.matcher(line).matches();
    }

    private void add(SeisanStation station, StationList list) {
        Station at = station.position();
        SeisanStation first = stations.putIfAbsent(at.id().station(), station);
        if (first == null) {
            list.addSite(at, StationList.Period.ALWAYS);
        } else {
            list.noteRepeat(station.place(), at, first.place(), first.position());
        }
    }

    /** The TEST values of ML and of the coda magnitude that the file states, with SEISAN's meaning. */
    public List<Setting> magnitudeTests() {
        return tests.ofMagnitudes();
    }

    public boolean hasCrust() {
        return !modelLines.isEmpty();
    }

    /** Of a file that ends after its stations, only the delays. */
    public NetworkSetup setup() {
        Path file = Path.of(fileName);
        if (!hasCrust()) {
            return NetworkSetup.ofDelays(file, delays());
        }
        SeisanModel model = new SeisanModel(modelLines);
        List<String> remarks = new ArrayList<>();
        Station datum = stations.values().stream()
                .map(SeisanStation::position)
                .filter(station -> tests.countsFromHighestStation())
                .max(Comparator.comparingDouble(Station::elevationM))
                .orElse(null);
        double datumKm = datum == null ? 0 : datum.elevationM() / 1000;
        if (datum != null && datumKm != 0) {
            remarks.add("By its TEST(40), SEISAN counts depths from the highest station, " + datum.id() + " at "
                    + Numbers.format(datum.elevationM()) + " m; here layers and results count from sea level.");
        }
        if (!tests.unused().isEmpty()) {
            remarks.add("These TEST values are SEISAN's own, and are not used: "
                    + tests.unused().stream().map(String::valueOf).collect(Collectors.joining(", ")) + ".");
        }
        return new NetworkSetup(file, model.profile(datumKm), model.table(fileName, datumKm), delays(), remarks);
    }

    /** SEISAN subtracts a delay from the observed time, which is the same as adding it to the computed one. */
    private StationDelays delays() {
        return StationDelays.unlessAllZero(stations.values().stream()
                .flatMap(station -> station.delays().stream())
                .toList());
    }
}
