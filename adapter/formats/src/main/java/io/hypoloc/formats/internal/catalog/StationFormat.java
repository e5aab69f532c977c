package io.hypoloc.formats.internal.catalog;

import io.hypoloc.formats.internal.cards.DeckFormat;
import io.hypoloc.formats.internal.cards.StationCard;
import io.hypoloc.formats.internal.csv.StationCsv;
import io.hypoloc.formats.internal.event.CatalogFormat;
import io.hypoloc.formats.internal.hypodd.HypoDdStations;
import io.hypoloc.formats.internal.hypoinverse.HypoinverseStations;
import io.hypoloc.formats.internal.io.FileStart;
import io.hypoloc.formats.internal.io.FormatNames;
import io.hypoloc.formats.internal.io.Losses;
import io.hypoloc.formats.internal.io.TempBuffer;
import io.hypoloc.formats.internal.io.TextFile;
import io.hypoloc.formats.internal.nonlinloc.NllocStations;
import io.hypoloc.formats.internal.nordic.SeisanStationFile;
import io.hypoloc.formats.internal.scml.InventoryReader;
import io.hypoloc.formats.internal.scml.InventoryWriter;
import io.hypoloc.formats.internal.station.RealStations;
import io.hypoloc.formats.internal.station.Sites;
import io.hypoloc.formats.internal.station.StationLabels;
import io.hypoloc.formats.internal.station.StationList;
import io.hypoloc.formats.internal.stationxml.StationXml;
import io.hypoloc.formats.internal.velest.VelestStations;
import io.hypoloc.formats.internal.xml.Cursor;
import io.hypoloc.model.internal.Inventory;
import io.hypoloc.model.internal.Log;
import io.hypoloc.model.internal.Text;
import io.hypoloc.model.internal.event.DateOrder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The formats of stations: how each is known, read and written. */
public enum StationFormat {
    SCML("SCML", "scml sc3ml", "scml sc3ml"),
    STATIONXML("StationXML", "stationxml fdsnxml", "xml stationxml"),
    FDSN("FDSN station text", "fdsn fdsn-text text", "txt"),
    CSV("CSV of stations", "csv", "csv"),
    HYPODD("a hypoDD station file", "hypodd", "dat"),
    NLLOC("NonLinLoc station lines", "nlloc nonlinloc", "in nlloc"),
    CARDS("Hypo71 station cards", "cards hypo71", "sta"),
    SEISAN("SEISAN's STATION0.HYP"),
    HYPOINVERSE("HYPOINVERSE's stations"),
    VELEST("VELEST's stations"),
    REAL("REAL's stations");

    @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
    private final FormatNames names;

    StationFormat(String title, String options, String extensions) {
        names = new FormatNames(title, options, extensions);
    }

    /** One that is only read, and so has no value of --format. */
    StationFormat(String title) {
        this(title, "", "");
    }

    /** The formats that can be written. */
    public static List<StationFormat> written() {
        return Stream.of(values())
                .filter(format -> !format.names.options().isEmpty())
                .toList();
    }

    public FormatNames names() {
        return names;
    }

    /** Null if the file holds no stations, or in no known format. A deck counts as cards, and FDSN text as CSV. */
    static @Nullable StationFormat find(FileStart start) {
        if (start.file().isXml()) {
            return start.root().equals("FDSNStationXML")
                    ? STATIONXML
                    : start.root().equals("seiscomp") ? SCML : null;
        }
        if (start.lines().stream().anyMatch(line -> NllocStations.recognises(line.text()))) {
            return NLLOC;
        }
        CatalogFormat events = Formats.find(start);
        if (events == null && SeisanStationFile.recognises(start.lines())) {
            return SEISAN;
        }
        if (VelestStations.recognises(start)) {
            return VELEST;
        }
        if (events instanceof DeckFormat) {
            return CARDS;
        }
        if (StationCsv.recognises(start.lines())) {
            return CSV;
        }
        if (events == null && HypoinverseStations.recognises(start)) {
            return HYPOINVERSE;
        }
        if (events == null && RealStations.recognises(start)) {
            return REAL;
        }
        // A card whose fields are all apart also looks like a line of hypoDD's, but no such line looks like a card.
        long cards = start.countLines(StationCard::recognises);
        long hypoDdLines = start.countLines(HypoDdStations::recognises);
        if (events != null || cards + hypoDdLines == 0) {
            return null;
        }
        if (cards >= hypoDdLines) {
            return CARDS;
        }
        return start.hasLine(HypoDdStations::isLayer) || StationCsv.explainRefusal(start.lines()) != null
                ? null
                : HYPODD;
    }

