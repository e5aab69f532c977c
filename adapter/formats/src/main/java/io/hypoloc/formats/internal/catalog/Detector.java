package io.hypoloc.formats.internal.catalog;

import io.hypoloc.formats.internal.cards.DeckSetup;
import io.hypoloc.formats.internal.cards.PhaseCard;
import io.hypoloc.formats.internal.cards.StationCard;
import io.hypoloc.formats.internal.csv.PickCsv;
import io.hypoloc.formats.internal.csv.StationCsv;
import io.hypoloc.formats.internal.event.EventFormat;
import io.hypoloc.formats.internal.hypodd.HypoDdPhases;
import io.hypoloc.formats.internal.hypodd.HypoDdStations;
import io.hypoloc.formats.internal.io.InputFile;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.io.Words;
import io.hypoloc.formats.internal.nonlinloc.NllocObservations;
import io.hypoloc.formats.internal.nonlinloc.NllocStations;
import io.hypoloc.formats.internal.station.StationFormat;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.model.InputException;
import io.hypoloc.model.internal.Text;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells formats apart by the first part of a file. */
public final class Detector {
    private static final Pattern ROOT = Pattern.compile("<(?:[\\w.-]+:)?([A-Za-z_][\\w.-]*)");
    private static final String EVENT_FORMATS =
            "SCML, QuakeML, CSV with columns for station, phase and time, a hypoDD phase file, NLLOC_OBS, or Hypo71 cards";
    private static final String STATION_FORMATS =
            "SCML, StationXML, FDSN text, CSV with columns for station, latitude and longitude, or the stations of Hypo71, hypoDD or NonLinLoc";
    /** A format shows within so many lines, after any title or comments. */
    private static final int TELLING_LINES = 300;

    private final InputFile file;
    private final List<TextFile.Line> lines;
    private final String root;
    private final @Nullable EventFormat events;

    public Detector(InputFile file) {
        this.file = file;
        lines = file.isXml() ? List.of() : file.firstLines();
        root = file.isXml() ? rootOf(file) : "";
        events = findEvents();
    }

    /** Null if the file holds no events, or in no known format. */
    public @Nullable EventFormat events() {
        return events;
    }

    private @Nullable EventFormat findEvents() {
        if (file.isXml()) {
            return root.equals("quakeml") ? EventFormat.QUAKEML : root.equals("seiscomp") ? EventFormat.SCML : null;
        }
        if (any(HypoDdPhases::recognises)) {
            return EventFormat.HYPODD;
        }
        if (any(NllocObservations::recognises)) {
            return EventFormat.NLLOC;
        }
        if (DeckSetup.recognises(lines.stream().map(TextFile.Line::text).toList())) {
            return EventFormat.DECK;
        }
        if (PickCsv.recognises(lines)) {
            return EventFormat.PICKS;
        }
        return any(PhaseCard::recognises) ? EventFormat.CARDS : null;
    }

    /** Null if the file holds no stations, or in no known format. A deck counts as cards, and FDSN text as CSV. */
    public @Nullable StationFormat stations() {
        if (file.isXml()) {
            return root.equals("FDSNStationXML")
                    ? StationFormat.STATIONXML
                    : root.equals("seiscomp") ? StationFormat.SCML : null;
        }
        if (lines.stream().anyMatch(line -> NllocStations.recognises(line.text()))) {
            return StationFormat.NLLOC;
        }

        if (events == EventFormat.DECK) {
            return StationFormat.CARDS;
        }
        if (StationCsv.recognises(lines)) {
            return StationFormat.CSV;
        }
        // A card whose fields are all apart also looks like a line of hypoDD's, but no such line looks like a card.
        if (events == null
                && count(StationCard::recognises) > 0
                && count(StationCard::recognises) >= count(HypoDdStations::recognises)) {
            return StationFormat.CARDS;
        }
        return events == null
                        && any(HypoDdStations::recognises)
                        && !isAllNumbers()
                        && StationCsv.explainRefusal(lines) == null
                ? StationFormat.HYPODD
                : null;
    }

    /** SCML may hold either; its first part tells. */
    public boolean isInventory() {
        String start = file.start();
        int inventory = start.indexOf("Inventory");
        int events = start.indexOf("EventParameters");
        return root.equals("seiscomp") && inventory >= 0 && (events < 0 || inventory < events);
    }

    public boolean holdsOnlyStations() {
        return isInventory() || (events() == null && stations() != null);
    }

    public EventFormat requireEvents() {
        if (events != null) {
            return events;
        }
        StationFormat other = stations();
        String nearly = other == null ? PickCsv.explainRefusal(lines) : null;
        throw nearly != null ? new InputException(file.name() + nearly) : refusal(other, "events: " + EVENT_FORMATS);
    }

    public StationFormat requireStations() {
        StationFormat format = stations();
        if (format == null) {
            throw refusal(events(), "stations: " + STATION_FORMATS);
        }
        return format;
    }

    private InputException refusal(@Nullable Object other, String expected) {
        TextFile.Line first = lines.stream()
                .filter(line -> !line.text().isBlank())
                .findFirst()
                .orElse(null);
        String columns = StationCsv.explainRefusal(lines);
        String found;
        if (other != null) {
            found = ": found " + other;
        } else if (columns != null) {
            found = columns;
        } else if (file.isXml()) {
            // The parser says best what is wrong with damaged XML.
            found = ": found the root element <" + new Cursor(file, null, false).name() + ">";
        } else if (first == null) {
            found = ": the file is empty";
        } else if (first.text().startsWith("PK\u0003\u0004")) {
            found = ": found a zip archive or a workbook, which must be unpacked or saved as CSV";
        } else {
            found = ":" + first.number() + ": the format is unknown: found "
                    + (file.head().indexOf('\0') >= 0
                            ? "binary data"
                            : Text.quote(first.text().strip()));
        }
        return new InputException(file.name() + found + "; expected " + expected);
    }

    /** A velocity model has three numbers to a line too, but no station's label has a decimal point. */
    private boolean isAllNumbers() {
        return any(line -> HypoDdStations.recognises(line)
                && new Words(line).isNumber(0)
                && new Words(line).get(0).contains("."));
    }

    private boolean any(Predicate<String> test) {
        return lines.stream().limit(TELLING_LINES).map(TextFile.Line::text).anyMatch(test);
    }

    private long count(Predicate<String> test) {
        return lines.stream()
                .limit(TELLING_LINES)
                .map(TextFile.Line::text)
                .filter(test)
                .count();
    }

    private static String rootOf(InputFile file) {
        String root = rootOf(file.head());
        return root.isEmpty() ? rootOf(file.start()) : root;
    }

    /** Empty if the text ends before the root's name does. */
    private static String rootOf(String text) {
        for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
            Matcher name = ROOT.matcher(text).region(at, text.length());
            if (name.lookingAt()) {
                return name.end() < text.length() ? name.group(1) : "";
            }
            if (text.startsWith("<!--", at) && (at = text.indexOf("-->", at)) < 0) {
                break;
            }
        }
        return "";
    }
}