    static StationFormat detect(FileStart start) {
        StationFormat format = find(start);
        if (format == null) {
            throw Formats.refusal(
                    start,
                    Formats.find(start),
                    "stations: " + Text.either(List.of(values()))
                            + "; CSV needs columns for station, latitude and longitude");
        }
        return format;
    }

    /** SCML may hold events or stations; its first part tells. */
    public static boolean isAllThatIsIn(FileStart start) {
        if (!start.root().equals("seiscomp")) {
            return Formats.find(start) == null && find(start) != null;
        }
        String text = start.file().start();
        int events = text.indexOf("EventParameters");
        return text.substring(0, events < 0 ? text.length() : events).contains("Inventory");
    }

    /**
     * Reads the positions. {@code unread} hears what no run takes from the file.
     *
     * @return in words, what the file has for {@link NetworkSetups}; empty if nothing
     */
    String read(FileStart start, StationList stations, DateOrder dateOrder, Losses unread, Log log) {
        if (start.file().isXml()) {
            Cursor in = new Cursor(start.file(), null, false);
            if (this == SCML) {
                InventoryReader.read(in, stations);
            } else {
                StationXml.read(in, stations);
            }
            unread.drop("a file's responses, equipment and all else but codes, positions and epochs");
            return "";
        }
        try (TextFile text = new TextFile(start.file())) {
            switch (this) {
                case NLLOC -> NllocStations.read(text, stations);
                case HYPODD -> HypoDdStations.read(text, stations);
                case SEISAN -> {
                    new SeisanStationFile(text, stations, log);
                    return "the crust, delays and settings of a STATION0.HYP";
                }
                case HYPOINVERSE -> {
                    unread.drop("the weights of channels, and the codes of those that lie at their station");
                    return new HypoinverseStations(text, stations, log).delays().isEmpty() ? "" : "station delays";
                }
                case VELEST -> {
                    return new VelestStations(text, stations, log).delays().isEmpty() ? "" : "station corrections";
                }
                case REAL -> {
                    RealStations.read(text, stations, log);
                    unread.drop("channel codes");
                }
                case CARDS -> StationCard.read(text, Formats.find(start) instanceof DeckFormat, stations, log);
                default ->
                    StationCsv.read(text, dateOrder, stations).forEach(name -> unread.drop("the column " + name));
            }
            return "";
        }
    }

    public void write(List<Inventory.Epoch> epochs, OutputStream out, Losses losses) throws IOException {
        try (TempBuffer xml = new TempBuffer()) {
            switch (this) {
                case SCML -> InventoryWriter.write(epochs, xml, losses);
                case STATIONXML -> StationXml.write(epochs, xml);
                case CSV -> StationCsv.write(epochs, out);
                case FDSN -> StationCsv.writeFdsn(Sites.own(epochs, losses), out);
                case HYPODD -> HypoDdStations.write(StationLabels.HYPODD.listed(epochs, losses), out, losses);
                case CARDS -> StationCard.write(StationLabels.CARDS.listed(epochs, losses), out, losses);
                case NLLOC -> NllocStations.write(StationLabels.NLLOC.listed(epochs, losses), out);
                default -> throw new IllegalArgumentException(this + " is only read");
            }
            xml.copyTo(out, 0, xml.size());
        }
    }

    /** As messages call it. */
    @Override
    public String toString() {
        return names.title();
    }
}
